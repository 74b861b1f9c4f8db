package org.milepost.internal.route.snap;

import org.milepost.internal.live.KeyedGraph;

/**
 * Where a graph keeps its nodes' positions: as the bits of doubles, NaN for a node that has none.
 *
 * @param xColumn the nodes' column for x; y is in the next
 * @param geographic whether x and y are longitude and latitude, in degrees
 */
public record Placement(int xColumn, boolean geographic) {
    /** Squares of larger numbers could overflow. */
    static final double MAX_COORDINATE = 1e150;

    public double x(KeyedGraph graph, int node) {
        return coordinate(graph, node, xColumn);
    }

    public double y(KeyedGraph graph, int node) {
        return coordinate(graph, node, xColumn + 1);
    }

    private static double coordinate(KeyedGraph graph, int node, int column) {
        // Adding zero turns -0.0 into 0.0, so that a position has one spelling.
        return Double.longBitsToDouble(graph.nodes().value(node, column)) + 0.0;
    }

    boolean isPosition(double x, double y) {
        return Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= (geographic ? 90 : MAX_COORDINATE);
    }
}
