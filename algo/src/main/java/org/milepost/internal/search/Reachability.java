package org.milepost.internal.search;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;

/** Answers whether one node reaches another, and by which way. Thread-safe. */
public interface Reachability {
    boolean reachable(int source, int target, Work work);

    /** A simple path; null if the target is unreachable. */
    @Nullable
    Route route(int source, int target, Work work);
}
