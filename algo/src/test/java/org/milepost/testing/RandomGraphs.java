package org.milepost.testing;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;

/** Small seeded graphs of many shapes, rich in ties, zeros, loops, parallel arcs and lone nodes. */
public final class RandomGraphs {
    private RandomGraphs() {}

    /** One of several shapes, directions and kinds of weight, with at most about {@code maxNodes} nodes. */
    public static Graph any(long seed, int maxNodes) {
        SplittableRandom random = new SplittableRandom(seed);
        return any(random, maxNodes, random.nextInt(4));
    }

    /** As {@link #any}, with every distance the same in both directions. */
    public static Graph symmetric(long seed, int maxNodes) {
        SplittableRandom random = new SplittableRandom(seed);
        return any(random, maxNodes, random.nextInt(2));
    }

    private static Graph any(SplittableRandom random, int maxNodes, int directions) {
        int nodes = random.nextInt(1 + (random.nextInt(4) == 0 ? Math.min(5, maxNodes) : maxNodes));
        int weightKind = random.nextInt(7);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int[] pair : pairs(random, nodes)) {
            double weight = weight(random, weightKind);
            boolean flip = random.nextBoolean();
            int a = pair[flip ? 1 : 0];
            int b = pair[flip ? 0 : 1];
            builder.addEdge(a, b, weight, directions == 0 || (directions == 2 && random.nextBoolean()));
            if (directions == 1) {
                builder.addEdge(b, a, weight, false);
            } else if (directions == 3 && random.nextInt(3) == 0) {
                builder.addEdge(b, a, weight(random, weightKind), false);
            }
        }
        return builder.build(nodes);
    }

    private static double weight(SplittableRandom random, int kind) {
        return switch (kind) {
            case 0 -> 1;
            case 1 -> random.nextInt(3);
            case 2 -> random.nextInt(1000);
            case 3 -> random.nextInt(5000) / 100.0;
            case 4 -> random.nextDouble();
            case 5 -> random.nextInt(1 << 27);
            default -> random.nextInt(10) == 0 ? (double) random.nextLong(1L << 40) : 0;
        };
    }

    private static List<int[]> pairs(SplittableRandom random, int nodes) {
        List<int[]> pairs = new ArrayList<>();
        if (nodes == 0) {
            return pairs;
        }
        int extra = random.nextInt(4);
        switch (random.nextInt(5)) {
            case 0 -> extra = random.nextInt(2 * nodes);
            case 1 -> extra = random.nextInt(Math.min(nodes * nodes, 8 * nodes));
            case 2 -> IntStream.range(1, nodes).forEach(node -> pairs.add(new int[] {node, random.nextInt(node)}));
            case 3 -> IntStream.range(1, nodes).forEach(node -> pairs.add(new int[] {node, node - 1}));
            default -> {
                int width = 1 + random.nextInt(2 * (int) Math.sqrt(nodes));
                for (int node = 0; node < nodes; node++) {
                    if (node % width > 0 && random.nextInt(8) > 0) {
                        pairs.add(new int[] {node, node - 1});
                    }
                    if (node >= width && random.nextInt(8) > 0) {
                        pairs.add(new int[] {node, node - width});
                    }
                }
            }
        }
        for (int i = 0; i < extra; i++) {
            pairs.add(new int[] {random.nextInt(nodes), random.nextInt(nodes)});
        }
        return pairs;
    }

    /** A full undirected grid with weights from 1 to 100. */
    public static Graph grid(int width, int height, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < width * height; node++) {
            if (node % width > 0) {
                builder.addEdge(node, node - 1, 1 + random.nextInt(100), true);
            }
            if (node >= width) {
                builder.addEdge(node, node - width, 1 + random.nextInt(100), true);
            }
        }
        return builder.build(width * height);
    }

    /** Directed edges between uniformly random nodes, which leave no small separators. */
    public static Graph expander(int nodes, int edges, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int edge = 0; edge < edges; edge++) {
            builder.addEdge(random.nextInt(nodes), random.nextInt(nodes), 1, false);
        }
        return builder.build(nodes);
    }

    /** Edges as triples of source, target and weight. */
    public static Graph of(int nodes, boolean undirected, double... triples) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int i = 0; i < triples.length; i += 3) {
            builder.addEdge((int) triples[i], (int) triples[i + 1], triples[i + 2], undirected);
        }
        return builder.build(nodes);
    }

    /** A triangulated grid without cycles. Its edges all lead right and down, or else along a random ranking of the nodes. */
    public static Graph planarDag(int width, int height, boolean shuffledDirections, long seed) {
        int[] rank = IntStream.range(0, width * height).toArray();
        if (shuffledDirections) {
            IntArrays.shuffle(rank, new Random(seed));
        }
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < rank.length; node++) {
            for (int step : node % width == width - 1 ? new int[] {width} : new int[] {1, width, width + 1}) {
                if (node + step < rank.length) {
                    boolean forwards = rank[node] < rank[node + step];
                    builder.addEdge(forwards ? node : node + step, forwards ? node + step : node, 1, false);
                }
            }
        }
        return builder.build(rank.length);
    }

    /** The same nodes, and the edges that pass a test. */
    public static Graph subgraph(Graph graph, IntPredicate keepsEdge) {
        return copy(graph, keepsEdge, node -> node);
    }

    /** With the nodes renumbered at random, so that neighbours are not stored together. */
    public static Graph shuffled(Graph graph, long seed) {
        int[] renumbered =
                IntArrays.shuffle(IntStream.range(0, graph.nodeCount()).toArray(), new Random(seed));
        return copy(graph, edge -> true, node -> renumbered[node]);
    }

    private static Graph copy(Graph graph, IntPredicate keepsEdge, IntUnaryOperator renumber) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        IntStream.range(0, graph.edgeCount())
                .filter(keepsEdge)
                .forEach(edge -> builder.addEdge(
                        renumber.applyAsInt(graph.source(edge)),
                        renumber.applyAsInt(graph.target(edge)),
                        graph.weight(edge),
                        graph.isUndirected(edge)));
        return builder.build(graph.nodeCount());
    }
}
