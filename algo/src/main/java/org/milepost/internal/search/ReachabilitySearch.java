package org.milepost.internal.search;

import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * Two breadth-first searches towards each other, always growing the one with fewer open nodes. It ignores weights, so
 * they may be negative. An instance serves one thread.
 */
public final class ReachabilitySearch {
    public static final int BYTES_PER_NODE = 9;

    private static final byte UNSEEN = 0;

    private final byte[] seenBy;
    private final Front forward;
    private final Front backward;

    public ReachabilitySearch(Graph graph) {
        seenBy = new byte[graph.nodeCount()];
        forward = new Front(graph.outgoing(), (byte) 1);
        backward = new Front(graph.incoming(), (byte) 2);
    }

    public boolean reachable(int source, int target, Work work) {
        forward.clear();
        backward.clear();
        boolean met = forward.visit(source) || backward.visit(target);
        while (!met && forward.open() > 0 && backward.open() > 0) {
            met = (forward.open() <= backward.open() ? forward : backward).expandNext(work);
        }
        return met;
    }

    private final class Front {
        private final Adjacency arcs;
        private final byte mark;
        private final int[] queue = new int[seenBy.length];
        private int head;
        private int tail;

        Front(Adjacency arcs, byte mark) {
            this.arcs = arcs;
            this.mark = mark;
        }

        int open() {
            return tail - head;
        }

        /** Returns whether the other front has the node. */
        boolean visit(int node) {
            if (seenBy[node] == UNSEEN) {
                seenBy[node] = mark;
                queue[tail++] = node;
            }
            return seenBy[node] != mark;
        }

        boolean expandNext(Work work) {
            work.tick(head);
            int node = queue[head++];
            for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
                if (visit(arcs.neighbor(arc))) {
                    return true;
                }
            }
            return false;
        }

        void clear() {
            while (tail > 0) {
                seenBy[queue[--tail]] = UNSEEN;
            }
            head = 0;
        }
    }
}
