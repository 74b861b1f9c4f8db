package org.milepost.internal.plugin.catalog;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.freshness.Freshness;
import org.milepost.internal.plugin.freshness.Replay;
import org.milepost.internal.work.Chore;
import org.milepost.internal.work.Work;

/** Makes a projection's waiting changes: in the background soon after each commit, or for the query that comes first. */
final class Follower {
    /** While no one queries an entry, its changes gather for this long, which spares the writers a core. */
    private static final long GATHER_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private static final long LISTING_PATIENCE_MILLIS = 200;

    private final Machine machine;
    private final CommitMonitor monitor;

    Follower(Machine machine, CommitMonitor monitor) {
        this.machine = machine;
        this.monitor = monitor;
    }

    /** The caller holds the entry's lock, or the version is no one else's yet. False if it must be read again. */
    boolean follow(Content content, Freshness freshness, Work work) {
        if (freshness.isCurrent()) {
            return true;
        }
        Replay replay = freshness.canFollow() ? content.newReplay(work) : null;
        return replay != null && monitor.follow(freshness, replay, work);
    }

    /** For a listing, which should be current but must not wait for a read. */
    void followUnlessBusy(Entry projection, Client client) {
        tryToFollow(projection, LISTING_PATIENCE_MILLIS, client::checkNotTerminated);
    }

    /** Returns false if someone else held the entry for too long. */
    private boolean tryToFollow(Entry projection, long patienceMillis, Runnable check) {
        Version before = projection.version;
        if (before == null || before.freshness.isCurrent() || !before.freshness.canFollow()) {
            return true;
        }
        try {
            if (!projection.refreshing.tryLock(patienceMillis, TimeUnit.MILLISECONDS)) {
                return false;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        try (Work work = new Work(machine.budget(), 1, check)) {
            Version version = projection.version;
            if (version != null && version.freshness.canFollow()) {
                follow(version.content, version.freshness, work);
            }
            return true;
        } finally {
            projection.refreshing.unlock();
        }
    }

    /** Follows the commits to a projection's read, until the result is cancelled. */
    Chore keepUp(Entry projection, Freshness freshness) {
        AtomicReference<Chore> self = new AtomicReference<>();
        Chore chore = machine.repairs().newChore(() -> {
            if (!tryToFollow(projection, 0, () -> {})) {
                Objects.requireNonNull(self.get()).runWithin(RETRY_NANOS);
            }
        });
        self.set(chore);
        freshness.whenQueued(() -> {
            chore.runWithin(projection.asked ? 0 : GATHER_NANOS);
            projection.asked = false;
        });
        return chore;
    }
}
