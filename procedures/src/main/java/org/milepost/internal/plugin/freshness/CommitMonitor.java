package org.milepost.internal.plugin.freshness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Work;

/**
 * Hands each {@link Freshness} the commits that concern it, in the order of their ids and without gaps.
 *
 * <p>Commits are reported concurrently, out of order, and a moment after others can see them. Those that a cluster
 * replicates are never reported. Ids are consecutive, so all of that shows as a gap before the last id. A gap that this
 * server's running commits can explain closes by itself. Any other puts every projection in doubt.
 */
public final class CommitMonitor {
    private static final long POLL_NANOS = 50_000;

    /** A running commit that explains a gap has its id, and is a moment from its end. One that takes longer is not the cause. */
    private static final long MAX_WAIT_NANOS = 5_000_000_000L;

    private static final int MAX_WAITING_COMMITS = 4096;

    private final CommitFeed feed;
    private final long queueCapacity;
    private final List<Freshness> followed = new CopyOnWriteArrayList<>();

    /** The commits behind a gap, by id. */
    private final TreeMap<Long, Map<Freshness, Freshness.Heard>> waiting = new TreeMap<>();

    private volatile long deliveredId = Long.MAX_VALUE;
    private volatile Gap harmless = new Gap(0, 0);

    /** Up to this id, no commit had returned that mattered and was undelivered. That holds until the next activity. */
    private record Gap(long lastId, long activity) {}

    /** @param queueCapacity the most changes that may wait for one projection */
    public CommitMonitor(CommitFeed feed, long queueCapacity) {
        this.feed = feed;
        this.queueCapacity = queueCapacity;
    }

    /** Call before reading, so that a commit during the read is not lost. Follow it with {@link #forget}. */
    public Freshness watch(Watch watch, Freshness.Mode mode, Work work) {
        Freshness freshness = new Freshness(watch, mode, queueCapacity);
        long lastId;
        synchronized (this) {
            followed.add(freshness);
            lastId = feed.lastTransactionId();
            freshness.readUpTo = lastId;
            if (followed.size() == 1) {
                deliveredId = lastId;
            }
        }
        try {
            while (!feed.isApplied(lastId)) {
                work.checkpoint();
                LockSupport.parkNanos(POLL_NANOS);
            }
            return freshness;
        } catch (RuntimeException e) {
            forget(freshness);
            throw e;
        }
    }

    public synchronized void forget(Freshness freshness) {
        freshness.doubt();
        if (followed.remove(freshness) && followed.isEmpty()) {
            deliveredId = Long.MAX_VALUE;
            waiting.clear();
        }
    }

    /** Whether anyone wants to hear of commits. */
    public boolean isWatching() {
        return !followed.isEmpty();
    }

    /**
     * Takes a commit that is in the store. It never throws: what cannot be examined is taken to matter.
     *
     * @param time no query that must see the commit has started before this, by {@link System#nanoTime}
     */
    public void report(long transactionId, Writes writes, long time) {
        Map<Freshness, Freshness.Heard> concerned = Map.of();
        for (Freshness freshness : followed) {
            Changes changes = examine(writes, freshness);
            if (!changes.isEmpty()) {
                concerned = concerned.isEmpty() ? new HashMap<>(2) : concerned;
                concerned.put(freshness, new Freshness.Heard(changes, time));
            }
        }
        synchronized (this) {
            if (transactionId > deliveredId) {
                waiting.put(transactionId, concerned);
                deliver();
            }
        }
    }

    private static Changes examine(Writes writes, Freshness freshness) {
        try {
            if (freshness.mode == Freshness.Mode.MARK_AND_DELETIONS) {
                freshness.deletions().record(writes);
            }
            return writes.to(freshness.watch, freshness.canFollow() ? freshness.capacity : 0);
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            Changes unknown = new Changes(0);
            unknown.truncate();
            return unknown;
        }
    }

    private void deliver() {
        while (!waiting.isEmpty() && waiting.firstKey() == deliveredId + 1) {
            deliverFirst();
        }
    }

    private void deliverFirst() {
        var commit = waiting.pollFirstEntry();
        commit.getValue().forEach((freshness, heard) -> {
            if (commit.getKey() > freshness.readUpTo) {
                freshness.accept(heard);
            }
        });
        deliveredId = commit.getKey();
    }

    /** Keeps commits from piling up behind a gap that no query looks at. A committing thread calls it, holding no lock. */
    public void relieve() {
        if (isCongested()) {
            feed.reportFinished();
            synchronized (this) {
                if (isCongested()) {
                    giveUpGaps(waiting.lastKey());
                }
            }
        }
    }

    private synchronized boolean isCongested() {
        return waiting.size() > MAX_WAITING_COMMITS;
    }

    /**
     * Delivers every commit that has returned, or is running its triggers. Call before asking a {@link Freshness}
     * anything. It takes no lock unless a commit is under way.
     */
    public void audit() {
        long lastId = feed.lastTransactionId();
        if (lastId > deliveredId) {
            Gap known = harmless;
            if (known.lastId < lastId || known.activity != feed.activity()) {
                closeGaps(lastId, false);
            }
        }
    }

    /** As {@link #audit}, and also waits for the commits that a read might have seen part of. */
    public void awaitCommitted() {
        closeGaps(feed.lastTransactionId(), true);
    }

    private void closeGaps(long lastId, boolean all) {
        for (long start = System.nanoTime(); lastId > deliveredId; LockSupport.parkNanos(POLL_NANOS)) {
            long activity = feed.activity();
            int underWay = feed.reportFinished();
            synchronized (this) {
                if (lastId <= deliveredId) {
                    return;
                }
                var behind = waiting.headMap(lastId, true).values();
                if (lastId - deliveredId - behind.size() > underWay || System.nanoTime() - start > MAX_WAIT_NANOS) {
                    giveUpGaps(lastId);
                    return;
                }
                if (!all && behind.stream().allMatch(Map::isEmpty)) {
                    harmless = new Gap(lastId, activity);
                    return;
                }
            }
        }
    }

    private void giveUpGaps(long lastId) {
        long lastMissing = lastId;
        while (waiting.containsKey(lastMissing)) {
            lastMissing--;
        }
        for (Freshness freshness : followed) {
            if (freshness.readUpTo < lastMissing) {
                freshness.doubt();
            }
        }
        while (!waiting.isEmpty() && waiting.firstKey() <= lastId) {
            deliverFirst();
        }
        deliveredId = lastId;
        deliver();
    }

    /**
     * Makes the waiting changes, and ends on the exact state after some commit.
     *
     * <p>A look-up may see later commits than those applied. If it did, those are applied too, and since their values are
     * absolute the result is again exact. The same mends a read that commits ran through.
     *
     * @return false if only a new read can make the projection current
     */
    public boolean follow(Freshness freshness, Replay replay, Work work) {
        int taken = 0;
        long committedAt = System.nanoTime();
        try {
            for (List<Freshness.Heard> commits = freshness.queuedAfter(0); commits != null; ) {
                for (Freshness.Heard commit : commits) {
                    work.checkpoint();
                    replay.apply(commit.changes());
                    committedAt = commit.at() - committedAt < 0 ? commit.at() : committedAt;
                }
                taken += commits.size();
                commits = replay.needsLookUp() ? lookUp(freshness, replay, taken) : List.of();
                if (commits != null && commits.stream().noneMatch(later -> replay.isDisturbedBy(later.changes()))) {
                    replay.finish(committedAt);
                    freshness.dequeue(taken);
                    return true;
                }
            }
        } catch (RuntimeException e) {
            // A cancelled query leaves the changes to the next one. Anything else will show again in the read.
            work.checkpoint();
            freshness.disprove();
        }
        return false;
    }

    /** Returns the commits that have come since. */
    private @Nullable List<Freshness.Heard> lookUp(Freshness freshness, Replay replay, int taken) {
        feed.read(replay::lookUp);
        awaitCommitted();
        return freshness.queuedAfter(taken);
    }
}
