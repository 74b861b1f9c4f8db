package org.milepost.internal.disk;

/** Fields as longs that sort as their values do. */
final class Records {
    private Records() {}

    static long key(double weight) {
        return flipIfNegative(Double.doubleToLongBits(weight));
    }

    static double weight(long key) {
        return Double.longBitsToDouble(flipIfNegative(key));
    }

    private static long flipIfNegative(long bits) {
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }
}
