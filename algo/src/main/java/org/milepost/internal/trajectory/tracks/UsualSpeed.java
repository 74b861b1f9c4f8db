package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.SplittableRandom;

/**
 * Estimates how fast the faster entities travel, from a sample of fixed size. A high quantile of single steps would be
 * set by the wild fixes, and a low one by the parked entities. So the high quantile is of <em>sustained</em> speed, the
 * least between any two of a few consecutive fixes: two good fixes among them keep it plausible.
 */
final class UsualSpeed {
    private static final int SAMPLE_SIZE = 1 << 14;
    private static final int WINDOW = 5;
    private static final double HIGH_QUANTILE = 0.999;

    /** A step is part of a spike if the way there and back ends within this share of its length. */
    private static final double SPIKE_SHARE = 0.1;

    private UsualSpeed() {}

    static double of(Tracks tracks) {
        DoubleArrayList sustained = new DoubleArrayList();
        DoubleArrayList single = new DoubleArrayList();
        int stride = 1 + tracks.fixCount() / SAMPLE_SIZE;
        // A fixed stride could fall in step with a timetable.
        SplittableRandom random = new SplittableRandom(0);
        int life = 0;
        for (long start = 0; start + stride <= tracks.fixCount(); start += stride) {
            int fix = (int) start + random.nextInt(stride);
            while (tracks.lastFix(life) < fix) {
                life++;
            }
            int first = tracks.firstFix(life);
            int last = tracks.lastFix(life);
            if (fix < last) {
                if (last - first > 1) {
                    int from = Math.max(first, Math.min(fix, last - WINDOW + 1));
                    addIfMoving(sustained, slowest(tracks, from, Math.min(last, from + WINDOW - 1)));
                }
                if (!isSpike(tracks, fix, first, last)) {
                    addIfMoving(single, speed(tracks, fix, fix + 1));
                }
            }
        }
        // The median step stands in where no journey lasts for a whole window.
        return Math.max(quantile(sustained, HIGH_QUANTILE), quantile(single, 0.5));
    }

    private static void addIfMoving(DoubleArrayList speeds, double speed) {
        if (speed > 0) {
            speeds.add(speed);
        }
    }

    private static double quantile(DoubleArrayList speeds, double share) {
        speeds.sort(null);
        return speeds.isEmpty() ? 0 : speeds.getDouble((int) Math.round(share * (speeds.size() - 1)));
    }

    private static double slowest(Tracks tracks, int first, int last) {
        double slowest = Double.POSITIVE_INFINITY;
        for (int from = first; from < last; from++) {
            for (int to = from + 1; to <= last; to++) {
                slowest = Math.min(slowest, speed(tracks, from, to));
            }
        }
        return slowest;
    }

    private static boolean isSpike(Tracks tracks, int fix, int first, int last) {
        double near = SPIKE_SHARE * length(tracks, fix, fix + 1);
        return (fix > first && length(tracks, fix - 1, fix + 1) < near)
                || (fix + 1 < last && length(tracks, fix, fix + 2) < near);
    }

    private static double speed(Tracks tracks, int from, int to) {
        return length(tracks, from, to) / (tracks.time(to) - tracks.time(from));
    }

    private static double length(Tracks tracks, int from, int to) {
        return SpeedFilter.stepLength(
                tracks.x(from),
                tracks.y(from),
                tracks.z(from),
                tracks.x(to),
                tracks.y(to),
                tracks.z(to),
                tracks.isGeographic());
    }
}
