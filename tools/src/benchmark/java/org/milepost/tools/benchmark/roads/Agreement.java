package org.milepost.tools.benchmark.roads;

/** Stops the run when two sides differ on a distance, as their times would then mean nothing. */
public final class Agreement {
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private Agreement() {}

    /** Unreachable is infinity. {@code slack} is what the peer may lose by rounding the weights. */
    public static void check(String peer, Object source, Object target, double ours, double theirs, double slack) {
        boolean agree =
                Double.isInfinite(ours) ? ours == theirs : Math.abs(ours - theirs) <= RELATIVE_TOLERANCE * ours + slack;
        if (!agree) {
            throw new IllegalStateException("From junction " + source + " to " + target + " Milepost finds " + ours
                    + " but " + peer + " finds " + theirs + ".");
        }
    }
}
