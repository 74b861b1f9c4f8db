package org.milepost.internal.plugin.freshness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has happened to a projection's data since one read of it began. Times are {@link System#nanoTime}. Thread-safe. */
public final class Freshness {
    /** What is kept of a commit that matters. */
    public enum Mode {
        /** Its changes, until they have been made on the projection. */
        FOLLOW,
        /** Only that there was one. */
        MARK,
        /** That too, and every deletion, for a projection that is served while stale. */
        MARK_AND_DELETIONS
    }

    /** One commit's changes, and when it was heard of. */
    record Heard(Changes changes, long at) {}

    final Watch watch;
    final Mode mode;

    /** The most changes that may wait. */
    final long capacity;

    /** The read holds the commits up to this one. */
    long readUpTo = Long.MAX_VALUE;

    private final long readAt = System.nanoTime();
    private final Deletions deletions = new Deletions();
    private final ArrayDeque<Heard> queue = new ArrayDeque<>();
    private long queued;
    private long followedCommits;

    /** The nodes that have a watched label, or have had one. Null if all are watched. */
    private @Nullable IdSet members;

    /** Commits wait here, to be judged, until the read has found the members. */
    private @Nullable List<Heard> early;

    private Runnable onQueued = () -> {};
    private volatile boolean current = true;

    /** A commit has mattered whose changes are not in the queue. */
    private volatile boolean changed;

    private volatile long changedAt;

    /** There were commits that were not heard of, so only another read can tell. */
    private volatile boolean doubted;

    Freshness(Watch watch, Mode mode, long capacity) {
        this.watch = watch;
        this.mode = mode;
        this.capacity = capacity;
        early = watch.hasAllLabels() ? null : new ArrayList<>();
    }

    /** This is the one check that a query makes while nothing changes. */
    public boolean isCurrent() {
        return current;
    }

    /** Whether following the queue will make it current. */
    public boolean canFollow() {
        return mode == Mode.FOLLOW && !changed && !doubted;
    }

    /** Whether the read began after this time. */
    public boolean isReadAfter(long time) {
        return readAt - time >= 0;
    }

    /** Where it cannot follow: whether the projection holds every commit that had returned by this time. */
    public boolean covers(long time) {
        return isReadAfter(time) || (!doubted && !changedBefore(time));
    }

    /** Whether it is certain that the projection misses a commit from before this time. */
    public boolean changedBefore(long time) {
        return changed && changedAt - time <= 0;
    }

    public Deletions deletions() {
        return deletions;
    }

    public synchronized long followedCommits() {
        return followedCommits;
    }

    public synchronized long sizeInBytes() {
        return members == null ? 0 : members.sizeInBytes();
    }

    /** The listener runs on a committing thread, and must return at once. */
    public synchronized void whenQueued(Runnable listener) {
        onQueued = listener;
        if (!queue.isEmpty()) {
            listener.run();
        }
    }

    /** Takes over the nodes that the read found to have a watched label. With null, it failed before it knew them. */
    public synchronized void setMembers(@Nullable IdSet nodes) {
        List<Heard> waiting = early;
        if (waiting != null) {
            members = nodes;
            early = null;
            queued = 0;
            waiting.forEach(this::accept);
        }
    }

    synchronized void accept(Heard commit) {
        Changes changes = commit.changes;
        if (early != null) {
            early.add(commit);
            queued += changes.count() / Long.SIZE + 1;
            if (queued > capacity) {
                setMembers(null);
            }
            return;
        }
        IdSet known = members;
        if (known != null) {
            changes.newNodes.forEach(node -> known.add(node.id()));
            known.addAll(changes.relabelledNodes);
            changes.keepOnly(known);
            changes.deletedNodes().forEach(known::remove);
        }
        if (changes.isEmpty()) {
            return;
        }
        if (canFollow() && !changes.isTruncated() && queued + changes.count() <= capacity) {
            queue.add(commit);
            queued += changes.count();
            current = false;
            onQueued.run();
        } else {
            markChanged(commit.at);
        }
    }

    private void markChanged(long time) {
        long earliest = changed && changedAt - time < 0 ? changedAt : time;
        for (Heard waiting : queue) {
            earliest = waiting.at - earliest < 0 ? waiting.at : earliest;
        }
        changedAt = earliest;
        changed = true;
        current = false;
        queue.clear();
    }

    /** Notes that the projection is out of date, in a way that only a read can mend and since who knows when. */
    public synchronized void disprove() {
        markChanged(readAt);
    }

    /** Notes that it may be out of date. */
    public synchronized void doubt() {
        doubted = true;
        current = false;
        queue.clear();
    }

    /** The commits in the queue after the first {@code skipped}; null if they cannot be followed. */
    synchronized @Nullable List<Heard> queuedAfter(int skipped) {
        return canFollow() ? queue.stream().skip(skipped).toList() : null;
    }

    /** Notes that the projection now holds the first commits of the queue. */
    synchronized void dequeue(int count) {
        for (int i = 0; i < count && !queue.isEmpty(); i++) {
            queued -= queue.remove().changes.count();
        }
        followedCommits += count;
        current = canFollow() && queue.isEmpty();
    }
}
