package org.milepost.spark.distances;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.api.DistanceOracle;
import org.milepost.api.ReachabilityOracle;
import org.milepost.spark.distances.Edges.Orientation;

/**
 * A graph in the arrays that are broadcast. Nodes and edges are sorted, so that the same rows in any order give the same
 * oracle and labels.
 */
final class EdgeList implements Serializable {
    private static final long serialVersionUID = 1L;

    /** How the library's error for a negative cycle names an edge. */
    private static final Pattern NUMBERED_EDGE = Pattern.compile("node (\\d+) to (\\d+)");

    private final String[] ids;
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private final boolean undirected;
    private final long skipped;

    private EdgeList(String[] ids, int[] sources, int[] targets, double[] weights, boolean undirected, long skipped) {
        this.ids = ids;
        this.sources = sources;
        this.targets = targets;
        this.weights = weights;
        this.undirected = undirected;
        this.skipped = skipped;
    }

    int nodeCount() {
        return ids.length;
    }

    String id(int node) {
        return ids[node];
    }

    long skipped() {
        return skipped;
    }

    /** Fails before the build, and with the edge's ids, where the library would fail after it. */
    void requireNoNegativeWeight() {
        for (int edge = 0; edge < weights.length; edge++) {
            if (weights[edge] < 0) {
                throw new MilepostException("Labels need weights of zero or more, but the edge from "
                        + name(sources[edge], targets[edge]) + " weighs " + weights[edge]
                        + ". Correct it, or answer the pairs from the edges.");
            }
        }
    }

    DistanceOracle distanceOracle(String method) {
        DistanceOracle.Builder builder = DistanceOracle.builder(ids.length).method(DistanceOracle.Method.named(method));
        for (int edge = 0; edge < weights.length; edge++) {
            if (undirected) {
                builder.addEdge(sources[edge], targets[edge], weights[edge]);
            } else {
                builder.addArc(sources[edge], targets[edge], weights[edge]);
            }
        }
        try {
            return builder.build();
        } catch (MilepostException e) {
            throw new MilepostException(NUMBERED_EDGE
                    .matcher(String.valueOf(e.getMessage()))
                    .replaceAll(edge -> Matcher.quoteReplacement(
                            name(Integer.parseInt(edge.group(1)), Integer.parseInt(edge.group(2))))));
        }
    }

    ReachabilityOracle reachabilityOracle(String method) {
        ReachabilityOracle.Builder builder =
                ReachabilityOracle.builder(ids.length).method(ReachabilityOracle.Method.named(method));
        for (int edge = 0; edge < weights.length; edge++) {
            if (undirected) {
                builder.addEdge(sources[edge], targets[edge]);
            } else {
                builder.addArc(sources[edge], targets[edge]);
            }
        }
        return builder.build();
    }

    private String name(int source, int target) {
        return "'" + ids[source] + "' to '" + ids[target] + "'";
    }

    /** Numbers the nodes as they come, and again in order at the end. */
    static final class Builder {
        private final Orientation orientation;
        private final Object2IntOpenHashMap<String> idToArrival = new Object2IntOpenHashMap<>();
        private final IntArrayList sources = new IntArrayList();
        private final IntArrayList targets = new IntArrayList();
        private final DoubleArrayList weights = new DoubleArrayList();
        private long skipped;

        Builder(Orientation orientation) {
            this.orientation = orientation;
        }

        int node(String id) {
            int next = idToArrival.size();
            return idToArrival.computeIfAbsent(id, unused -> next);
        }

        void add(int source, int target, double weight) {
            boolean flips = orientation == Orientation.REVERSE;
            sources.add(flips ? target : source);
            targets.add(flips ? source : target);
            weights.add(weight);
        }

        void countSkipped() {
            skipped++;
        }

        EdgeList build() {
            String[] ids = idToArrival.keySet().toArray(String[]::new);
            // Short ids first keeps numbers in their order, in which near nodes are often neighbours.
            Arrays.sort(ids, Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
            int[] arrivalToNode = new int[ids.length];
            for (int node = 0; node < ids.length; node++) {
                arrivalToNode[idToArrival.getInt(ids[node])] = node;
            }
            int[] from = sources.intStream().map(i -> arrivalToNode[i]).toArray();
            int[] to = targets.intStream().map(i -> arrivalToNode[i]).toArray();
            int[] order = IntStream.range(0, from.length).toArray();
            IntArrays.quickSort(order, (a, b) -> {
                int byEnds = from[a] != from[b] ? Integer.compare(from[a], from[b]) : Integer.compare(to[a], to[b]);
                return byEnds != 0 ? byEnds : Double.compare(weights.getDouble(a), weights.getDouble(b));
            });
            return new EdgeList(
                    ids,
                    Arrays.stream(order).map(edge -> from[edge]).toArray(),
                    Arrays.stream(order).map(edge -> to[edge]).toArray(),
                    Arrays.stream(order).mapToDouble(weights::getDouble).toArray(),
                    orientation == Orientation.UNDIRECTED,
                    skipped);
        }
    }
}
