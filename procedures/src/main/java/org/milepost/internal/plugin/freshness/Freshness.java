package org.milepost.internal.plugin.freshness;

import org.jspecify.annotations.Nullable;

/** What has happened to a projection's data since one read of it began. Times are {@link System#nanoTime}. Thread-safe. */
public final class Freshness {
    final Watch watch;
    final boolean tracksDeletions;

    private final long readAt = System.nanoTime();
    private final Deletions deletions = new Deletions();
    private final IdSet reweighted = new IdSet();
    private volatile boolean current = true;
    private volatile boolean changed;
    private volatile long changedAt;
    /** There were commits that no listener saw, so only another read can tell. */
    private volatile boolean doubted;

    private boolean reshaped;

    Freshness(Watch watch, boolean tracksDeletions) {
        this.watch = watch;
        this.tracksDeletions = tracksDeletions;
    }

    public boolean isCurrent() {
        return current;
    }

    /** Whether the read began after this time. */
    public boolean isReadAfter(long time) {
        return readAt - time >= 0;
    }

    /**
     * Whether the read holds every commit that had returned by this time. A query asks with the time at which it
     * started, so later commits never make it refresh, however many rows it has.
     */
    public boolean covers(long time) {
        return isReadAfter(time) || (!doubted && !changedBefore(time));
    }

    /** Whether it is certain that the read misses a commit from before this time. */
    public boolean changedBefore(long time) {
        return changed && changedAt - time <= 0;
    }

    public Deletions deletions() {
        return deletions;
    }

    /** The relationships with new weights, if that is all that has changed; otherwise null. */
    public synchronized @Nullable IdSet reweightedOnly() {
        if (doubted || reshaped || reweighted.isEmpty()) {
            return null;
        }
        IdSet copy = new IdSet();
        copy.addAll(reweighted);
        return copy;
    }

    /** Notes that a later read found other data, which may have changed at any time. */
    public synchronized void disprove() {
        changedAt = readAt;
        changed = true;
        reshaped = true;
        current = false;
    }

    synchronized void apply(Watch.Impact impact) {
        if (!changed) {
            changedAt = System.nanoTime();
            changed = true;
        }
        reshaped |= impact.reshapes();
        if (!reshaped) {
            reweighted.addAll(impact.reweighted());
        }
        current = false;
    }

    void doubt() {
        doubted = true;
        current = false;
    }
}
