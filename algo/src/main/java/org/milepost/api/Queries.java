package org.milepost.api;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.route.Roads;
import org.milepost.internal.route.RouteRequest;
import org.milepost.internal.route.Routes;
import org.milepost.internal.route.Trip;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * The answers that several oracles give in the same way. No node is ever removed, so a node's number in any state is the
 * caller's. The caller's number for an edge is its key.
 */
final class Queries {
    private static final int BYTES_PER_ARRAY = 24;
    private static final int BYTES_PER_ROUTE = 128;

    private Queries() {}

    static int[] path(Reachability oracle, GraphView graph, int source, int target, Work work) {
        var route = oracle.route(Calls.node(source, graph.nodeCount()), Calls.node(target, graph.nodeCount()), work);
        return route == null ? new int[0] : nodesAlong(route.edges(), source, graph);
    }

    private static int[] nodesAlong(int[] edges, int source, GraphView graph) {
        int[] nodes = new int[edges.length + 1];
        nodes[0] = source;
        for (int step = 1; step < nodes.length; step++) {
            nodes[step] = graph.otherEnd(edges[step - 1], nodes[step - 1]);
        }
        return nodes;
    }

    static double[][] matrix(Answerer answerer, int[] sources, int[] targets, Work work) {
        int nodeCount = answerer.graph().nodeCount();
        IntStream.concat(Arrays.stream(sources), Arrays.stream(targets)).forEach(node -> Calls.node(node, nodeCount));
        long bytes = (long) (sources.length * (BYTES_PER_ARRAY + (double) Double.BYTES * targets.length));
        if (bytes > work.availableBytes()) {
            throw new MilepostException("A matrix of " + sources.length + " by " + targets.length + " needs "
                    + Bytes.describe(bytes) + ", and " + Bytes.describe(work.availableBytes())
                    + " are available. Ask for fewer sources at a time.");
        }
        work.reserve(bytes, "the matrix");
        Iterator<double[]> rows = answerer.matrix(sources, targets, work);
        double[][] matrix = new double[sources.length][];
        Arrays.setAll(matrix, row -> rows.next());
        return matrix;
    }

    static List<Route> routes(Answerer answerer, RouteQuery query, int edgesEverAdded, Work work) {
        KeyedGraph graph = answerer.graph();
        RouteRequest request = query.on(graph, edgesEverAdded);
        refuseNegativeWeights(graph);
        if (query.avoidsAStop()) {
            return List.of();
        }
        return Routes.find(Roads.withoutTurns(graph), answerer, request, work)
                .map(trip -> routeOf(trip, graph, work))
                .toList();
    }

    private static void refuseNegativeWeights(KeyedGraph graph) {
        if (graph.hasNegativeWeights()) {
            int lightest = IntStream.range(0, graph.edgeCount())
                    .boxed()
                    .min(Comparator.comparingDouble(graph::weight))
                    .orElseThrow();
            throw new MilepostException("Edge " + graph.edges().key(lightest) + " has the weight "
                    + graph.weight(lightest) + ", and routes need weights of zero or more. Correct it, or use path.");
        }
    }

    private static Route routeOf(Trip trip, KeyedGraph graph, Work work) {
        work.checkpoint();
        work.reserve(BYTES_PER_ROUTE + 2L * Integer.BYTES * trip.edges().length, "the routes");
        int[] edges = Arrays.stream(trip.edges())
                .map(edge -> (int) graph.edges().key(edge))
                .toArray();
        return new Route(
                trip.distance(),
                new IntImmutableList(nodesAlong(trip.edges(), trip.firstNode(), graph)),
                new IntImmutableList(edges));
    }

    static MilepostException undefinedDistances(CycleException cycle, GraphView graph) {
        return cycle.undefinedDistances(graph, edge -> "node " + graph.source(edge) + " to " + graph.target(edge));
    }
}
