package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * Dijkstra's search, one step at a time, so that callers choose where it starts, what it skips and when it stops.
 * Weights must not be negative. An instance serves one thread, and a new search costs only what the last one touched.
 */
public final class Dijkstra {
    public static final int BYTES_PER_NODE = 16 + NodeHeap.BYTES_PER_NODE;
    public static final int NO_EDGE = -1;

    private final Graph graph;
    private final NodeHeap heap;
    private final double[] distance;
    private final int[] parentEdge;
    private final int[] reached;
    private int reachedCount;
    private long steps;
    private Adjacency arcs;

    public Dijkstra(Graph graph) {
        this.graph = graph;
        heap = new NodeHeap(graph.nodeCount());
        distance = new double[graph.nodeCount()];
        parentEdge = new int[graph.nodeCount()];
        reached = new int[graph.nodeCount()];
        arcs = graph.outgoing();
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    /** Forgets the last search. Sources are then added with {@link #offer}. */
    public void reset(Direction direction) {
        arcs = graph.adjacency(direction);
        heap.clear();
        while (reachedCount > 0) {
            distance[reached[--reachedCount]] = Double.POSITIVE_INFINITY;
        }
    }

    public void start(int source, Direction direction) {
        reset(direction);
        offer(source, 0, NO_EDGE);
    }

    /** Reaches {@code node} through {@code edge}, unless it is already at least as near. Returns whether it did. */
    public boolean offer(int node, double length, int edge) {
        if (length >= distance[node]) {
            return false;
        }
        if (distance[node] == Double.POSITIVE_INFINITY) {
            reached[reachedCount++] = node;
        }
        distance[node] = length;
        parentEdge[node] = edge;
        heap.offer(node, length);
        return true;
    }

    public boolean hasNext() {
        return !heap.isEmpty();
    }

    /** The distance of the node that will be settled next; infinite if there is none. */
    public double nextDistance() {
        return heap.minKey();
    }

    public int queueSize() {
        return heap.size();
    }

    /** Settles the nearest open node without following its arcs. */
    public int poll(Work work) {
        work.tick(steps++);
        return heap.poll();
    }

    /** Follows the arcs of a settled node. */
    public void expand(int node) {
        double base = distance[node];
        for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
            int edge = arcs.edge(arc);
            offer(arcs.neighbor(arc), base + graph.weight(edge), edge);
        }
    }

    /** Settles the nearest open node and follows its arcs. */
    public int next(Work work) {
        int node = poll(work);
        expand(node);
        return node;
    }

    /** Exact once the node is settled, an upper bound before. */
    public double distance(int node) {
        return distance[node];
    }

    /** The edge that reached the node, or {@link #NO_EDGE} at a source. */
    public int parentEdge(int node) {
        return parentEdge[node];
    }

    /** Appends the edges from a reached node back to its source. */
    public void appendPathToSource(int node, IntArrayList edges) {
        for (int at = node; parentEdge[at] != NO_EDGE; at = graph.otherEnd(parentEdge[at], at)) {
            edges.add(parentEdge[at]);
        }
    }
}
