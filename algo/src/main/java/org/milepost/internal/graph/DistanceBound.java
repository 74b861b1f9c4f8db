package org.milepost.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Work;

/**
 * An upper bound on every finite distance. Inside a strong component any node reaches any other through
 * the component's root, along two trees. Across components the bound is the heaviest chain of them.
 */
public final class DistanceBound {
    private static final int BYTES_PER_NODE = 48;

    private final Graph graph;
    private final Work work;
    private final StrongComponents components;
    private final int[] queue;
    private final double[] treeDistance;

    /** Null for breadth-first trees. */
    private final @Nullable NodeHeap heap;

    private DistanceBound(Graph graph, @Nullable NodeHeap heap, Work work) {
        this.heap = heap;
        this.graph = graph;
        this.work = work;
        components = StrongComponents.of(graph, work);
        queue = new int[graph.nodeCount()];
        treeDistance = new double[graph.nodeCount()];
    }

    /** By breadth-first trees, in linear time. */
    public static double of(Graph graph, Work work) {
        return work.withScratch(
                (long) BYTES_PER_NODE * graph.nodeCount(),
                "bounding the distances",
                () -> new DistanceBound(graph, null, work).heaviestChain());
    }

    /** By shortest-path trees, in O(m log n) time. They go round a heavy edge wherever its component has a way round. */
    public static double tight(Graph graph, Work work) {
        return work.withScratch(
                (long) (BYTES_PER_NODE + NodeHeap.BYTES_PER_NODE) * graph.nodeCount(),
                "bounding the distances",
                () -> new DistanceBound(graph, new NodeHeap(graph.nodeCount()), work).heaviestChain());
    }

    private double heaviestChain() {
        int[] roots = new int[components.count()];
        for (int node = 0; node < graph.nodeCount(); node++) {
            roots[components.componentOf(node)] = node;
        }
        double[] chainFrom = new double[components.count()];
        double bound = 0;
        for (Direction direction : Direction.values()) {
            Arrays.fill(treeDistance, -1);
            for (int component = 0; component < roots.length; component++) {
                work.tick(component);
                chainFrom[component] += extent(roots[component], direction, chainFrom);
                bound = Math.max(bound, chainFrom[component]);
            }
        }
        return bound;
    }

    /**
     * The height of the root's tree in its component. The second, incoming pass adds the heaviest way out of the
     * component, which leads to components that this pass has already finished.
     */
    private double extent(int root, Direction direction, double[] chainFrom) {
        treeDistance[root] = 0;
        Adjacency arcs = graph.adjacency(direction);
        int size = heap == null ? growBreadthFirst(root, arcs) : growShortestFirst(root, arcs, heap);
        double height = 0;
        double onward = 0;
        for (int i = 0; i < size; i++) {
            work.tick(i);
            height = Math.max(height, treeDistance[queue[i]]);
            if (direction == Direction.INCOMING && components.count() > 1) {
                onward = Math.max(onward, heaviestExit(queue[i], chainFrom));
            }
        }
        return height + onward;
    }

    /** Lists the component's nodes in the queue, and returns their number. */
    private int growBreadthFirst(int root, Adjacency arcs) {
        int size = 0;
        queue[size++] = root;
        for (int head = 0; head < size; head++) {
            work.tick(head);
            int node = queue[head];
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                int neighbor = arcs.neighbor(arc);
                if (treeDistance[neighbor] < 0 && components.together(neighbor, root)) {
                    treeDistance[neighbor] = treeDistance[node] + graph.weight(arcs.edge(arc));
                    queue[size++] = neighbor;
                }
            }
        }
        return size;
    }

    private int growShortestFirst(int root, Adjacency arcs, NodeHeap open) {
        int size = 0;
        open.offer(root, 0);
        while (!open.isEmpty()) {
            work.tick(size);
            int node = open.poll();
            queue[size++] = node;
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                int neighbor = arcs.neighbor(arc);
                double distance = treeDistance[node] + graph.weight(arcs.edge(arc));
                if ((treeDistance[neighbor] < 0 || distance < treeDistance[neighbor])
                        && components.together(neighbor, root)) {
                    treeDistance[neighbor] = distance;
                    open.offer(neighbor, distance);
                }
            }
        }
        return size;
    }

    private double heaviestExit(int node, double[] chainFrom) {
        Adjacency arcs = graph.outgoing();
        double heaviest = 0;
        for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
            int next = components.componentOf(arcs.neighbor(arc));
            if (next != components.componentOf(node)) {
                heaviest = Math.max(heaviest, graph.weight(arcs.edge(arc)) + chainFrom[next]);
            }
        }
        return heaviest;
    }
}
