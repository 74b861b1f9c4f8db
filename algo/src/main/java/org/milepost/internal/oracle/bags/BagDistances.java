package org.milepost.internal.oracle.bags;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * The true distance between any two members of a bag, by the perfect customization of Dibbelt, Strasser and Wagner (2014).
 * A pass upwards finds the best paths through earlier nodes, and a pass downwards those through later ones. For width w it
 * takes O(nw²) time and O(nw) space.
 */
final class BagDistances {
    private final BagTree bags;
    private final int[] firstArc;

    /** From a rank to its later neighbours, and back. One array if the weights are symmetric. */
    private final double[] up;

    private final double[] down;

    BagDistances(Graph graph, WeightProfile profile, BagTree bags, Work work) {
        this.bags = bags;
        int count = bags.nodeCount();
        long arcs = IntStream.range(0, count).mapToLong(bags::laterCount).sum();
        if (arcs > Growth.MAX_ARRAY_LENGTH) {
            throw new TooLargeException(
                    "Its bags hold " + arcs + " pairs of nodes.", "Choose a method that does not rely on small bags.");
        }
        work.reserve(4L * count + arcs * Double.BYTES * profile.directions(), "the distances within bags");
        firstArc = new int[count + 1];
        for (int rank = 0; rank < count; rank++) {
            firstArc[rank + 1] = firstArc[rank] + bags.laterCount(rank);
        }
        up = new double[(int) arcs];
        Arrays.fill(up, Double.POSITIVE_INFINITY);
        down = profile.symmetric() ? up : up.clone();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            double units = profile.units(graph.weight(edge));
            graph.forEachArc(edge, (tail, head) -> {
                int from = bags.rank(tail);
                int to = bags.rank(head);
                lower(from < to ? up : down, arc(from, to), units);
            });
        }
        work.phase("measuring within bags", 2L * count);
        for (int rank = 0; rank < count; rank++) {
            work.step(rank);
            forEachTriangle(rank, this::goThroughEarliest, work);
        }
        for (int rank = count - 1; rank >= 0; rank--) {
            work.step(rank);
            forEachTriangle(rank, this::goThroughLater, work);
        }
    }

    /** Is given the arcs from a rank to two later neighbours, the earlier one first, and the arc between those. */
    private interface Triangle {
        void visit(int toMiddle, int toTop, int across);
    }

    private void forEachTriangle(int rank, Triangle triangle, Work work) {
        int count = bags.laterCount(rank);
        for (int i = 0; i < count; i++) {
            work.tick((long) firstArc[rank] + i);
            int middle = bags.later(rank, i);
            int across = 0;
            for (int j = i + 1; j < count; j++) {
                while (bags.later(middle, across) != bags.later(rank, j)) {
                    across++;
                }
                triangle.visit(firstArc[rank] + i, firstArc[rank] + j, firstArc[middle] + across);
            }
        }
    }

    private void goThroughEarliest(int toMiddle, int toTop, int across) {
        lower(up, across, down[toMiddle] + up[toTop]);
        lower(down, across, down[toTop] + up[toMiddle]);
    }

    private void goThroughLater(int toMiddle, int toTop, int across) {
        lower(up, toTop, up[toMiddle] + up[across]);
        lower(up, toMiddle, up[toTop] + down[across]);
        lower(down, toTop, down[across] + down[toMiddle]);
        lower(down, toMiddle, up[across] + down[toTop]);
    }

    private static void lower(double[] costs, int arc, double cost) {
        if (cost < costs[arc]) {
            costs[arc] = cost;
        }
    }

    private int arc(int a, int b) {
        return firstArc[Math.min(a, b)] + bags.laterIndex(Math.min(a, b), Math.max(a, b));
    }

    /** From a rank to another of one bag, or with {@code INCOMING} from the other. */
    double between(int rank, int other, Direction direction) {
        if (rank == other) {
            return 0;
        }
        return ((rank < other) == (direction == Direction.OUTGOING) ? up : down)[arc(rank, other)];
    }
}
