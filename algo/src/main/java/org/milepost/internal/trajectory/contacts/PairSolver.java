package org.milepost.internal.trajectory.contacts;

import org.milepost.internal.trajectory.tracks.Tracks;

/**
 * Solves when two lives are within a distance. Between consecutive fixes of either, their offset is linear in time, so
 * they link and unlink at most once. Whether they are linked is decided once at each such breakpoint, and the pieces on
 * both sides obey that, so rounding cannot open a gap at a fix. An instance serves one thread.
 */
final class PairSolver {
    interface Sink {
        void contact(int first, int second, double start, double end);
    }

    /** Each round shrinks the error by about the squared angle that the distance spans on the Earth. */
    private static final int MAX_REFINEMENTS = 6;

    private final Tracks tracks;
    private final Reach reach;
    private final Sink sink;
    /** A distance this near the reach cannot be told from it, and counts as inside. */
    private final double error;
    /** Only for a squared distance between these two must the reach be worked out. */
    private final double alwaysInside;

    private final double possiblyInside;
    private final double[] here = new double[3];
    private final double[] there = new double[3];

    private long pieces;

    PairSolver(Tracks tracks, Reach reach, Sink sink) {
        this.tracks = tracks;
        this.reach = reach;
        this.sink = sink;
        error = tracks.distanceError();
        alwaysInside = square(reach.least() + error);
        possiblyInside = square(reach.greatest() + error);
    }

    /** How many linear pieces this has solved. */
    long pieces() {
        return pieces;
    }

    /**
     * Reports, in order, the contacts on all pieces that meet {@code [from, until]}. The pieces are never cut to that
     * range, so a contact's times do not depend on it.
     *
     * @param firstFix a fix of the first life that is not after {@code from}, or its first fix; likewise the second
     */
    void solve(int first, int second, int firstFix, int secondFix, double from, double until) {
        double begin = Math.max(from, Math.max(tracks.time(firstFix), tracks.time(secondFix)));
        double end = Math.min(until, Math.min(tracks.death(first), tracks.death(second)));
        if (begin > end) {
            return;
        }
        int i = advance(first, firstFix, begin);
        int j = advance(second, secondFix, begin);
        double time = Math.max(tracks.time(i), tracks.time(j));
        double finish = Math.min(tracks.death(first), tracks.death(second));
        measure(i, j, time);
        double x = here[0];
        double y = here[1];
        double z = here[2];
        boolean inside = isInside(x * x + y * y + z * z, i, j, time);
        double linkedSince = time;
        for (boolean more = time < finish; more; more = time < end) {
            double next = Math.min(tracks.time(i + 1), tracks.time(j + 1));
            int fromI = i;
            int fromJ = j;
            pieces++;
            i += tracks.time(i + 1) == next ? 1 : 0;
            j += tracks.time(j + 1) == next ? 1 : 0;
            measure(i, j, next);
            boolean insideNext = isInside(here[0] * here[0] + here[1] * here[1] + here[2] * here[2], i, j, next);
            double dx = here[0] - x;
            double dy = here[1] - y;
            double dz = here[2] - z;
            double approach = -(x * dx + y * dy + z * dz);
            double speed = dx * dx + dy * dy + dz * dz;
            if (inside != insideNext || (!inside && approach > 0 && approach < speed)) {
                // Measuring from the closest approach avoids the cancellation in the textbook discriminant.
                double closest = speed == 0 ? 0 : approach / speed;
                double miss = square(x + closest * dx) + square(y + closest * dy) + square(z + closest * dz);
                boolean passes = !inside && !insideNext && isInside(miss, fromI, fromJ, between(time, next, closest));
                if (insideNext || passes) {
                    linkedSince = crossing(fromI, fromJ, time, next, closest, miss, speed, -1);
                }
                if (inside || passes) {
                    double linkedUntil = crossing(fromI, fromJ, time, next, closest, miss, speed, 1);
                    sink.contact(first, second, linkedSince, linkedUntil);
                }
            }
            x = here[0];
            y = here[1];
            z = here[2];
            inside = insideNext;
            time = next;
        }
        if (inside) {
            sink.contact(first, second, linkedSince, time);
        }
    }

    private boolean isInside(double squared, int firstFix, int secondFix, double time) {
        return squared <= possiblyInside
                && (squared <= alwaysInside || squared <= square(reach.at(firstFix, secondFix, time) + error));
    }

    /**
     * When a piece meets the reach, before ({@code side} -1) or after (1) its closest approach. A reach that changes
     * with height is taken again at each estimate.
     */
    private double crossing(
            int firstFix, int secondFix, double from, double to, double closest, double miss, double speed, int side) {
        double limit = reach.at(firstFix, secondFix, between(from, to, closest));
        for (int round = 0; ; round++) {
            boolean enters = miss < square(Math.max(0, limit - error)) && speed > 0;
            double time = between(from, to, closest + side * (enters ? Math.sqrt((limit * limit - miss) / speed) : 0));
            double refined = reach.at(firstFix, secondFix, time);
            if (refined == limit || round == MAX_REFINEMENTS) {
                return time;
            }
            limit = refined;
        }
    }

    private int advance(int life, int fix, double time) {
        int at = fix;
        while (at < tracks.lastFix(life) && tracks.time(at + 1) <= time) {
            at++;
        }
        return at;
    }

    /** Leaves the offset between the two in {@link #here}. */
    private void measure(int firstFix, int secondFix, double time) {
        tracks.locate(firstFix, time, here);
        tracks.locate(secondFix, time, there);
        here[0] -= there[0];
        here[1] -= there[1];
        here[2] -= there[2];
    }

    private static double square(double value) {
        return value * value;
    }

    private static double between(double from, double to, double share) {
        return share >= 1 ? to : Math.min(to, from + Math.max(0, share) * (to - from));
    }
}
