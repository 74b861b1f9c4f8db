package org.milepost.internal.route;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A route as it is reported.
 *
 * @param firstNode where the first edge starts, which for a route from a point lies behind that point
 * @param edges in order, each whole even if the route takes only a part of it
 * @param shares how much of each edge the route takes
 * @param waypoints the nodes and points that it passes, its ends included
 */
@SuppressWarnings("ArrayRecordComponent")
public record Trip(double distance, int firstNode, int[] edges, double[] shares, List<Stop> waypoints) {
    public double sum(IntToDoubleFunction edgeValue) {
        double sum = 0;
        for (int i = 0; i < edges.length; i++) {
            sum += shares[i] * edgeValue.applyAsDouble(edges[i]);
        }
        return sum;
    }
}
