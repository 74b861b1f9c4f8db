package org.milepost.internal.hierarchy;

import java.util.Arrays;

/**
 * What each shortcut costs in one direction, up or down, and how it unpacks in that direction: into one input edge, or
 * into the two shortcuts that join a lower node to its tail and to its head.
 */
public final class ShortcutWeights {
    static final int BYTES_PER_ARC = 16;

    /** Infinite where the direction is impassable. */
    final double[] arcToCost;

    /**
     * Two ints in one long, so that unpacking takes one cache miss a shortcut. They are the lower node's shortcuts to
     * the tail and to the head, or else the complemented input edges that lead up and down.
     */
    final long[] arcToParts;

    ShortcutWeights(int arcCount) {
        arcToCost = new double[arcCount];
        arcToParts = new long[arcCount];
        Arrays.fill(arcToCost, Double.POSITIVE_INFINITY);
        Arrays.fill(arcToParts, -1);
    }

    /** In the units of the {@link WeightProfile}. */
    public double cost(int arc) {
        return arcToCost[arc];
    }

    static long pack(int first, int second) {
        return (long) first << 32 | Integer.toUnsignedLong(second);
    }

    static int first(long parts) {
        return (int) (parts >> 32);
    }

    static int second(long parts) {
        return (int) parts;
    }
}
