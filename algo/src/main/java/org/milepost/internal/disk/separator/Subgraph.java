package org.milepost.internal.disk.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.milepost.internal.graph.Skeleton;

/**
 * Some edges of a piece in memory, with their nodes numbered from 0.
 *
 * @param nodes the piece's number of each node, sorted
 * @param ends the two nodes of each edge in turn
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Subgraph(int[] nodes, int[] ends) {
    /** The edges {@code order[from..to)} of a piece. */
    static Subgraph of(int[] pieceEnds, int[] order, int from, int to) {
        int[] ends = new int[2 * (to - from)];
        Arrays.setAll(ends, i -> pieceEnds[2 * order[from + i / 2] + i % 2]);
        return new Subgraph(renumber(ends), ends);
    }

    /** Replaces each number by its rank, and returns the numbers by rank. */
    static int[] renumber(int[] ends) {
        int[] sorted = ends.clone();
        IntArrays.radixSort(sorted);
        int count = 0;
        for (int node : sorted) {
            if (count == 0 || sorted[count - 1] != node) {
                sorted[count++] = node;
            }
        }
        int[] nodes = Arrays.copyOf(sorted, count);
        Arrays.setAll(ends, i -> Arrays.binarySearch(nodes, ends[i]));
        return nodes;
    }

    int edgeCount() {
        return ends.length / 2;
    }

    Skeleton skeleton() {
        return Skeleton.ofEdges(nodes.length, IntArrayList.wrap(ends));
    }
}
