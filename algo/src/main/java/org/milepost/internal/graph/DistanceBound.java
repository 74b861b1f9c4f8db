package org.milepost.internal.graph;

import java.util.Arrays;
import org.milepost.internal.work.Work;

/**
 * An upper bound on every finite distance, in linear time. Inside a strong component any node reaches any other through
 * the component's root, along two breadth-first trees. Across components the bound is the heaviest chain of them.
 */
public final class DistanceBound {
    private static final int BYTES_PER_NODE = 48;

    private final Graph graph;
    private final Work work;
    private final StrongComponents components;
    private final int[] queue;
    private final double[] treeDistance;

    private DistanceBound(Graph graph, Work work) {
        this.graph = graph;
        this.work = work;
        components = StrongComponents.of(graph, work);
        queue = new int[graph.nodeCount()];
        treeDistance = new double[graph.nodeCount()];
    }

    public static double of(Graph graph, Work work) {
        return work.withScratch(
                (long) BYTES_PER_NODE * graph.nodeCount(),
                "bounding the distances",
                () -> new DistanceBound(graph, work).heaviestChain());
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
        Adjacency arcs = graph.adjacency(direction);
        int component = components.componentOf(root);
        double height = 0;
        double onward = 0;
        treeDistance[root] = 0;
        queue[0] = root;
        for (int head = 0, tail = 1; head < tail; head++) {
            work.tick(head);
            int node = queue[head];
            height = Math.max(height, treeDistance[node]);
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                int neighbor = arcs.neighbor(arc);
                if (treeDistance[neighbor] < 0 && components.componentOf(neighbor) == component) {
                    treeDistance[neighbor] = treeDistance[node] + graph.weight(arcs.edge(arc));
                    queue[tail++] = neighbor;
                }
            }
            if (direction == Direction.INCOMING && components.count() > 1) {
                onward = Math.max(onward, heaviestExit(node, chainFrom));
            }
        }
        return height + onward;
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
