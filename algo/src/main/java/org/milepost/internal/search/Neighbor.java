package org.milepost.internal.search;

import java.util.Comparator;
import org.milepost.internal.graph.GraphView;

/** A node and its distance from, or to, the source of a query. */
public record Neighbor(int node, double distance) {
    /** Ties go by the graph's order of nodes, so that every method lists the same nodes in the same order. */
    public static Comparator<Neighbor> nearestFirst(GraphView graph) {
        return Comparator.comparingDouble(Neighbor::distance)
                .thenComparing((a, b) -> graph.compareNodes(a.node, b.node));
    }
}
