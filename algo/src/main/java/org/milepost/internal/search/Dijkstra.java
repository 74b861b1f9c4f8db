package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Dijkstra's search (1959), one step at a time, so that callers choose where it starts, what it skips and when it
 * stops. Weights must not be negative.
 *
 * <p>With a 4-ary heap, a full search takes O(m log n) time and O(n) space. Starting a new search costs only what the
 * last one touched. An instance serves one thread.
 */
public final class Dijkstra {
    public static final int BYTES_PER_NODE = 16 + NodeHeap.BYTES_PER_NODE;
    public static final int NO_EDGE = -1;

    private final NodeHeap heap;
    private final double[] distance;
    private final int[] parentEdge;
    private final int[] reached;
    private int reachedCount;
    private long steps;
    private GraphView graph;
    private Direction direction = Direction.OUTGOING;

    public Dijkstra(GraphView graph) {
        this(graph, graph.nodeCount());
    }

    /** With room for later graphs of up to {@code capacity} nodes. */
    Dijkstra(GraphView graph, int capacity) {
        this.graph = graph;
        heap = new NodeHeap(capacity);
        distance = new double[capacity];
        parentEdge = new int[capacity];
        reached = new int[capacity];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    /** For a caller that has its own arcs, and follows them with {@link #poll} and {@link #offer}. */
    public static Dijkstra withoutArcs(int nodeCount, Work work) {
        work.reserve((long) BYTES_PER_NODE * nodeCount, "the search");
        return new Dijkstra(new GraphBuilder(work).build(nodeCount));
    }

    public static ScratchPool<Dijkstra> pool(Graph graph) {
        return new ScratchPool<>((long) BYTES_PER_NODE * graph.nodeCount(), () -> new Dijkstra(graph));
    }

    /** Makes the next search run on another graph. */
    void use(GraphView next) {
        graph = next;
    }

    /** Forgets the last search. Sources are then added with {@link #offer}. */
    public void reset(Direction direction) {
        this.direction = direction;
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

    /** Forgets a settled node's distance, and refuses every later offer for it. */
    public void close(int node) {
        distance[node] = Double.NEGATIVE_INFINITY;
    }

    /** Follows the arcs of a settled node. */
    public void expand(int node) {
        double base = distance[node];
        Adjacency arcs = graph.arcsAt(node, direction);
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

    /** Searches until the node's distance is certain, and returns it. */
    public double settle(int node, Work work) {
        while (nextDistance() < distance[node]) {
            next(work);
        }
        return distance[node];
    }

    /** Searches to the end, through allowed nodes and edges up to a weight, and no farther than a radius. */
    public void runWithin(IntPredicate allowed, double maxWeight, double radius, Work work) {
        while (hasNext()) {
            int node = poll(work);
            double base = distance[node];
            Adjacency arcs = graph.arcsAt(node, direction);
            for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
                int neighbor = arcs.neighbor(arc);
                double weight = graph.weight(arcs.edge(arc));
                if (base + weight < distance[neighbor]
                        && weight <= maxWeight
                        && base + weight <= radius
                        && allowed.test(neighbor)) {
                    offer(neighbor, base + weight, arcs.edge(arc));
                }
            }
        }
    }

    /** The nodes reached so far; a view that the next search overwrites. */
    public IntList reached() {
        return IntArrayList.wrap(reached, reachedCount);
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
