package org.milepost.internal.oracle.thin;

/** Compares sums as if they were not rounded. A tie that rounding made would send the halving search the wrong way. */
final class Sums {
    private Sums() {}

    /** Whether a + b is less than c + d. */
    static boolean isLess(double a, double b, double c, double d) {
        double left = a + b;
        double right = c + d;
        return left < right || (left == right && roundedAway(a, b) < roundedAway(c, d));
    }

    /** Knuth's two-sum. */
    private static double roundedAway(double a, double b) {
        double sum = a + b;
        double keptOfB = sum - a;
        return (a - (sum - keptOfB)) + (b - keptOfB);
    }
}
