package org.milepost.internal.analysis.allpairs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * An order in which every edge leads forwards (Kahn, 1962), in O(n + m) time. Loops that cannot shorten a path are
 * overlooked.
 */
public final class TopologicalOrder {
    private TopologicalOrder() {}

    /** The nodes that no cycle leads to, in order. That is all of them if the graph is acyclic. */
    static int[] prefix(Graph graph, Work work) {
        work.reserve(12L * graph.nodeCount(), "the topological order");
        Adjacency arcs = graph.outgoing();
        int[] waitingFor = new int[graph.nodeCount()];
        for (int arc = 0; arc < arcs.arcCount(); arc++) {
            waitingFor[arcs.neighbor(arc)] += counts(graph, arcs.edge(arc)) ? 1 : 0;
        }
        IntArrayList order = IntArrayList.wrap(IntStream.range(0, waitingFor.length)
                .filter(node -> waitingFor[node] == 0)
                .toArray());
        for (int i = 0; i < order.size(); i++) {
            work.tick(i);
            for (int arc = arcs.begin(order.getInt(i)); arc < arcs.end(order.getInt(i)); arc++) {
                if (counts(graph, arcs.edge(arc)) && --waitingFor[arcs.neighbor(arc)] == 0) {
                    order.add(arcs.neighbor(arc));
                }
            }
        }
        return order.toIntArray();
    }

    /** Throws a {@link CycleException} if there is no such order. */
    static int[] of(Graph graph, Work work) {
        int[] order = prefix(graph, work);
        BitSet ordered = new BitSet();
        Arrays.stream(order).forEach(ordered::set);
        int[] parentEdge = new int[graph.nodeCount()];
        Adjacency arcs = graph.incoming();
        Arrays.setAll(
                parentEdge,
                node -> IntStream.range(arcs.begin(node), ordered.get(node) ? 0 : arcs.end(node))
                        .filter(arc -> !ordered.get(arcs.neighbor(arc)) && counts(graph, arcs.edge(arc)))
                        .map(arcs::edge)
                        .findFirst()
                        .orElse(-1));
        Potentials.refuseCycleOf(parentEdge, graph, false);
        return order;
    }

    /** As {@link #of}, where every loop is a cycle too. */
    public static int[] refusingLoops(Graph graph, Work work) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            if (graph.source(edge) == graph.target(edge)) {
                throw new CycleException(new int[] {edge}, false);
            }
        }
        return of(graph, work);
    }

    private static boolean counts(Graph graph, int edge) {
        return graph.source(edge) != graph.target(edge) || graph.weight(edge) < 0;
    }
}
