package org.milepost.internal.oracle.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * Straight distances between a graph's nodes. A node without a position borrows that of the nearest one that has one, by
 * hops: any positions give a sound estimate, but one far from its neighbours would make it useless. Immutable.
 */
final class Chords {
    /** Squares of larger numbers could overflow. */
    private static final double MAX_COORDINATE = 1e150;

    private final Places places;
    private final int unplacedCount;
    private final double longest;

    Chords(Graph graph, Places given, Work work) {
        int nodeCount = graph.nodeCount();
        work.reserve(predictBytes(nodeCount) + 8L * nodeCount, "the positions of the nodes");
        int[] lender = new int[nodeCount];
        IntArrayList queue = new IntArrayList(nodeCount);
        for (int node = 0; node < nodeCount; node++) {
            work.tick(node);
            lender[node] = isPlaced(given, node) ? node : -1;
            if (lender[node] >= 0) {
                queue.add(node);
            }
        }
        unplacedCount = nodeCount - queue.size();
        for (int next = 0; next < queue.size() && queue.size() < nodeCount; next++) {
            work.tick(next);
            lend(graph.outgoing(), queue.getInt(next), lender, queue);
            lend(graph.incoming(), queue.getInt(next), lender, queue);
        }
        double[] coordinates = new double[Places.AXES * nodeCount];
        Arrays.setAll(
                coordinates,
                i -> lender[i / Places.AXES] < 0 ? 0 : given.coordinate(lender[i / Places.AXES], i % Places.AXES));
        places = new Places(coordinates, given.isGeographic());
        longest = 2
                * Places.AXES
                * Arrays.stream(coordinates).map(Math::abs).max().orElse(0);
        work.release(8L * nodeCount);
    }

    private static boolean isPlaced(Places given, int node) {
        return Earth.norm(given.coordinate(node, 0), given.coordinate(node, 1), given.coordinate(node, 2))
                <= MAX_COORDINATE;
    }

    private static void lend(Adjacency arcs, int node, int[] lender, IntArrayList queue) {
        for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
            if (lender[arcs.neighbor(arc)] < 0) {
                lender[arcs.neighbor(arc)] = lender[node];
                queue.add(arcs.neighbor(arc));
            }
        }
    }

    static long predictBytes(int nodeCount) {
        return (long) Double.BYTES * Places.AXES * nodeCount;
    }

    double between(int a, int b) {
        return places.chord(a, b);
    }

    /** No chord is longer. */
    double longest() {
        return longest;
    }

    int unplacedCount() {
        return unplacedCount;
    }
}
