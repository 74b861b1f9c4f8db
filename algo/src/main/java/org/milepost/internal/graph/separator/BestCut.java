package org.milepost.internal.graph.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The best separator that any of several concurrent attempts has found. Ties go to the earlier attempt, and attempts
 * give up only when they cannot even tie, so the outcome does not depend on timing.
 */
final class BestCut {
    private final int nodeCount;
    private final int maxSize;
    private volatile double score = Double.POSITIVE_INFINITY;
    private int attempt;
    private int @Nullable [] separator;

    BestCut(int nodeCount, int maxSize) {
        this.nodeCount = nodeCount;
        this.maxSize = maxSize;
    }

    /** Separator nodes per pair of nodes parted, which tracks the mean label length better than a fixed balance. */
    private double score(int size, double side) {
        double otherSide = nodeCount - size - side;
        return side > 0 && otherSide > 0 ? size / (side * otherSide) : Double.POSITIVE_INFINITY;
    }

    /** Whether a separator of this size or more could still win, were it perfectly balanced. */
    boolean isWorthSeeking(int size) {
        return size <= maxSize && score(size, (nodeCount - size) / 2.0) <= score;
    }

    void offer(int fromAttempt, IntArrayList candidate, int side) {
        double candidateScore = score(candidate.size(), side);
        if (candidateScore > score || candidateScore == Double.POSITIVE_INFINITY) {
            return;
        }
        synchronized (this) {
            if (candidateScore < score || (candidateScore == score && fromAttempt < attempt)) {
                score = candidateScore;
                attempt = fromAttempt;
                separator = candidate.toIntArray();
            }
        }
    }

    synchronized int @Nullable [] separator() {
        return separator;
    }
}
