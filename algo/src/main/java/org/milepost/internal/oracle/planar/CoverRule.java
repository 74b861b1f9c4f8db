package org.milepost.internal.oracle.planar;

/**
 * How closely a node's connections must approximate its distance from every place on a separator path. The allowed error
 * is spent twice, in finding connections and in thinning them.
 *
 * @param symmetric the path can be walked both ways, and the errors are relative
 * @param scale for directed graphs, only distances up to this matter, and the errors are fractions of it
 */
record CoverRule(boolean symmetric, double scale, double error) {
    /** Lengths are stored with 21 significant bits, rounded up. */
    private static final double STORAGE_ERROR = 1e-6;

    /** Both halves of a route err in proportion to their own lengths, so each may use all of epsilon. */
    static CoverRule symmetric(double epsilon) {
        return new CoverRule(true, Double.POSITIVE_INFINITY, Math.sqrt(1 + epsilon - 4 * STORAGE_ERROR) - 1);
    }

    /**
     * Two halves, each with two errors, must stay within epsilon times half the scale. The source splits epsilon twice as
     * generously, which breaks its bound.
     */
    static CoverRule directed(double epsilon, double scale) {
        return new CoverRule(false, scale, epsilon / 8 - STORAGE_ERROR);
    }

    /**
     * Whether the connections at two places cover all between them. The triangle inequality bounds the distance from any
     * such place from below, so the slack in going by one end bounds the error.
     */
    boolean covers(double fromFirst, double fromSecond, double between) {
        if (!symmetric) {
            return fromFirst > 2 * scale || between + fromSecond <= fromFirst + error * scale;
        }
        return between - Math.abs(fromFirst - fromSecond)
                <= error * Math.max(0, (fromFirst + fromSecond - between) / 2);
    }

    /** Whether a connection of this length may give way to a detour of that one. */
    boolean allows(double length, double detour) {
        return detour <= length + error * (symmetric ? length : scale);
    }
}
