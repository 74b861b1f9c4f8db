package org.milepost.internal.graph;

/** Two ints in one long, as a key to hash or to sort by. */
public final class IntPairs {
    private IntPairs() {}

    /** Sorts by {@code major}, then by {@code minor} as an unsigned number. */
    public static long of(int major, int minor) {
        return (long) major << 32 | Integer.toUnsignedLong(minor);
    }

    public static int major(long pair) {
        return (int) (pair >> 32);
    }

    public static int minor(long pair) {
        return (int) pair;
    }

    /** The same key in either order: the lower number first. */
    public static long unordered(int a, int b) {
        return of(Math.min(a, b), Math.max(a, b));
    }
}
