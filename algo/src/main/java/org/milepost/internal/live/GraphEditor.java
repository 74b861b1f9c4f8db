package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * Makes the next state of a {@link KeyedGraph}. It copies only the page tables, the pages and the rows of arcs that the
 * changes touch. Every step states what is to be, not a difference, so a step that is repeated does nothing. It serves
 * one thread and one edit.
 */
public final class GraphEditor {
    private static final int ABSENT = KeyIndex.ABSENT;

    private final KeyedGraph graph;
    private final List<Consumer<GraphEditor>> changes = new ArrayList<>();
    private final IntSet touchedEdges = new IntLinkedOpenHashSet();
    private final IntSet touchedNodes = new IntLinkedOpenHashSet();

    /** Pairs of neighbour and edge. Rows are extended once, at the end, or a hub's would be copied for each new edge. */
    private final Map<Direction, Int2ObjectMap<IntList>> addedArcs = Map.of(
            Direction.OUTGOING, new Int2ObjectOpenHashMap<>(), Direction.INCOMING, new Int2ObjectOpenHashMap<>());

    private boolean reshapes;

    GraphEditor(KeyedGraph before) {
        graph = new KeyedGraph(before);
    }

    /** The state so far, for looking up keys, values and weights. It does not yet list new edges at their ends. */
    public KeyedGraph graph() {
        return graph;
    }

    public int changeCount() {
        return changes.size();
    }

    /** Adds a node, or gives it these values. */
    public void putNode(long key, long... values) {
        int node = graph.nodes().numberOf(key);
        boolean arrives = node == ABSENT || !graph.hasNode(node);
        if (node == ABSENT) {
            node = graph.addNode(key);
        } else if (arrives) {
            graph.toggleNode(node);
        }
        reshapes |= arrives;
        boolean differs = graph.nodes().setValues(node, values);
        if (arrives || differs) {
            touchedNodes.add(node);
            changes.add(editor -> editor.putNode(key, values));
        }
    }

    /** With its edges. */
    public void removeNode(long key) {
        int node = graph.node(key);
        if (node != ABSENT) {
            edgesAt(node).forEach(edge -> setWeight(edge, Double.POSITIVE_INFINITY));
            graph.toggleNode(node);
            reshapes = true;
            changes.add(editor -> editor.removeNode(key));
        }
    }

    /** The edges that a node has now, in either direction. */
    public IntSet edgesAt(int node) {
        IntSet edges = new IntLinkedOpenHashSet();
        addedArcs.forEach((direction, byNode) -> {
            Adjacency arcs = graph.arcsAt(node, direction);
            IntStream.range(arcs.begin(node), arcs.end(node)).map(arcs::edge).forEach(edges::add);
            IntList added = byNode.getOrDefault(node, IntList.of());
            for (int i = 1; i < added.size(); i += 2) {
                edges.add(added.getInt(i));
            }
        });
        edges.removeIf(edge -> !graph.isPresent(edge));
        return edges;
    }

    /** Adds an edge between two present nodes, or makes the one with this key so. */
    public void putEdge(long key, long sourceKey, long targetKey, double weight, boolean undirected, long... values) {
        int source = graph.node(sourceKey);
        int target = graph.node(targetKey);
        if (source == ABSENT || target == ABSENT) {
            throw new MilepostException(
                    "There is no node " + (source == ABSENT ? sourceKey : targetKey) + ". Add it before its edges.");
        }
        if (!(Math.abs(weight) <= Graph.MAX_WEIGHT)) {
            throw new MilepostException("Edge " + key + " has the weight " + weight
                    + ". Use a finite number no larger than " + Graph.MAX_WEIGHT + ".");
        }
        int edge = graph.edges().numberOf(key);
        if (edge == ABSENT
                || graph.source(edge) != source
                || graph.target(edge) != target
                || graph.isUndirected(edge) != undirected) {
            if (edge != ABSENT) {
                setWeight(edge, Double.POSITIVE_INFINITY);
            }
            edge = graph.addEdge(key, source, target, undirected);
            listArc(edge, source, target);
            if (undirected && source != target) {
                listArc(edge, target, source);
            }
        }
        boolean differs = graph.edges().setValues(edge, values);
        // Adding zero turns -0.0 into 0.0, as in a compact graph.
        if (setWeight(edge, weight + 0.0) || differs) {
            changes.add(editor -> editor.putEdge(key, sourceKey, targetKey, weight, undirected, values));
        }
    }

    private void listArc(int edge, int tail, int head) {
        addedArcs.forEach((direction, byNode) -> {
            IntList arcs =
                    byNode.computeIfAbsent(direction == Direction.OUTGOING ? tail : head, node -> new IntArrayList(2));
            arcs.add(direction == Direction.OUTGOING ? head : tail);
            arcs.add(edge);
        });
    }

    public void removeEdge(long key) {
        int edge = graph.edge(key);
        if (edge != ABSENT) {
            setWeight(edge, Double.POSITIVE_INFINITY);
            changes.add(editor -> editor.removeEdge(key));
        }
    }

    private boolean setWeight(int edge, double weight) {
        if (graph.weight(edge) == weight) {
            return false;
        }
        reshapes |= weight == Double.POSITIVE_INFINITY || !graph.isPresent(edge);
        graph.setWeight(edge, weight);
        touchedEdges.add(edge);
        return true;
    }

    /** See {@link KeyedGraph#defect}. */
    public void setDefect(@Nullable String message) {
        if (!Objects.equals(message, graph.defect())) {
            graph.setDefect(message);
            reshapes = true;
            changes.add(editor -> editor.setDefect(message));
        }
    }

    /** Takes the steps that lead to another graph's data. Returns false, with the edit unfinished, beyond {@code limit}. */
    boolean become(KeyedGraph other, int limit, Work work) {
        setDefect(other.defect());
        return forEach(graph.edgeCount(), limit, work, edge -> {
                    if (graph.isPresent(edge) && other.edge(graph.edges().key(edge)) == ABSENT) {
                        removeEdge(graph.edges().key(edge));
                    }
                })
                && forEach(
                        other.nodeCount(),
                        limit,
                        work,
                        node -> putNode(other.nodes().key(node), other.nodes().values(node)))
                && forEach(
                        other.edgeCount(),
                        limit,
                        work,
                        edge -> putEdge(
                                other.edges().key(edge),
                                other.nodes().key(other.source(edge)),
                                other.nodes().key(other.target(edge)),
                                other.weight(edge),
                                other.isUndirected(edge),
                                other.edges().values(edge)))
                && forEach(graph.nodeCount(), limit, work, node -> {
                    if (other.node(graph.nodes().key(node)) == ABSENT) {
                        removeNode(graph.nodes().key(node));
                    }
                });
    }

    private boolean forEach(int count, int limit, Work work, IntConsumer step) {
        for (int i = 0; i < count && changes.size() <= limit; i++) {
            work.tick(i);
            step.accept(i);
        }
        return changes.size() <= limit;
    }

    public Edit finish() {
        addedArcs.forEach((direction, byNode) -> byNode.int2ObjectEntrySet().forEach(added -> {
            int node = added.getIntKey();
            graph.rows(direction).set(node, graph.arcsAt(node, direction).extendedRow(node, added.getValue()));
        }));
        graph.countChanges(changes.size());
        return new Edit(graph, changes, touchedEdges.toIntArray(), touchedNodes.toIntArray(), reshapes);
    }
}
