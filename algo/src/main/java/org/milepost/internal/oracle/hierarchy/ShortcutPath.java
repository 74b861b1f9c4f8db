package org.milepost.internal.oracle.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;

/** A path as a list of shortcuts, each walked up or down, and its expansion into input edges. Serves one thread. */
public final class ShortcutPath {
    /** A step is a shortcut or an input edge, shifted left to make room for these two flags. */
    private static final long DOWNWARD = 1;

    private static final long INPUT_EDGE = 2;
    private static final int FLAG_BITS = 2;

    /** Below this share of the distance, an edge may form a cycle that costs nothing. */
    static final double NEGLIGIBLE_SHARE = 1e-12;

    private final Hierarchy hierarchy;
    private final long[][] partsByDirection;
    private long[] steps = new long[64];
    private long[] expanded = new long[64];
    private int size;

    public ShortcutPath(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        partsByDirection = new long[][] {
            hierarchy.weights(Direction.OUTGOING).arcToParts, hierarchy.weights(Direction.INCOMING).arcToParts
        };
    }

    public int size() {
        return size;
    }

    /** Appends a shortcut, walked up if {@code OUTGOING} and down otherwise. */
    public void add(int arc, Direction direction) {
        steps = LongArrays.grow(steps, size + 1);
        steps[size++] = (long) arc << FLAG_BITS | (direction == Direction.OUTGOING ? 0 : DOWNWARD);
    }

    /** Reverses the order of the steps from {@code from} on. */
    public void reverseFrom(int from) {
        LongArrays.reverse(steps, from, size);
    }

    /** Turns the steps into a simple route, and empties this path. */
    public Route unpack(int source, double distance, Work work) {
        while (expandOnce()) {
            work.tick(size);
        }
        int[] edges = new int[size];
        for (int i = 0; i < size; i++) {
            edges[i] = (int) (steps[i] >> FLAG_BITS);
        }
        size = 0;
        GraphView graph = hierarchy.weighedGraph();
        boolean mayLoop = graph.minWeight() <= NEGLIGIBLE_SHARE * distance;
        return new Route(distance, mayLoop ? Route.withoutCycles(graph, source, IntArrayList.wrap(edges)) : edges);
    }

    /** Expands every shortcut by one level. Unlike in a depth-first expansion, the cache misses then overlap. */
    private boolean expandOnce() {
        expanded = LongArrays.grow(expanded, 2 * size, 0);
        long[] from = steps;
        long[] to = expanded;
        int count = 0;
        for (int i = 0; i < size; i++) {
            long step = from[i];
            if ((step & INPUT_EDGE) != 0) {
                to[count++] = step;
                continue;
            }
            int downward = (int) (step & DOWNWARD);
            long parts = Long.rotateLeft(partsByDirection[downward][(int) (step >> FLAG_BITS)], 32 * downward);
            long first = IntPairs.major(parts);
            if (first < 0) {
                to[count++] = ~first << FLAG_BITS | INPUT_EDGE;
            } else {
                // Either way the detour first goes down to the lower node, then up from it.
                to[count++] = first << FLAG_BITS | DOWNWARD;
                to[count++] = (long) IntPairs.minor(parts) << FLAG_BITS;
            }
        }
        boolean grew = count > size;
        steps = to;
        expanded = from;
        size = count;
        return grew;
    }
}
