package org.milepost.internal.analysis.spanner;

import java.util.BitSet;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/** The greedy subset of a graph's edges. It follows directions, and ties go to the lower edge. */
public final class GraphSpanner {
    private GraphSpanner() {}

    /** Weights must not be negative, and {@code stretch} must be at least 1. */
    public static BitSet of(Graph graph, double stretch, Work work) {
        int[] edges = graph.edgesByWeight(work);
        work.phase("choosing edges", edges.length);
        GrowingGraph chosen = new GrowingGraph(graph.nodeCount(), work);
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
