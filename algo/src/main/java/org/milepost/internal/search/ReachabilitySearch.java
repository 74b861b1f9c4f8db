package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Two breadth-first searches towards each other, always growing the one with fewer open nodes. It ignores weights, so
 * they may be negative. An instance serves one thread.
 */
public final class ReachabilitySearch {
    private static final int BYTES_PER_NODE = 13;
    private static final byte UNSEEN = 0;
    private static final int NO_EDGE = -1;

    private final Graph graph;
    private final byte[] seenBy;
    private final int[] parentEdge;
    private final Front forward;
    private final Front backward;
    private int lowestNode;
    private int highestNode;
    private int meetingEdge;

    private ReachabilitySearch(Graph graph) {
        this.graph = graph;
        seenBy = new byte[graph.nodeCount()];
        parentEdge = new int[graph.nodeCount()];
        forward = new Front(graph.outgoing(), (byte) 1);
        backward = new Front(graph.incoming(), (byte) 2);
    }

    public static ScratchPool<ReachabilitySearch> pool(Graph graph) {
        return new ScratchPool<>((long) BYTES_PER_NODE * graph.nodeCount(), () -> new ReachabilitySearch(graph));
    }

    /** Whether there is a path through the nodes from {@code lowest} to {@code highest}, which include both ends. */
    public boolean reachable(int source, int target, int lowest, int highest, Work work) {
        forward.clear();
        backward.clear();
        lowestNode = lowest;
        highestNode = highest;
        boolean met = forward.visit(source, NO_EDGE) || backward.visit(target, NO_EDGE);
        while (!met && forward.open() > 0 && backward.open() > 0) {
            met = (forward.open() <= backward.open() ? forward : backward).expandNext(work);
        }
        return met;
    }

    /** The edges of the path that the last search found. */
    public IntArrayList lastPath() {
        IntArrayList edges = new IntArrayList();
        if (meetingEdge != NO_EDGE) {
            int near = seenBy[graph.source(meetingEdge)] == forward.mark
                    ? graph.source(meetingEdge)
                    : graph.target(meetingEdge);
            climb(near, edges);
            IntArrays.reverse(edges.elements(), 0, edges.size());
            edges.add(meetingEdge);
            climb(graph.otherEnd(meetingEdge, near), edges);
        }
        return edges;
    }

    private void climb(int node, IntArrayList edges) {
        for (int at = node; parentEdge[at] != NO_EDGE; at = graph.otherEnd(parentEdge[at], at)) {
            edges.add(parentEdge[at]);
        }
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
        boolean visit(int node, int edge) {
            if (seenBy[node] == UNSEEN) {
                seenBy[node] = mark;
                parentEdge[node] = edge;
                queue[tail++] = node;
            }
            meetingEdge = edge;
            return seenBy[node] != mark;
        }

        boolean expandNext(Work work) {
            work.tick(head);
            int node = queue[head++];
            for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
                int next = arcs.neighbor(arc);
                if (next >= lowestNode && next <= highestNode && visit(next, arcs.edge(arc))) {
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
