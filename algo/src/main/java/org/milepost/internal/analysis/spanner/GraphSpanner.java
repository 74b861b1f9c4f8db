package org.milepost.internal.analysis.spanner;

import java.util.BitSet;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * The greedy spanner of a graph (Althöfer, Das, Dobkin, Joseph and Soares, 1993). It follows directions, and ties go to
 * the lower edge.
 *
 * <p>Edges are taken by rising weight, and one is kept only if those kept so far give no path within the stretch. In an
 * undirected graph a stretch of 2k - 1 leaves O(n^(1 + 1/k)) edges; a directed graph has no such bound.
 *
 * <p>Each edge costs a bounded search among the s edges kept: O(m(n + s) log n) time at worst, on one thread, and O(n +
 * m) space. A graph that is sparse already gains little.
 */
public final class GraphSpanner {
    private GraphSpanner() {}

    /** Weights must not be negative, and {@code stretch} must be at least 1. */
    public static BitSet of(Graph graph, double stretch, Work work) {
        int[] edges = graph.edgesByWeight(work);
        work.phase("choosing edges", edges.length);
        GrowingGraph chosen = new GrowingGraph(graph.nodeCount(), 0, work);
        boolean symmetric = graph.outgoing().equals(graph.incoming());
        BitSet kept = new BitSet();
        for (int i = 0; i < edges.length; i++) {
            work.step(i);
            int edge = edges[i];
            int source = graph.source(edge);
            int target = graph.target(edge);
            double limit = Math.min(Double.MAX_VALUE, stretch * graph.weight(edge));
            if (!chosen.joins(source, target, limit)
                    || (graph.isUndirected(edge) && !symmetric && !chosen.joins(target, source, limit))) {
                kept.set(edge);
                chosen.addArc(source, target, graph.weight(edge));
                if (graph.isUndirected(edge)) {
                    chosen.addArc(target, source, graph.weight(edge));
                }
            }
        }
        return kept;
    }
}
