package org.milepost.internal.oracle.search;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * A* (Hart, Nilsson and Raphael, 1968), guided by the straight line to the target.
 *
 * <p>The estimate is the chord times the least ratio of weight to chord of any edge. By the triangle inequality it is
 * consistent whatever the weights' unit, so no node is settled twice. The build takes linear time, and a query at worst
 * as long as Dijkstra's search, which it is once one edge of some length is free.
 */
public final class AStarOracle extends PlainSearch implements DistanceIndex {
    public static final OracleMethod METHOD =
            new OracleMethod(Answers.DISTANCE, "aStar", AStarOracle::predictBytes, AStarOracle::new);

    /** Keeps the estimate consistent although chords are rounded. */
    private static final double ROUNDING_MARGIN = 1 - 1e-9;

    private final Graph graph;
    private final Chords chords;
    private final double weightPerLength;

    private AStarOracle(Groundwork groundwork) {
        super(groundwork.graph);
        graph = groundwork.graph;
        chords = new Chords(graph, reader(groundwork).apply(groundwork.work), groundwork.work);
        weightPerLength = ROUNDING_MARGIN * leastRatio(groundwork.work);
    }

    private static long predictBytes(Groundwork groundwork) {
        reader(groundwork);
        return Chords.predictBytes(groundwork.graph.nodeCount());
    }

    private static Function<Work, Places> reader(Groundwork groundwork) {
        Function<Work, Places> reader = groundwork.options.places();
        if (reader == null) {
            throw new TooLargeException(
                    "It needs positions. Project the graph with positionProperty, or with two coordinate properties.",
                    "");
        }
        return reader;
    }

    private double leastRatio(Work work) {
        double least = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            double chord = chords.between(graph.source(edge), graph.target(edge));
            if (chord > 0) {
                least = Math.min(least, graph.weight(edge) / chord);
            }
        }
        // An estimate that overflowed would read as "cannot be reached".
        return least * chords.longest() < Double.MAX_VALUE / 2 ? least : 0;
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        return route(source, target, node -> weightPerLength * chords.between(node, target), work);
    }

    @Override
    public double distance(int source, int target, Work work) {
        Route route = route(source, target, work);
        return route == null ? Double.POSITIVE_INFINITY : route.distance();
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public String method() {
        return METHOD.name();
    }

    @Override
    public long sizeInBytes() {
        return Chords.predictBytes(graph.nodeCount());
    }

    @Override
    public Map<String, Object> details() {
        return Map.of(
                "guarantee",
                "exact",
                "weightPerLength",
                weightPerLength,
                "nodesWithoutPosition",
                chords.unplacedCount());
    }
}
