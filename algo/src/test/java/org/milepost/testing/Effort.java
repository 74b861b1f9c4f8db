package org.milepost.testing;

/** How many random cases a test runs. */
public final class Effort {
    private Effort() {}

    /** The second number under {@code -Dmilepost.slow}. */
    public static int cases(int quick, int slow) {
        return Boolean.getBoolean("milepost.slow") ? slow : quick;
    }
}
