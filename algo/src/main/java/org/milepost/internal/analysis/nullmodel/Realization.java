package org.milepost.internal.analysis.nullmodel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Some simple connected graph with given degrees, or an error that says why there is none. The construction of Havel
 * (1955) and Hakimi (1962) meets the degrees, and edge swaps then join its components, in O(m + n log n) time.
 */
final class Realization {
    private Realization() {}

    /** The two ends of each edge, one after the other. */
    static int[] of(int[] degrees, Work work) {
        long sum = check(degrees);
        work.reserve(8 * sum + 32L * degrees.length, "the random graph");
        int[] ends = havelHakimi(degrees, (int) sum, work);
        connect(ends, degrees.length, work);
        return ends;
    }

    private static long check(int[] degrees) {
        int count = degrees.length;
        for (int node = 0; node < count; node++) {
            if (degrees[node] >= count || degrees[node] < Math.min(1, count - 1)) {
                throw new MilepostException("degrees[" + node + "] is " + degrees[node]
                        + ", but in a simple connected graph of " + count + " nodes each has from "
                        + Math.min(1, count - 1) + " to " + (count - 1) + " neighbours. Correct it.");
            }
        }
        long sum = Arrays.stream(degrees).asLongStream().sum();
        if (sum % 2 != 0) {
            throw new MilepostException("The degrees add up to " + sum
                    + ", which is odd, but every edge has two ends. Change one degree by 1.");
        }
        if (sum / 2 < count - 1) {
            throw new MilepostException("The degrees give " + sum / 2 + " edges, but it takes " + (count - 1)
                    + " to connect " + count + " nodes. Raise some.");
        }
        if (sum > Growth.MAX_ARRAY_LENGTH) {
            throw new TooLargeException(
                    "The degrees add up to " + sum + ", and the limit is " + Growth.MAX_ARRAY_LENGTH + ".",
                    "Lower them.");
        }
        return sum;
    }

    /** Joins the neediest node to the next neediest. Among equals it takes the last, which keeps the list sorted. */
    private static int[] havelHakimi(int[] degrees, int sum, Work work) {
        int count = degrees.length;
        int[] nodes = Buckets.sort(IntStream.range(0, count).toArray(), count, node -> count - 1 - degrees[node]);
        int[] need = Arrays.stream(nodes).map(node -> degrees[node]).toArray();
        int[] ends = new int[sum];
        for (int at = 0, filled = 0; filled < sum; at++) {
            int last = at + need[at];
            if (last >= count || need[last] == 0) {
                throw new MilepostException(
                        "No simple graph has these degrees: the largest, such as degrees[" + nodes[at] + "] = "
                                + degrees[nodes[at]]
                                + ", need more neighbours than the others can supply. Lower the largest, or raise the smallest.");
            }
            int tieStart = firstBelow(need, at + 1, need[last] + 1);
            int shift = firstBelow(need, last, need[last]) - 1 - last;
            for (int i = at + 1; i <= last; i++) {
                work.tick(filled / 2);
                int partner = i < tieStart ? i : i + shift;
                need[partner]--;
                ends[filled++] = nodes[at];
                ends[filled++] = nodes[partner];
            }
        }
        return ends;
    }

    private static int firstBelow(int[] descending, int from, int bound) {
        int low = from;
        for (int high = descending.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (descending[middle] < bound) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Swaps a spare edge of the connected part with a tree edge of another. Parts that bring spare edges go first. */
    private static void connect(int[] ends, int nodeCount, Work work) {
        DisjointSets parts = new DisjointSets(nodeCount);
        BitSet inTree = new BitSet();
        int edgeCount = ends.length / 2;
        for (int edge = 0; edge < edgeCount; edge++) {
            work.tick(edge);
            inTree.set(edge, parts.unite(ends[2 * edge], ends[2 * edge + 1]));
        }
        int[] treeEdge = new int[nodeCount];
        inTree.stream().forEach(edge -> treeEdge[parts.find(ends[2 * edge])] = edge);
        Buckets spare = Buckets.of(nodeCount, edgeCount, edge -> inTree.get(edge) ? -1 : parts.find(ends[2 * edge]));
        int[] roots = IntStream.range(0, nodeCount)
                .filter(node -> parts.find(node) == node)
                .toArray();
        int[] order = Buckets.sort(roots, 2, root -> spare.begin(root) < spare.end(root) ? 0 : 1);
        IntArrayList available = new IntArrayList();
        for (int i = 0; i < order.length; i++) {
            work.tick(i);
            if (i > 0) {
                IntArrays.swap(ends, 2 * available.popInt(), 2 * treeEdge[order[i]]);
            }
            spare.stream(order[i]).forEach(available::add);
        }
    }
}
