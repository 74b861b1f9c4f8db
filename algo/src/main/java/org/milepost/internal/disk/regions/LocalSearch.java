package org.milepost.internal.disk.regions;

import java.util.Arrays;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.work.Work;

/** Dijkstra's search inside one region, from any number of seeds. All nodes are local numbers. */
final class LocalSearch {
    static final int BYTES_PER_NODE = 16 + NodeHeap.BYTES_PER_NODE;
    static final int NONE = -1;

    private final double[] distances;
    private final int[] parents;
    private final int[] edges;
    private final NodeHeap heap;
    private final Work work;
    private Adjacency region;
    private long steps;

    LocalSearch(Adjacency region, Shape shape, Work work) {
        this.region = region;
        this.work = work;
        distances = new double[shape.maxNodes()];
        parents = new int[shape.maxNodes()];
        edges = new int[shape.maxNodes()];
        heap = new NodeHeap(shape.maxNodes());
    }

    void restart(Adjacency in) {
        region = in;
        heap.clear();
        Arrays.fill(distances, 0, in.nodeCount(), Double.POSITIVE_INFINITY);
    }

    /** Has no effect unless it brings the node nearer. */
    void seed(int node, double distance, int edge) {
        reach(node, distance, NONE, edge);
    }

    /** Takes over a node whose arcs an earlier search has relaxed. */
    void restore(int node, double distance, int edge) {
        distances[node] = distance;
        edges[node] = edge;
    }

    /** Searches until the node's distance is final, and returns it. */
    double settle(int node) {
        while (heap.minKey() < distances[node]) {
            scan(heap.poll());
        }
        return distances[node];
    }

    /** Makes all distances up to the limit final. */
    void settleWithin(double limit) {
        while (!heap.isEmpty() && heap.minKey() <= limit) {
            scan(heap.poll());
        }
    }

    double distance(int node) {
        return distances[node];
    }

    /** {@link #NONE} for a node that has its seed's distance. */
    int parent(int node) {
        return parents[node];
    }

    int edge(int node) {
        return edges[node];
    }

    private void scan(int tail) {
        work.tick(steps++);
        double distance = distances[tail];
        for (int arc = region.firstArc(tail), end = region.endArc(tail); arc < end; arc++) {
            reach(region.head(arc), distance + region.weight(arc), tail, region.edge(arc));
        }
    }

    private void reach(int node, double distance, int parent, int edge) {
        if (distance < distances[node]) {
            distances[node] = distance;
            parents[node] = parent;
            edges[node] = edge;
            heap.offer(node, distance);
        }
    }
}
