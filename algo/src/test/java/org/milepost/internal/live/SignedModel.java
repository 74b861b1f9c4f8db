package org.milepost.internal.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

/** A changing graph with negative weights, in plain maps, and Bellman-Ford's textbook answers for it. */
final class SignedModel {
    private record Edge(long source, long target, double weight, boolean undirected) {}

    private final SplittableRandom random;
    private final double unit;
    private final List<Long> nodes = new ArrayList<>();
    private final TreeMap<Long, Edge> edges = new TreeMap<>();

    /** Weights that follow these slopes close no negative cycle. */
    private final Map<Long, Integer> altitudes = new HashMap<>();

    private final List<Long> wildEdges = new ArrayList<>();
    private long nextKey;

    SignedModel(long seed) {
        random = new SplittableRandom(seed);
        unit = new double[] {1, 1, 0.1, Math.PI}[random.nextInt(4)];
    }

    /** A compact state, which has negative weights two times in three. */
    KeyedGraph start(int maxNodes) {
        GraphEditor editor =
                KeyedGraph.of(RandomGraphs.of(0, false), Work.unlimited()).edit();
        int count = 1 + random.nextInt(maxNodes);
        int relief = random.nextInt(3) * 6;
        for (int i = 0; i < count; i++) {
            addNode(relief, editor);
        }
        for (int i = random.nextInt(3 * count); i > 0; i--) {
            link(nextKey++, anyNode(), anyNode(), editor);
        }
        return editor.finish().graph().compacted(Work.unlimited());
    }

    Edit change(KeyedGraph state) {
        GraphEditor editor = state.edit();
        for (int i = random.nextInt(3); i >= 0; i--) {
            Long key = edges.ceilingKey(random.nextLong(nextKey));
            switch (key == null ? 0 : random.nextInt(10)) {
                case 0 -> link(nextKey++, anyNode(), anyNode(), editor);
                case 1 -> link(nextKey++, addNode(8, editor), anyNode(), editor);
                case 2 -> link(key, edges.get(key).source, edges.get(key).target, editor);
                case 3 -> remove(key, editor);
                case 4 -> removeNode(anyNode(), editor);
                case 5, 6 -> {
                    wildEdges.add(key);
                    reweigh(key, -unit * random.nextInt(6), editor);
                }
                case 7 ->
                    List.copyOf(edges.keySet())
                            .forEach(each -> reweigh(each, Math.abs(edges.get(each).weight), editor));
                default -> {
                    wildEdges.forEach(each -> remove(each, editor));
                    wildEdges.clear();
                }
            }
        }
        return editor.finish();
    }

    private long anyNode() {
        return nodes.get(random.nextInt(nodes.size()));
    }

    private long addNode(int relief, GraphEditor editor) {
        nodes.add(nextKey);
        altitudes.put(nextKey, random.nextInt(relief + 1));
        editor.putNode(nextKey);
        return nextKey++;
    }

    private void removeNode(long node, GraphEditor editor) {
        if (nodes.size() > 1) {
            nodes.remove(node);
            edges.values().removeIf(edge -> edge.source == node || edge.target == node);
            editor.removeNode(node);
        }
    }

    private void link(long key, long source, long target, GraphEditor editor) {
        boolean undirected = random.nextInt(4) == 0;
        int climb = altitudes.get(target) - altitudes.get(source);
        double weight = unit * (random.nextInt(5) + (undirected ? Math.abs(climb) : climb));
        put(key, new Edge(source, target, weight, undirected), editor);
    }

    private void reweigh(long key, double weight, GraphEditor editor) {
        Edge edge = edges.get(key);
        put(key, new Edge(edge.source, edge.target, weight, edge.undirected), editor);
    }

    private void put(long key, Edge edge, GraphEditor editor) {
        edges.put(key, edge);
        editor.putEdge(key, edge.source, edge.target, edge.weight, edge.undirected);
    }

    private void remove(long key, GraphEditor editor) {
        edges.remove(key);
        editor.removeEdge(key);
    }

    /** The present nodes by key, in a state's numbers. */
    int[] nodesIn(KeyedGraph state) {
        return nodes.stream().mapToInt(state::node).toArray();
    }

    /** Between the present nodes; null if there is a negative cycle. */
    double[][] distances() {
        double[][] all = new double[nodes.size()][nodes.size()];
        for (int source = 0; source < all.length; source++) {
            double[] row = all[source];
            Arrays.fill(row, Double.POSITIVE_INFINITY);
            row[source] = 0;
            boolean changed = true;
            for (int round = 0; changed; round++) {
                if (round > all.length) {
                    return null;
                }
                changed = false;
                for (Edge edge : edges.values()) {
                    changed |= relax(row, edge.source, edge.target, edge.weight);
                    changed |= edge.undirected && relax(row, edge.target, edge.source, edge.weight);
                }
            }
        }
        return all;
    }

    private boolean relax(double[] row, long tail, long head, double weight) {
        double length = row[Collections.binarySearch(nodes, tail)] + weight;
        int at = Collections.binarySearch(nodes, head);
        boolean shorter = length < row[at] - 1e-11;
        row[at] = shorter ? length : row[at];
        return shorter;
    }
}
