package org.milepost.internal.disk.store;

/** Fields as longs that sort as their values do. */
public final class Records {
    private Records() {}

    public static long key(double weight) {
        return flipIfNegative(Double.doubleToLongBits(weight));
    }

    public static double weight(long key) {
        return Double.longBitsToDouble(flipIfNegative(key));
    }

    private static long flipIfNegative(long bits) {
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }
}
