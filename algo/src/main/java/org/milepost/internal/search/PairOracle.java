package org.milepost.internal.search;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;

/** Answers questions about one pair of nodes. Thread-safe. */
public interface PairOracle {
    /** Infinite if the target is unreachable. */
    double distance(int source, int target, Work work);

    /** Null if the target is unreachable. */
    @Nullable
    Route route(int source, int target, Work work);

    default boolean reachable(int source, int target, Work work) {
        return distance(source, target, work) < Double.POSITIVE_INFINITY;
    }
}
