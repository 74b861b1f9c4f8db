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

    private final Tracks tracks;
    private final Sink sink;
    private final double squaredDistance;
    /** Between these two, a squared distance cannot be told from {@link #squaredDistance}. */
    private final double surelyInside;

    private final double possiblyInside;
    private final double[] here = new double[3];
    private final double[] there = new double[3];

    PairSolver(Tracks tracks, double distance, Sink sink) {
        this.tracks = tracks;
        this.sink = sink;
        squaredDistance = distance * distance;
        surelyInside = Math.pow(Math.max(0, distance - tracks.distanceError()), 2);
        possiblyInside = Math.pow(distance + tracks.distanceError(), 2);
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
        boolean inside = x * x + y * y + z * z <= possiblyInside;
        double linkedSince = time;
        for (boolean more = time < finish; more; more = time < end) {
            double next = Math.min(tracks.time(i + 1), tracks.time(j + 1));
            i += tracks.time(i + 1) == next ? 1 : 0;
            j += tracks.time(j + 1) == next ? 1 : 0;
            measure(i, j, next);
            boolean insideNext = here[0] * here[0] + here[1] * here[1] + here[2] * here[2] <= possiblyInside;
            double dx = here[0] - x;
            double dy = here[1] - y;
            double dz = here[2] - z;
            double approach = -(x * dx + y * dy + z * dz);
            double speed = dx * dx + dy * dy + dz * dz;
            if (inside != insideNext || (!inside && approach > 0 && approach < speed)) {
                // Measuring from the closest approach avoids the cancellation in the textbook discriminant.
                double closest = speed == 0 ? 0 : approach / speed;
                double miss = square(x + closest * dx) + square(y + closest * dy) + square(z + closest * dz);
                double half = miss < surelyInside && speed > 0 ? Math.sqrt((squaredDistance - miss) / speed) : 0;
                if (!inside) {
                    linkedSince = between(time, next, closest - half);
                }
                if (inside || (!insideNext && miss <= possiblyInside)) {
                    sink.contact(first, second, linkedSince, between(time, next, closest + half));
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
