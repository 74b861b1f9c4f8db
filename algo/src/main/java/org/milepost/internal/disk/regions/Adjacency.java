package org.milepost.internal.disk.regions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.IntPairs;

/** The arcs of one region in one direction, in arrays that serve region after region. Local numbers rise with the nodes. */
final class Adjacency {
    static final int BYTES_PER_NODE = 8;
    static final int BYTES_PER_ARC = 16;

    /** A node, and the end of its arcs. */
    private final long[] nodes;
    /** Two longs each: the local head with the edge, and the weight. */
    private final long[] arcs;

    private int nodeCount;
    private int arcCount;

    Adjacency(Shape shape) {
        nodes = new long[shape.maxNodes()];
        arcs = new long[2 * shape.maxArcs()];
    }

    static long bytes(Shape shape) {
        return (long) BYTES_PER_NODE * shape.maxNodes() + (long) BYTES_PER_ARC * shape.maxArcs();
    }

    int nodeCount() {
        return nodeCount;
    }

    int arcCount() {
        return arcCount;
    }

    int node(int local) {
        return IntPairs.major(nodes[local]);
    }

    /** The node must be in the region. */
    int local(int node) {
        int found = Arrays.binarySearch(nodes, 0, nodeCount, IntPairs.of(node, 0));
        return found >= 0 ? found : ~found;
    }

    int firstArc(int local) {
        return local == 0 ? 0 : endArc(local - 1);
    }

    int endArc(int local) {
        return IntPairs.minor(nodes[local]);
    }

    int head(int arc) {
        return IntPairs.major(arcs[2 * arc]);
    }

    int edge(int arc) {
        return IntPairs.minor(arcs[2 * arc]);
    }

    double weight(int arc) {
        return Double.longBitsToDouble(arcs[2 * arc + 1]);
    }

    void read(Pages file, Layout.Header header, Direction direction) {
        nodeCount = header.nodes();
        arcCount = header.arcs();
        long start = header.side(direction).lists();
        file.read(start, nodes, nodeCount);
        file.read(start + nodeCount, arcs, 2 * arcCount);
    }

    /** Returns where it starts. */
    long write(Appender out) {
        long start = out.position();
        out.add(nodes, nodeCount);
        out.add(arcs, 2 * arcCount);
        return start;
    }

    /** Starts a region without arcs. Follow with {@link #addArc}, by tail and head, and then {@link #finish}. */
    void start(int[] sortedNodes) {
        nodeCount = sortedNodes.length;
        arcCount = 0;
        for (int local = 0; local < nodeCount; local++) {
            nodes[local] = IntPairs.of(sortedNodes[local], 0);
        }
    }

    void addArc(int tail, int head, double weight, int edge) {
        nodes[local(tail)]++;
        put(arcCount++, local(head), weight, edge);
    }

    /** Turns the counts of arcs into their ends. */
    void finish() {
        for (int local = 1; local < nodeCount; local++) {
            nodes[local] += endArc(local - 1);
        }
    }

    void reverse(Adjacency forward) {
        nodeCount = forward.nodeCount;
        arcCount = forward.arcCount;
        for (int local = 0; local < nodeCount; local++) {
            nodes[local] = IntPairs.of(forward.node(local), 0);
        }
        // Each list first gets its start, which filling it moves to its end.
        for (int arc = 0; arc < arcCount; arc++) {
            if (forward.head(arc) + 1 < nodeCount) {
                nodes[forward.head(arc) + 1]++;
            }
        }
        finish();
        for (int tail = 0; tail < nodeCount; tail++) {
            for (int arc = forward.firstArc(tail); arc < forward.endArc(tail); arc++) {
                put(IntPairs.minor(nodes[forward.head(arc)]++), tail, forward.weight(arc), forward.edge(arc));
            }
        }
    }

    /** Whether the two have the same arcs and weights, whatever their edges. */
    boolean measuresLike(Adjacency other) {
        return Arrays.equals(nodes, 0, nodeCount, other.nodes, 0, other.nodeCount)
                && IntStream.range(0, arcCount)
                        .allMatch(arc -> head(arc) == other.head(arc) && weight(arc) == other.weight(arc));
    }

    private void put(int arc, int head, double weight, int edge) {
        arcs[2 * arc] = IntPairs.of(head, edge);
        arcs[2 * arc + 1] = Double.doubleToRawLongBits(weight);
    }
}
