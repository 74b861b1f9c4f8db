package org.milepost.internal.oracle.hierarchy;

import org.milepost.internal.graph.IntPairs;

/**
 * What each shortcut costs in one direction, up or down, and how it unpacks in that direction: into one input edge, or
 * into the two shortcuts that join a lower node to its tail and to its head.
 */
public final class ShortcutWeights {
    static final int BYTES_PER_ARC = 16;

    /** The parts of a shortcut that cannot be passed. */
    static final long NO_PARTS = -1;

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
    }

    /** In the units of the {@link WeightProfile}. */
    public double cost(int arc) {
        return arcToCost[arc];
    }

    /**
     * Whether a detour through the lower node that owns {@code toTail} beats a cost and its parts. Ties go to an input
     * edge, then to the lowest node. Otherwise both halves of a shortcut could run through the same zero-weight cycle, and
     * unpacking could take exponential time.
     */
    static boolean beats(double detour, int toTail, double cost, long parts) {
        return detour < cost || (detour == cost && parts >= 0 && toTail > IntPairs.major(parts));
    }
}
