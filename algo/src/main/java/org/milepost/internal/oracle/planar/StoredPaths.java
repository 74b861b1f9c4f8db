package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.milepost.internal.graph.IntRows;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * Paths from stored parents, for {@link PlanarReachability} (Bjerg and Laursen, 2004).
 *
 * <p>Beside each slot of a label lies the edge by which the sweep found the node, which is the first step towards that
 * slot. A path follows those edges from the source to a separator path, runs along it, and leaves it by the target's
 * edges in reverse. The graph is acyclic, so the path is simple. This doubles the labels. A step reads one edge, after a
 * binary search in one label, whatever the node's degree. Immutable.
 */
final class StoredPaths {
    /** The edge of a node that is at its slot. */
    static final int ARRIVED = -1;

    /** One direction of the labels: each node's slots in rising order, and an edge for each. */
    @SuppressWarnings("ArrayRecordComponent")
    record Parents(int[][] slots, int[][] edges) {
        /** Adds the edges between a node and one of its slots, and returns the slot's node. */
        int climb(int node, int slot, IntBinaryOperator otherEnd, IntArrayList path, Work work) {
            for (int at = node; ; ) {
                work.tick(path.size());
                int edge = edges[at][Arrays.binarySearch(slots[at], slot)];
                if (edge == ARRIVED) {
                    return at;
                }
                path.add(edge);
                at = otherEnd.applyAsInt(edge, at);
            }
        }
    }

    private final Parents toSlots;
    private final Parents fromSlots;
    private final int[] slotToEdge;

    StoredPaths(Parents toSlots, Parents fromSlots, SeparatorPaths paths) {
        this.toSlots = toSlots;
        this.fromSlots = fromSlots;
        slotToEdge = paths.slotToEdge.toIntArray();
    }

    /** The edges of a path, for a {@link PlanarReachability#meeting}. {@code otherEnd} takes an edge and one end. */
    IntArrayList path(int source, int target, long meeting, IntBinaryOperator otherEnd, Work work) {
        IntArrayList edges = new IntArrayList();
        IntArrayList lastFirst = new IntArrayList();
        int slot = PlanarReachability.entrySlot(meeting);
        int at = toSlots.climb(source, slot, otherEnd, edges, work);
        int exit = fromSlots.climb(target, PlanarReachability.exitSlot(meeting), otherEnd, lastFirst, work);
        while (at != exit) {
            work.tick(edges.size());
            int edge = slotToEdge[++slot];
            edges.add(edge);
            at = otherEnd.applyAsInt(edge, at);
        }
        while (!lastFirst.isEmpty()) {
            edges.add(lastFirst.popInt());
        }
        return edges;
    }

    /** Without the slots, which belong to the labels. */
    long sizeInBytes() {
        return IntRows.sizeInBytes(toSlots.edges()) + IntRows.sizeInBytes(fromSlots.edges()) + Bytes.of(slotToEdge);
    }
}
