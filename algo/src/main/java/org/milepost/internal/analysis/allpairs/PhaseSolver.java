package org.milepost.internal.analysis.allpairs;

import java.util.function.IntConsumer;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.work.Work;

/**
 * The single-source solver inside the phased algorithm. From a virtual root with an arc to every node, it lowers each
 * node's offer to the least that it can get through the kept arcs, and copies the target along. A node keeps its own offer
 * on a tie; the source allows either, and then loses targets.
 */
interface PhaseSolver {
    void spread(double[] offers, int[] targets, KeptArcs kept);

    static PhaseSolver dijkstra(int nodeCount, Work work) {
        NodeHeap heap = new NodeHeap(nodeCount);
        return (offers, targets, kept) -> {
            // Most offers stand, and most cannot improve another, so only a node that has improved is queued.
            for (int node = 0; node < nodeCount; node++) {
                work.tick(node);
                passOn(node, offers, targets, kept, tail -> heap.offer(tail, offers[tail]));
            }
            while (!heap.isEmpty()) {
                passOn(heap.poll(), offers, targets, kept, tail -> heap.offer(tail, offers[tail]));
            }
        };
    }

    /** For a graph with this topological order. */
    static PhaseSolver sweep(int[] order, Work work) {
        return (offers, targets, kept) -> {
            for (int rank = order.length - 1; rank >= 0; rank--) {
                work.tick(rank);
                passOn(order[rank], offers, targets, kept, tail -> {});
            }
        };
    }

    private static void passOn(int head, double[] offers, int[] targets, KeptArcs kept, IntConsumer improved) {
        for (int arc = kept.firstWithHead[head]; arc != KeptArcs.END; arc = kept.nextWithHead.getInt(arc)) {
            int tail = kept.tail.getInt(arc);
            double length = offers[head] + kept.weight.getDouble(arc);
            if (length < offers[tail]) {
                offers[tail] = length;
                targets[tail] = targets[head];
                improved.accept(tail);
            }
        }
    }
}
