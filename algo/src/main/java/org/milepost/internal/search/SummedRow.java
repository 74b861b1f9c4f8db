package org.milepost.internal.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Route;

/**
 * One source's row of a matrix, with a second quantity beside each distance.
 *
 * @param sums of the edges' values along one best, simple path; NaN where there is no path
 */
@SuppressWarnings("ArrayRecordComponent")
public record SummedRow(double[] distances, double[] sums) {
    /** A row in which nothing is reachable yet. */
    public static SummedRow unreachable(int length) {
        SummedRow row = new SummedRow(new double[length], new double[length]);
        Arrays.fill(row.distances, Double.POSITIVE_INFINITY);
        Arrays.fill(row.sums, Double.NaN);
        return row;
    }

    /** Fills a cell from a route, or from the lack of one. */
    public void set(int cell, @Nullable Route route, IntToDoubleFunction edgeValue) {
        distances[cell] = route == null ? Double.POSITIVE_INFINITY : route.distance();
        sums[cell] = route == null ? Double.NaN : 0;
        for (int i = 0; route != null && i < route.edges().length; i++) {
            sums[cell] += edgeValue.applyAsDouble(route.edges()[i]);
        }
    }
}
