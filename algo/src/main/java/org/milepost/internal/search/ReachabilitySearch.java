package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Two breadth-first searches towards each other, always growing the one with fewer open nodes. It ignores weights, so
 * they may be negative. Linear time at worst. An instance serves one thread.
 */
public final class ReachabilitySearch {
    /** For a search that may enter any node. */
    public static final IntPredicate ANYWHERE = node -> true;

    private static final int BYTES_PER_NODE = 13;
    private static final byte UNSEEN = 0;
    private static final int NO_EDGE = -1;

    private final byte[] seenBy;
    private final int[] parentEdge;
    private final Front forward;
    private final Front backward;
    private GraphView graph;
    private int meetingEdge;
    private int expansionsLeft;

    private ReachabilitySearch(GraphView graph, int capacity) {
        this.graph = graph;
        seenBy = new byte[capacity];
        parentEdge = new int[capacity];
        forward = new Front(Direction.OUTGOING, (byte) 1);
        backward = new Front(Direction.INCOMING, (byte) 2);
    }

    /** For this graph, and later ones of up to {@code capacity} nodes. */
    public static ScratchPool<ReachabilitySearch> pool(GraphView graph, int capacity) {
        return new ScratchPool<>((long) BYTES_PER_NODE * capacity, () -> new ReachabilitySearch(graph, capacity));
    }

    /** Makes the next search run on a graph, its two fronts entering only the nodes that pass their tests. */
    public ReachabilitySearch on(GraphView next, IntPredicate mayReachTarget, IntPredicate mayBeReached) {
        graph = next;
        forward.mayEnter = mayReachTarget;
        backward.mayEnter = mayBeReached;
        expansionsLeft = Integer.MAX_VALUE;
        return this;
    }

    /** Makes the next search give up, with "no", after following the arcs of this many nodes. */
    public ReachabilitySearch expandingAtMost(int nodes) {
        expansionsLeft = nodes;
        return this;
    }

    public boolean reachable(int source, int target, Work work) {
        forward.clear();
        backward.clear();
        boolean met = forward.visit(source, NO_EDGE) || backward.visit(target, NO_EDGE);
        while (!met && forward.open() > 0 && backward.open() > 0 && expansionsLeft-- > 0) {
            met = (forward.open() <= backward.open() ? forward : backward).expandNext(work);
        }
        return met;
    }

    /** A simple path, not a shortest one; null if there is none. */
    public @Nullable Route route(int source, int target, Work work) {
        return reachable(source, target, work) ? Route.along(graph, lastPath().toIntArray()) : null;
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
        private final Direction direction;
        private final byte mark;
        private final int[] queue = new int[seenBy.length];
        private IntPredicate mayEnter = ANYWHERE;
        private int head;
        private int tail;

        Front(Direction direction, byte mark) {
            this.direction = direction;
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
            Adjacency arcs = graph.arcsAt(node, direction);
            for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
                int next = arcs.neighbor(arc);
                if (seenBy[next] != mark
                        && graph.isPresent(arcs.edge(arc))
                        && mayEnter.test(next)
                        && visit(next, arcs.edge(arc))) {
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
