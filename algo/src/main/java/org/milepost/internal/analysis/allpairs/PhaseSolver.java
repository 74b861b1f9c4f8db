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
    /** Returns how many arcs it visited. */
    long spread(Offers offers, KeptArcs kept);

    static PhaseSolver dijkstra(int nodeCount, Work work) {
        NodeHeap heap = new NodeHeap(nodeCount);
        return (offers, kept) -> {
            IntConsumer queue = tail -> heap.offer(tail, offers.distance[tail]);
            long visits = 0;
            // Most offers stand, and most cannot improve another, so only a node that has improved is queued.
            for (int node = 0; node < nodeCount; node++) {
                work.tick(node);
                visits += passOn(node, offers, kept, queue);
            }
            while (!heap.isEmpty()) {
                visits += passOn(heap.poll(), offers, kept, queue);
            }
            return visits;
        };
    }

    /** For a graph with this topological order. */
    static PhaseSolver sweep(int[] order, Work work) {
        return (offers, kept) -> {
            long visits = 0;
            for (int rank = order.length - 1; rank >= 0; rank--) {
                work.tick(rank);
                visits += passOn(order[rank], offers, kept, tail -> {});
            }
            return visits;
        };
    }

    private static int passOn(int head, Offers offers, KeptArcs kept, IntConsumer improved) {
        int visits = 0;
        for (int arc = kept.firstWithHead[head]; arc != KeptArcs.END; arc = kept.nextWithHead.getInt(arc)) {
            visits++;
            int tail = kept.tail.getInt(arc);
            if (offers.improve(tail, offers.distance[head] + kept.weight.getDouble(arc), offers.target[head], arc)) {
                improved.accept(tail);
            }
        }
        return visits;
    }
}
