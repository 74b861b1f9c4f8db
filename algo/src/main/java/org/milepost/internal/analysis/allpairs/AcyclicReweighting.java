package org.milepost.internal.analysis.allpairs;

import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * What {@link Phased} needs for negative weights on a graph without cycles (Grgurovič, 2012): Johnson's heights, from one
 * sweep in topological order, which takes O(n + m) time.
 *
 * <p>The phases run on the reduced weights. Beside each list goes one of true distances, summed along the same paths,
 * since undoing the heights would cancel digits. That takes O(n²) space.
 */
final class AcyclicReweighting {
    private final Graph graph;
    private final int[] order;
    private final double[] height;
    private final double[][] trueDistances;

    AcyclicReweighting(Graph graph, int[] order, Work work) {
        this.graph = graph;
        this.order = order;
        height = new double[order.length];
        trueDistances = new double[order.length][];
        Adjacency arcs = graph.outgoing();
        for (int node : order) {
            work.checkpoint();
            trueDistances[node] = new double[order.length];
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                double weight = graph.weight(arcs.edge(arc));
                double through = height[node] + weight;
                // A height that was rounded up would leave the arc negative.
                through = weight + (height[node] - through) < 0 ? Math.nextDown(through) : through;
                height[arcs.neighbor(arc)] = Math.min(height[arcs.neighbor(arc)], through);
            }
        }
    }

    /** The caller reserves these. */
    static long bytes(int nodeCount) {
        return (8L * nodeCount + 32) * nodeCount;
    }

    /** Zero or more. The heights are subtracted first, so that a light arc between two deep nodes keeps its digits. */
    double reducedWeight(int tail, int arc) {
        Adjacency arcs = graph.outgoing();
        return Math.max(0, graph.weight(arcs.edge(arc)) + (height[tail] - height[arcs.neighbor(arc)]));
    }

    /**
     * Sums the true distances of a phase's offers, before the lists, of these lengths, take them.
     *
     * <p>A kept arc's cursor rests on the entry that it offered. If the solver passed the offer on, that is the entry that
     * the head gains in this phase, so heads go first.
     */
    void sumOffers(Offers offers, KeptArcs kept, int[] lengths) {
        for (int rank = order.length - 1; rank >= 0; rank--) {
            int node = order[rank];
            if (offers.exists(node)) {
                int via = offers.keptArc[node];
                trueDistances[node][lengths[node]] = via == KeptArcs.END
                        ? graph.weight(offers.directEdge[node])
                        : graph.weight(kept.edge.getInt(via))
                                + trueDistances[kept.head.getInt(via)][kept.cursor.getInt(via)];
            }
        }
    }

    /** In the order of the node's list. */
    double[] trueDistances(int node) {
        return trueDistances[node];
    }
}
