package org.milepost.internal.analysis.nullmodel;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.stream.IntStream;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/** A simple graph whose edges can be swapped. Every end of an edge is a <em>stub</em> that stays with its node. */
final class Wiring {
    static final int BYTES_PER_STUB = 40;

    /** A list of up to this many neighbours is scanned faster than a hash set is asked. */
    private static final int SCANNED_DEGREE = 32;

    private final Skeleton start;
    private final int[] mate;
    private final int[] neighbor;
    private final LongOpenHashSet edgesBetweenHubs = new LongOpenHashSet();
    private final int[] queue;
    private final boolean[] queued;

    Wiring(Skeleton start) {
        this.start = start;
        mate = start.twins();
        neighbor = IntStream.range(0, start.arcCount()).map(start::neighbor).toArray();
        queue = new int[start.nodeCount()];
        queued = new boolean[start.nodeCount()];
        IntStream.range(0, mate.length).forEach(stub -> record(owner(stub), neighbor[stub], true));
    }

    int mate(int stub) {
        return mate[stub];
    }

    int owner(int stub) {
        return neighbor[mate[stub]];
    }

    int neighbor(int stub) {
        return neighbor[stub];
    }

    /** Whether {@link #join} would keep the graph simple. */
    boolean canJoin(int first, int second) {
        return isFree(neighbor[first], neighbor[second]) && isFree(owner(first), owner(second));
    }

    /** Joins two stubs, and their former mates to each other. Joining the first to its former mate undoes it. */
    void join(int first, int second) {
        int a = owner(first);
        int b = neighbor[first];
        int c = owner(second);
        int d = neighbor[second];
        record(a, b, false);
        record(c, d, false);
        link(mate[first], b, mate[second], d);
        link(first, a, second, c);
    }

    private void link(int stub, int node, int otherStub, int otherNode) {
        mate[stub] = otherStub;
        mate[otherStub] = stub;
        neighbor[stub] = otherNode;
        neighbor[otherStub] = node;
        record(node, otherNode, true);
    }

    private void record(int a, int b, boolean present) {
        if (Math.min(start.degree(a), start.degree(b)) <= SCANNED_DEGREE) {
            return;
        }
        if (present) {
            edgesBetweenHubs.add(IntPairs.unordered(a, b));
        } else {
            edgesBetweenHubs.remove(IntPairs.unordered(a, b));
        }
    }

    private boolean isFree(int a, int b) {
        int lesser = start.degree(a) < start.degree(b) ? a : b;
        if (start.degree(lesser) > SCANNED_DEGREE) {
            return a != b && !edgesBetweenHubs.contains(IntPairs.unordered(a, b));
        }
        for (int stub = start.begin(lesser); stub < start.end(lesser); stub++) {
            if (neighbor[stub] == (a ^ b ^ lesser)) {
                return false;
            }
        }
        return a != b;
    }

    /** Whether the node's component has at least this many nodes. */
    boolean reaches(int origin, int wanted, Work work) {
        int count = 0;
        queue[count++] = origin;
        queued[origin] = true;
        boolean enough = false;
        for (int head = 0; head < count && !enough; head++) {
            work.tick(head);
            int node = queue[head];
            enough = start.degree(node) + 1 >= wanted;
            for (int stub = start.begin(node); stub < start.end(node) && !enough; stub++) {
                if (!queued[neighbor[stub]]) {
                    queued[neighbor[stub]] = true;
                    queue[count++] = neighbor[stub];
                    enough = count >= wanted;
                }
            }
        }
        while (count > 0) {
            queued[queue[--count]] = false;
        }
        return enough;
    }
}
