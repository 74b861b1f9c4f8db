package org.milepost.internal.search;

import java.util.Comparator;

/** A node and its distance from, or to, the source of a query. */
public record Neighbor(int node, double distance) {
    /** Ties go to the lower index, so that every method lists the same nodes in the same order. */
    public static final Comparator<Neighbor> NEAREST_FIRST =
            Comparator.comparingDouble(Neighbor::distance).thenComparingInt(Neighbor::node);
}
