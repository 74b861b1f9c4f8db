package org.milepost.internal.graph.separator;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import org.milepost.internal.graph.Skeleton;

/**
 * Orders a tiny part by the minimum degree rule (Tinney and Walker, 1967), on bit sets, in O(k²) time for k nodes once
 * their edges are read. Unlike a cut, it sees the separators around the part, and so makes fewer shortcuts to them.
 * The height of a node's subtree counts against it, which keeps the elimination tree shallow.
 */
final class MinimumDegree {
    static final int MAX_NODES = Long.SIZE;

    /** One more neighbour is as bad as this many more levels below a node. */
    private static final int LEVELS_PER_NEIGHBOR = 2;

    private MinimumDegree() {}

    /** Reorders the {@code count} nodes that stand in {@code order} from {@code offset}. */
    static void reorder(Skeleton graph, int[] order, int offset, int count) {
        int[] nodes = Arrays.copyOfRange(order, offset, offset + count);
        long[] inner = new long[count];
        long[] outer = new long[count];
        readEdges(graph, nodes, inner, outer);
        int[] height = new int[count];
        long remaining = -1L >>> (Long.SIZE - count);
        for (int rank = 0; rank < count; rank++) {
            int next = cheapest(remaining, inner, outer, height);
            order[offset + rank] = nodes[next];
            remaining &= ~(1L << next);
            for (long rest = inner[next]; rest != 0; rest &= rest - 1) {
                int neighbor = Long.numberOfTrailingZeros(rest);
                inner[neighbor] = (inner[neighbor] | inner[next]) & remaining & ~(1L << neighbor);
                outer[neighbor] |= outer[next];
                height[neighbor] = Math.max(height[neighbor], height[next] + 1);
            }
        }
    }

    /** Beyond 64 outer neighbours, some share a bit. That only blurs the degrees. */
    private static void readEdges(Skeleton graph, int[] nodes, long[] inner, long[] outer) {
        Int2IntOpenHashMap nodeToIndex = new Int2IntOpenHashMap(2 * nodes.length);
        nodeToIndex.defaultReturnValue(-1);
        for (int i = 0; i < nodes.length; i++) {
            nodeToIndex.put(nodes[i], i);
        }
        for (int i = 0; i < nodes.length; i++) {
            for (int arc = graph.begin(nodes[i]), end = graph.end(nodes[i]); arc < end; arc++) {
                int index = nodeToIndex.get(graph.neighbor(arc));
                if (index < 0) {
                    index = nodeToIndex.size();
                    nodeToIndex.put(graph.neighbor(arc), index);
                }
                (index < nodes.length ? inner : outer)[i] |= 1L << (index % Long.SIZE);
            }
        }
    }

    private static int cheapest(long remaining, long[] inner, long[] outer, int[] height) {
        int cheapest = -1;
        int least = Integer.MAX_VALUE;
        for (long rest = remaining; rest != 0; rest &= rest - 1) {
            int node = Long.numberOfTrailingZeros(rest);
            int cost = LEVELS_PER_NEIGHBOR * (Long.bitCount(inner[node]) + Long.bitCount(outer[node])) + height[node];
            if (cost < least) {
                least = cost;
                cheapest = node;
            }
        }
        return cheapest;
    }
}
