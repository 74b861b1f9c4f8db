package org.milepost.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphView;

/** Plain answers to check the real ones against. They read only the edge list, and share no code with the product. */
public final class Reference {
    private Reference() {}

    private record Open(int node, double distance) {}

    /** Textbook Dijkstra from every node. */
    public static double[][] allDistances(Graph graph) {
        return distancesFrom(graph, IntStream.range(0, graph.nodeCount()).toArray());
    }

    /** A row for each source. */
    public static double[][] distancesFrom(Graph graph, int... sources) {
        List<List<Open>> arcs = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            arcs.add(new ArrayList<>());
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            arcs.get(graph.source(edge)).add(new Open(graph.target(edge), graph.weight(edge)));
            if (graph.isUndirected(edge)) {
                arcs.get(graph.target(edge)).add(new Open(graph.source(edge), graph.weight(edge)));
            }
        }
        return Arrays.stream(sources).mapToObj(source -> dijkstra(arcs, source)).toArray(double[][]::new);
    }

    private static double[] dijkstra(List<List<Open>> arcs, int source) {
        double[] distance = new double[arcs.size()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        PriorityQueue<Open> open = new PriorityQueue<>(Comparator.comparingDouble(Open::distance));
        open.add(new Open(source, 0));
        while (!open.isEmpty()) {
            Open next = open.poll();
            if (distance[next.node()] == Double.POSITIVE_INFINITY) {
                distance[next.node()] = next.distance();
                arcs.get(next.node()).forEach(arc -> open.add(new Open(arc.node(), next.distance() + arc.distance())));
            }
        }
        return distance;
    }

    /** The contract: exact for whole weights, otherwise within 1e-9, relative. */
    public static void assertDistance(Graph graph, double actual, double expected, int source, int target) {
        boolean rounded = !graph.hasWholeWeights() && Double.isFinite(expected);
        if (actual != expected && !(rounded && Math.abs(actual - expected) <= 1e-9 * Math.abs(expected))) {
            throw new AssertionError("From " + source + " to " + target + " it is " + expected + ", not " + actual);
        }
    }

    /** Checks that the edges form a simple path between the nodes, each walked forwards, and returns its length. */
    public static double assertSimplePath(GraphView graph, int[] edges, int source, int target) {
        Set<Integer> visited = new HashSet<>(Set.of(source));
        int at = source;
        double length = 0;
        for (int edge : edges) {
            boolean forwards = graph.source(edge) == at;
            boolean walkable = forwards || (graph.isUndirected(edge) && graph.target(edge) == at);
            at = forwards ? graph.target(edge) : graph.source(edge);
            length += graph.weight(edge);
            if (!walkable || !visited.add(at)) {
                throw new AssertionError("Not a simple path from " + source + ": " + Arrays.toString(edges));
            }
        }
        if (at != target) {
            throw new AssertionError("The path from " + source + " ends at " + at + ", not at " + target);
        }
        return length;
    }

    /** Which different nodes an edge joins, in either direction. */
    public static boolean[][] neighbors(Graph graph) {
        boolean[][] joined = new boolean[graph.nodeCount()][graph.nodeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int a = graph.source(edge);
            int b = graph.target(edge);
            joined[a][b] = a != b;
            joined[b][a] = a != b;
        }
        return joined;
    }
}
