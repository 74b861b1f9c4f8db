package org.milepost.internal.search;

import org.milepost.internal.work.Work;

/** Answers how far one node is from another. Its routes are no longer than its distances. Thread-safe. */
public interface PairDistances extends Reachability {
    /** Infinite if the target is unreachable. */
    double distance(int source, int target, Work work);

    @Override
    default boolean reachable(int source, int target, Work work) {
        return distance(source, target, work) < Double.POSITIVE_INFINITY;
    }
}
