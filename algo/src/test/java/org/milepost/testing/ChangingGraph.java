package org.milepost.testing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.live.Edit;
import org.milepost.internal.live.GraphEditor;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.work.Work;

/** A graph that changes at random, kept twice: in plain maps, and through an editor. */
public final class ChangingGraph {
    /** The sorts of change. Those before {@code LINK} need an edge. */
    public enum Change {
        WEIGHT,
        ONE_WAY_WEIGHT,
        ZERO,
        FRACTION,
        HUGE,
        DELETE_ROAD,
        DELETE_ARC,
        REOPEN,
        PARALLEL,
        LINK,
        ONE_WAY_LINK,
        DEAD_END,
        DETOUR,
        DELETE_NODE,
        REUSE_KEY
    }

    private record Edge(long source, long target, double weight, boolean undirected) {}

    private final SplittableRandom random;
    private final TreeSet<Long> nodes = new TreeSet<>();
    private final TreeMap<Long, Edge> edges = new TreeMap<>();
    private final TreeMap<Long, Edge> closed = new TreeMap<>();
    private final Map<List<Long>, Set<Long>> byEnds = new HashMap<>();
    private final double typicalWeight;
    private long nextKey;

    /** Its keys are those of {@link KeyedGraph#of}. */
    public ChangingGraph(Graph graph, long seed) {
        random = new SplittableRandom(seed);
        LongStream.range(0, graph.nodeCount()).forEach(nodes::add);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            remember(
                    edge,
                    new Edge(graph.source(edge), graph.target(edge), graph.weight(edge), graph.isUndirected(edge)));
        }
        nextKey = Math.max(graph.nodeCount(), graph.edgeCount());
        typicalWeight = graph.edgeCount() == 0 ? 5 : Math.ceil(Math.min(1e6, graph.weight(0))) + 2;
    }

    /** The data as a fresh read would give it. Node i has the i-th lowest key. */
    public Graph fresh() {
        long[] keys = nodeKeys();
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        edges.values()
                .forEach(edge -> builder.addEdge(
                        Arrays.binarySearch(keys, edge.source),
                        Arrays.binarySearch(keys, edge.target),
                        edge.weight,
                        edge.undirected));
        return builder.build(keys.length);
    }

    public long[] nodeKeys() {
        return nodes.stream().mapToLong(key -> key).toArray();
    }

    public long[] edgeKeys() {
        return edges.keySet().stream().mapToLong(key -> key).toArray();
    }

    /** Some changes, each of one of the given sorts. */
    public Edit change(KeyedGraph state, int count, Change... sorts) {
        GraphEditor editor = state.edit();
        for (int i = 0; i < count; i++) {
            make(sorts[random.nextInt(sorts.length)], editor);
        }
        return editor.finish();
    }

    private void make(Change change, GraphEditor editor) {
        if (nodes.isEmpty()) {
            addNode(editor);
        }
        Long key = any(edges.navigableKeySet());
        Edge edge = key == null ? null : edges.get(key);
        double weight = Math.floor(random.nextDouble(3 * typicalWeight));
        switch (edge == null && change.compareTo(Change.LINK) < 0 ? Change.LINK : change) {
            case WEIGHT -> between(edge).forEach(each -> reweigh(each, weight, editor));
            case ONE_WAY_WEIGHT -> reweigh(key, weight, editor);
            case ZERO -> between(edge).forEach(each -> reweigh(each, 0, editor));
            case FRACTION -> {
                double fraction = weight + (random.nextBoolean() ? 0.5 : random.nextDouble());
                between(edge).forEach(each -> reweigh(each, fraction, editor));
            }
            case HUGE -> between(edge).forEach(each -> reweigh(each, 4e8 * (1 + weight % 4), editor));
            case DELETE_ROAD -> between(edge).forEach(each -> remove(each, editor));
            case DELETE_ARC -> remove(key, editor);
            case REOPEN -> {
                Long again = any(closed.navigableKeySet());
                Edge old = again == null ? null : closed.remove(again);
                if (old != null && nodes.contains(old.source) && nodes.contains(old.target)) {
                    put(again, old, editor);
                }
            }
            case PARALLEL -> put(nextKey++, new Edge(edge.source, edge.target, weight, random.nextBoolean()), editor);
            case LINK -> road(any(nodes), any(nodes), weight, editor);
            case ONE_WAY_LINK -> put(nextKey++, new Edge(any(nodes), any(nodes), weight, false), editor);
            case DEAD_END -> road(any(nodes), addNode(editor), weight, editor);
            case DETOUR -> {
                long before = any(nodes);
                long after = any(nodes);
                long between = addNode(editor);
                put(nextKey++, new Edge(before, between, weight, random.nextBoolean()), editor);
                put(nextKey++, new Edge(between, after, 1, random.nextBoolean()), editor);
            }
            case DELETE_NODE -> removeNode(any(nodes), editor);
            case REUSE_KEY -> {
                long node = random.nextLong(nextKey);
                nodes.add(node);
                editor.putNode(node);
                put(random.nextLong(nextKey), new Edge(node, any(nodes), weight, false), editor);
            }
        }
    }

    private Long any(NavigableSet<Long> keys) {
        return keys.isEmpty() ? null : keys.ceiling(random.nextLong(keys.first(), keys.last() + 1));
    }

    private static List<Long> ends(Edge edge) {
        return List.of(Math.min(edge.source, edge.target), Math.max(edge.source, edge.target));
    }

    private List<Long> between(Edge edge) {
        return List.copyOf(byEnds.get(ends(edge)));
    }

    private long addNode(GraphEditor editor) {
        nodes.add(nextKey);
        editor.putNode(nextKey);
        return nextKey++;
    }

    private void removeNode(long node, GraphEditor editor) {
        edges.entrySet().stream()
                .filter(entry -> entry.getValue().source == node || entry.getValue().target == node)
                .map(Map.Entry::getKey)
                .toList()
                .forEach(this::forget);
        nodes.remove(node);
        editor.removeNode(node);
    }

    private void road(long a, long b, double weight, GraphEditor editor) {
        put(nextKey++, new Edge(a, b, weight, false), editor);
        put(nextKey++, new Edge(b, a, weight, false), editor);
    }

    private void reweigh(long key, double weight, GraphEditor editor) {
        Edge edge = edges.get(key);
        put(key, new Edge(edge.source, edge.target, weight, edge.undirected), editor);
    }

    private void put(long key, Edge edge, GraphEditor editor) {
        forget(key);
        remember(key, edge);
        editor.putEdge(key, edge.source, edge.target, edge.weight, edge.undirected);
    }

    private void remove(long key, GraphEditor editor) {
        closed.put(key, edges.get(key));
        forget(key);
        editor.removeEdge(key);
    }

    private void remember(long key, Edge edge) {
        edges.put(key, edge);
        byEnds.computeIfAbsent(ends(edge), pair -> new TreeSet<>()).add(key);
    }

    private void forget(long key) {
        Edge edge = edges.remove(key);
        if (edge != null) {
            byEnds.get(ends(edge)).remove(key);
        }
    }
}
