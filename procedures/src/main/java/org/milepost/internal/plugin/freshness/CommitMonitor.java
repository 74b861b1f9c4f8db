package org.milepost.internal.plugin.freshness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.event.TransactionData;

/**
 * Tells each {@link Freshness} of the commits that concern it.
 *
 * <p>A listener hears only of transactions that this server executes, not of those that a cluster replicates to it. So
 * the monitor also keeps count: transaction ids are consecutive, and if the last one is higher than the commits that it
 * has heard of can explain, every projection is in doubt.
 */
public final class CommitMonitor {
    private static final long POLL_NANOS = 200_000;

    /** A commit that takes longer, or that waits for this very thread, is not waited for. */
    private static final long MAX_WAIT_NANOS = 2_000_000_000;

    private final CommitFeed feed;
    private final List<Freshness> followed = new CopyOnWriteArrayList<>();
    /** Commits under way that matter to some watch. */
    private final Set<Commit> relevantCommits = ConcurrentHashMap.newKeySet();
    /** The highest transaction id that known commits, finished or under way, could have reached. */
    private final AtomicLong explainedId = new AtomicLong();

    /** What was learnt before a commit, to be applied after it. */
    public static final class Commit {
        private final Map<Watch, Watch.Impact> impacts = new HashMap<>(2);
        private @Nullable Deletions deletions;

        private Commit() {}
    }

    public CommitMonitor(CommitFeed feed) {
        this.feed = feed;
    }

    /** Call before reading, so that a commit during the read is not lost. Follow it with {@link #forget}. */
    public Freshness follow(Watch watch, boolean tracksDeletions, Work work) {
        Freshness freshness = new Freshness(watch, tracksDeletions);
        synchronized (this) {
            // Neo4j does extra work on every commit for any listener, so there is none while nothing is followed.
            if (followed.isEmpty()) {
                explainedId.set(feed.lastTransactionId());
                feed.subscribe(this);
            }
            audit();
            followed.add(freshness);
        }
        try {
            long lastId = feed.lastTransactionId();
            while (!feed.isApplied(lastId)) {
                pause(work);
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
            feed.unsubscribe();
        }
    }

    /** Looks for commits that the listener missed. Call before asking a {@link Freshness} anything. */
    public void audit() {
        if (feed.lastTransactionId() > explainedId.get()) {
            doubtEverything();
        }
    }

    private synchronized void doubtEverything() {
        long unexplained = feed.lastTransactionId() - explainedId.get();
        if (unexplained > 0) {
            followed.forEach(Freshness::doubt);
            explainedId.addAndGet(unexplained);
        }
    }

    /** A commit is visible a moment before it is reported. This waits that moment, and tells whether the read holds. */
    public boolean staysCurrent(Freshness freshness, Work work) {
        long start = System.nanoTime();
        while (freshness.isCurrent() && isBeingChanged(freshness.watch) && System.nanoTime() - start < MAX_WAIT_NANOS) {
            pause(work);
        }
        audit();
        return freshness.isCurrent();
    }

    private boolean isBeingChanged(Watch watch) {
        return relevantCommits.stream()
                .map(commit -> commit.impacts.get(watch))
                .anyMatch(impact -> impact != null && impact.matters());
    }

    private static void pause(Work work) {
        work.checkpoint();
        LockSupport.parkNanos(POLL_NANOS);
    }

    /** Never throws, since that would fail the user's transaction. What cannot be examined is taken to matter. */
    public Commit beforeCommit(TransactionData data) {
        Commit commit = new Commit();
        try {
            // Auditing first keeps this commit from explaining away one that was missed.
            audit();
            examine(data, commit);
        } catch (RuntimeException e) {
            followed.forEach(freshness -> commit.impacts.put(freshness.watch, Watch.Impact.reshaping()));
        }
        explainedId.incrementAndGet();
        for (Watch.Impact impact : commit.impacts.values()) {
            if (impact.matters()) {
                relevantCommits.add(commit);
            }
        }
        return commit;
    }

    private void examine(TransactionData data, Commit commit) {
        for (Freshness freshness : followed) {
            if (freshness.tracksDeletions && commit.deletions == null) {
                commit.deletions = new Deletions();
                commit.deletions.record(data);
            }
            commit.impacts.computeIfAbsent(freshness.watch, watch -> watch.impactOf(data));
        }
    }

    /** {@code tookId} is false if the transaction was rolled back, or turned out to change nothing. */
    public void afterCommit(Commit commit, boolean tookId) {
        if (!tookId) {
            explainedId.decrementAndGet();
        } else {
            for (Freshness freshness : followed) {
                if (freshness.tracksDeletions && commit.deletions != null) {
                    freshness.deletions().addAll(commit.deletions);
                }
                Watch.Impact impact = commit.impacts.get(freshness.watch);
                if (impact == null) {
                    freshness.doubt();
                } else if (impact.matters()) {
                    freshness.apply(impact);
                }
            }
        }
        relevantCommits.remove(commit);
    }
}
