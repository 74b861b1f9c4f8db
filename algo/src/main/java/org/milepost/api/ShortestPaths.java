package org.milepost.api;

import java.util.List;
import org.milepost.MilepostException;

/**
 * The questions that a distance oracle answers, whether its graph is fixed or changes. Answers are exact, and any thread may
 * ask. Bad input throws a {@link MilepostException}.
 */
public sealed interface ShortestPaths permits DistanceOracle, LiveDistanceOracle {
    /** The number of nodes. They are numbered from 0. */
    int nodeCount();

    /** The length of a shortest path; {@link Double#POSITIVE_INFINITY} if the target is unreachable. */
    double distance(int source, int target);

    /** The nodes of a shortest path, both ends included; empty if the target is unreachable. */
    int[] path(int source, int target);

    /**
     * A row for each source, with its {@link #distance} to each target.
     *
     * @throws MilepostException if it does not fit half of the heap; ask for fewer sources at a time then
     */
    double[][] matrix(int[] sources, int[] targets);

    /**
     * The routes that a query asks for, shortest first; empty if there is none.
     *
     * @throws MilepostException if the graph has a negative weight
     */
    List<Route> routes(RouteQuery query);
}
