package org.milepost.internal.analysis.allpairs;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.milepost.MilepostException;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;

/** A cycle that makes the question meaningless, or the method unfit. The caller can name its edges to the user. */
public final class CycleException extends MilepostException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_EDGES_SHOWN = 10;

    private final int[] edges;
    private final boolean negative;

    CycleException(int[] edges, boolean negative) {
        super("The edges " + Arrays.toString(edges) + " form a " + (negative ? "cycle of negative weight." : "cycle."));
        this.edges = edges;
        this.negative = negative;
    }

    /** In walking order. An undirected edge that is walked there and back is listed twice. */
    public int[] edges() {
        return edges.clone();
    }

    public boolean isNegative() {
        return negative;
    }

    /** Each of the first edges as {@code name} gives it, with its weight. */
    public String list(GraphView graph, IntFunction<String> name) {
        return Arrays.stream(edges)
                .limit(MAX_EDGES_SHOWN)
                .mapToObj(edge -> name.apply(edge) + " (" + graph.weight(edge) + ")")
                .collect(Collectors.joining(
                        ", ",
                        "",
                        edges.length > MAX_EDGES_SHOWN ? ", and " + (edges.length - MAX_EDGES_SHOWN) + " more" : ""));
    }

    /** The error for users, if the cycle is negative. */
    public MilepostException undefinedDistances(GraphView graph, IntFunction<String> name) {
        return new MilepostException("Distances are undefined, because a negative cycle weighs "
                + Route.along(graph, edges).distance() + ": " + list(graph, name) + ". Correct one of those weights.");
    }
}
