package org.milepost.internal.graph;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * The underlying simple undirected graph of a {@link Graph}: what is left without weights, directions, loops and
 * parallel edges.
 */
public final class Skeleton {
    private final int[] firstArc;
    private final int[] arcToNeighbor;

    private Skeleton(int[] firstArc, int[] arcToNeighbor) {
        this.firstArc = firstArc;
        this.arcToNeighbor = arcToNeighbor;
    }

    /** The most that {@link #of} allocates. */
    public static long bytesToBuild(Graph graph) {
        return 8L * graph.nodeCount() + 16L * graph.edgeCount();
    }

    public static Skeleton of(Graph graph, Work work) {
        return of(graph, edge -> true, work);
    }

    /** As {@link #of}, with its memory reserved until the job ends. */
    public static Skeleton reserved(Graph graph, Work work) {
        Skeleton skeleton = work.withScratch(bytesToBuild(graph), "the undirected skeleton", () -> of(graph, work));
        work.reserve(skeleton.sizeInBytes(), "the undirected skeleton");
        return skeleton;
    }

    /** Of the edges that pass a test. */
    public static Skeleton of(Graph graph, IntPredicate keepsEdge, Work work) {
        Builder builder = new Builder(graph.nodeCount(), 2 * graph.edgeCount());
        List<Adjacency> sides = List.of(graph.outgoing(), graph.incoming());
        for (int node = 0; node < graph.nodeCount(); node++) {
            work.tick(node);
            for (Adjacency side : sides) {
                for (int arc = side.begin(node); arc < side.end(node); arc++) {
                    if (keepsEdge.test(side.edge(arc))) {
                        builder.addNeighbor(side.neighbor(arc));
                    }
                }
            }
            builder.nextNode();
        }
        return builder.build();
    }

    /**
     * The subgraph on {@code nodes[from..to)}, renumbered from 0 in that order.
     *
     * @param nodeToIndex the index in {@code nodes} of each of those nodes; outside the range for all their other
     *     neighbours
     */
    public Skeleton induced(int[] nodes, int from, int to, int[] nodeToIndex) {
        int capacity = 0;
        for (int i = from; i < to; i++) {
            capacity += degree(nodes[i]);
        }
        int[] first = new int[to - from + 1];
        int[] neighbors = new int[capacity];
        int arcs = 0;
        for (int i = from; i < to; i++) {
            for (int arc = begin(nodes[i]), end = end(nodes[i]); arc < end; arc++) {
                int index = nodeToIndex[arcToNeighbor[arc]];
                if (index >= from && index < to) {
                    neighbors[arcs++] = index - from;
                }
            }
            first[i - from + 1] = arcs;
        }
        return new Skeleton(first, neighbors);
    }

    /** From pairs of different nodes, each pair listed once. */
    public static Skeleton ofEdges(int nodeCount, IntList pairs) {
        int[] ends = Buckets.sort(IntStream.range(0, pairs.size()).toArray(), nodeCount, pairs::getInt);
        Arrays.setAll(ends, i -> pairs.getInt(ends[i] ^ 1));
        return new Skeleton(Buckets.starts(nodeCount, pairs.size(), pairs::getInt), ends);
    }

    /** The edges that another skeleton on the same nodes has too, in this one's order. */
    public Skeleton within(Skeleton other) {
        Builder both = new Builder(nodeCount(), arcCount());
        int[] neighborOf = new int[nodeCount()];
        for (int node = 0; node < nodeCount(); node++) {
            for (int arc = other.begin(node); arc < other.end(node); arc++) {
                neighborOf[other.neighbor(arc)] = node + 1;
            }
            for (int arc = begin(node); arc < end(node); arc++) {
                if (neighborOf[neighbor(arc)] == node + 1) {
                    both.addNeighbor(neighbor(arc));
                }
            }
            both.nextNode();
        }
        return both.build();
    }

    /** For each arc, the one in the opposite direction. */
    public int[] twins() {
        // The arcs in order of head and tail are the opposites of those in order of tail and head.
        int[] tails = new int[arcCount()];
        for (int node = 0; node < nodeCount(); node++) {
            Arrays.fill(tails, begin(node), end(node), node);
        }
        int[] byHead = Buckets.sort(IntStream.range(0, arcCount()).toArray(), nodeCount(), this::neighbor);
        int[] byTail = Buckets.sort(byHead, nodeCount(), arc -> tails[arc]);
        int[] twins = new int[arcCount()];
        for (int i = 0; i < twins.length; i++) {
            twins[byHead[i]] = byTail[i];
        }
        return twins;
    }

    public int nodeCount() {
        return firstArc.length - 1;
    }

    /** Twice the number of edges. */
    public int arcCount() {
        return firstArc[nodeCount()];
    }

    public int begin(int node) {
        return firstArc[node];
    }

    /** One past the node's last arc. */
    public int end(int node) {
        return firstArc[node + 1];
    }

    public int degree(int node) {
        return end(node) - begin(node);
    }

    public int neighbor(int arc) {
        return arcToNeighbor[arc];
    }

    public long sizeInBytes() {
        return Bytes.of(firstArc, arcToNeighbor);
    }

    /** Takes the neighbours of node 0, then of node 1, and so on. Each edge must be given at both of its ends. */
    public static final class Builder {
        private final int[] first;
        private final int[] neighbors;
        private final int[] lastListedAt;
        private int node;
        private int arcs;

        public Builder(int nodeCount, int maxArcs) {
            first = new int[nodeCount + 1];
            neighbors = new int[maxArcs];
            lastListedAt = new int[nodeCount];
            Arrays.fill(lastListedAt, -1);
        }

        /** Ignores a loop and a repeated neighbour. */
        public void addNeighbor(int neighbor) {
            if (neighbor != node && lastListedAt[neighbor] != node) {
                lastListedAt[neighbor] = node;
                neighbors[arcs++] = neighbor;
            }
        }

        public void nextNode() {
            first[++node] = arcs;
        }

        public Skeleton build() {
            return new Skeleton(first, Arrays.copyOf(neighbors, arcs));
        }
    }
}
