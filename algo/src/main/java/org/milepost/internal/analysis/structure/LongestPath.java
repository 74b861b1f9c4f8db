package org.milepost.internal.analysis.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.allpairs.TopologicalOrder;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;

/**
 * The heaviest path of an acyclic graph, by one pass in topological order: the critical path method of Kelley and Walker
 * (1959). Weights may be negative, and a single node is a path of weight zero. It takes O(n + m) time and O(n) space.
 *
 * @param source the node at which the route starts
 */
public record LongestPath(int source, Route route) {
    /** Leaves an end of the path free. */
    public static final int ANY = -1;

    private static final int NO_EDGE = -1;
    private static final int BYTES_PER_NODE = 24;

    /**
     * Null if there is no path between such ends.
     *
     * @throws CycleException if the graph has a cycle anywhere, be it a loop or an undirected edge
     */
    public static @Nullable LongestPath of(Graph graph, int source, int target, Work work) {
        int[] order = TopologicalOrder.refusingLoops(graph, work);
        work.reserve((long) BYTES_PER_NODE * order.length, "the longest path");
        double[] longest = new double[order.length];
        int[] lastEdge = new int[order.length];
        Adjacency arcs = graph.incoming();
        int end = target;
        for (int i = 0; i < order.length; i++) {
            work.tick(i);
            int node = order[i];
            longest[node] = source == ANY || source == node ? 0 : Double.NEGATIVE_INFINITY;
            lastEdge[node] = NO_EDGE;
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                double length = longest[arcs.neighbor(arc)] + graph.weight(arcs.edge(arc));
                if (length > longest[node]) {
                    longest[node] = length;
                    lastEdge[node] = arcs.edge(arc);
                }
            }
            if (target == ANY && (end == ANY || longest[node] > longest[end])) {
                end = node;
            }
        }
        if (end == ANY || longest[end] == Double.NEGATIVE_INFINITY) {
            return null;
        }
        IntArrayList edges = new IntArrayList();
        int start = end;
        for (; lastEdge[start] != NO_EDGE; start = graph.source(lastEdge[start])) {
            edges.add(lastEdge[start]);
        }
        return new LongestPath(start, new Route(longest[end], IntArrays.reverse(edges.toIntArray())));
    }
}
