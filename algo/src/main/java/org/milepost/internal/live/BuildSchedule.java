package org.milepost.internal.live;

import java.util.concurrent.TimeUnit;

/** When an oracle's next build in the background is due. Times are {@link System#nanoTime}. Thread-safe. */
final class BuildSchedule {
    static final long NEVER = Long.MAX_VALUE;

    private static final long MIN_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long FIRST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long LAST_RETRY_NANOS = TimeUnit.MINUTES.toNanos(10);

    /** An index that still answers rests this many times as long as its last fold took, which leaves the cores to queries. */
    private static final int REST_FACTOR = 3;

    private long lastEnd = System.nanoTime();
    private long lastDuration;
    private long failedRevision = -1;
    private long retryDelay;

    /** {@code failedAt} is the revision that the build failed on, or -1. */
    synchronized void noteBuild(long start, long failedAt) {
        lastEnd = System.nanoTime();
        lastDuration = lastEnd - start;
        boolean failedAgain = failedAt >= 0 && failedAt == failedRevision;
        retryDelay = failedAgain ? Math.min(LAST_RETRY_NANOS, 2 * retryDelay) : FIRST_RETRY_NANOS + lastDuration;
        failedRevision = failedAt;
    }

    /** The nanoseconds until then, or {@link #NEVER}. While queries are {@code searching}, it hardly rests. */
    synchronized long delay(Layer.Urgency urgency, boolean searching, LiveGraph graph) {
        long now = System.nanoTime();
        // The longer a build takes, the longer a pause must be to promise that it will not be in vain.
        long pauseEnds = graph.changedAt() + Math.max(MIN_PAUSE_NANOS, lastDuration / 2) - now;
        if (urgency == Layer.Urgency.NONE) {
            return NEVER;
        }
        if (failedRevision >= 0) {
            // New data may cure a failure, and so may memory that others have freed.
            long retry = lastEnd + retryDelay - now;
            return graph.current().revision() == failedRevision ? retry : Math.min(retry, pauseEnds);
        }
        long restEnds = lastEnd + (searching ? lastDuration / 4 : REST_FACTOR * lastDuration) - now;
        return urgency == Layer.Urgency.SOON ? Math.min(pauseEnds, restEnds) : pauseEnds;
    }
}
