package org.milepost.internal.trajectory.companions;

import java.io.Serializable;

/** The sum of some disjoint intervals. They must be added in order of time, for the rounding to be the same everywhere. */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    private double length;
    int count;
    double start = Double.POSITIVE_INFINITY;
    double end = Double.NEGATIVE_INFINITY;

    public void add(double from, double to) {
        length += to - from;
        count++;
        start = Math.min(start, from);
        end = Math.max(end, to);
    }

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    /** For the contacts of two entities, given when each is present. */
    public double shareOf(Tally first, Tally second) {
        double longer = Math.max(first.length, second.length);
        double share = longer > 0 ? length / longer : (double) count / Math.max(first.count, second.count);
        return share > 1 - Companions.SHARE_ROUNDING ? 1 : share;
    }
}
