package org.milepost.internal.trajectory.tracks;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.work.Work;

/**
 * Finds the fewest fixes to drop from a track so that no step is too fast: the maximum physically consistent trajectory
 * of Custers, van de Kerkhof, Meulemans, Speckmann and Staals (2019), under a bound on speed.
 *
 * <p>A fix's <em>level</em> is the number of fixes before it on the longest chain that ends in it. Reaching is
 * transitive, so a fix that is reached from one level is reached from all below, and its own is found by a galloping
 * search from the top, as for a longest increasing subsequence. Of equally long chains the one that travels least wins,
 * which is the one without the spike. A clean track takes O(n), any other O(n log n).
 *
 * <p>That bound holds because only {@link #MAX_RIVALS} fixes of a level are tried. The fixes of a level are all out of
 * each other's reach, so only noise fills one. The result then still keeps to the limit, but may not be the longest.
 */
public final class SpeedFilter {
    private static final int MAX_RIVALS = 128;
    private static final int SUSPECT_FACTOR = 10;
    private static final int BYTES_PER_FIX = 25;
    private static final int NONE = -1;

    private final double[] times;
    private final double[] x;
    private final double[] y;
    private final double @Nullable [] z;
    private final boolean geographic;
    private final double maxSpeed;

    private SpeedFilter(
            double[] times, double[] x, double[] y, double @Nullable [] z, boolean geographic, double maxSpeed) {
        this.times = times;
        this.x = x;
        this.y = y;
        this.z = z;
        this.geographic = geographic;
        this.maxSpeed = maxSpeed;
    }

    /**
     * Which of one entity's first {@code count} fixes to drop.
     *
     * @param times strictly rising
     * @param geographic whether the positions are those of {@link Earth}
     * @param maxSpeed distance per unit of {@code times}
     */
    public static BitSet rejected(
            double[] times,
            double[] x,
            double[] y,
            double @Nullable [] z,
            int count,
            boolean geographic,
            double maxSpeed,
            Work work) {
        SpeedFilter filter = new SpeedFilter(times, x, y, z, geographic, maxSpeed);
        for (int fix = 1; fix < count; fix++) {
            work.tick(fix);
            if (!filter.reaches(fix - 1, fix)) {
                return work.withScratch(
                        (long) BYTES_PER_FIX * count,
                        "applying maxSpeed",
                        () -> filter.new Chains(count).outsideLongest(work));
            }
        }
        return new BitSet();
    }

    /** How fast the faster entities travel, per tick, whatever a few wild fixes say. Zero if nothing travels. */
    public static double usualSpeed(Tracks tracks) {
        return UsualSpeed.of(tracks);
    }

    /** Whether a step is so much faster than {@link #usualSpeed} that one of its ends is probably wrong. */
    public static boolean isSuspect(double speed, double usualSpeed) {
        return speed > SUSPECT_FACTOR * usualSpeed;
    }

    /** For geographic positions, along the surface and counting the climb, as {@code point.distance} measures. */
    public static double stepLength(
            double ax, double ay, double az, double bx, double by, double bz, boolean geographic) {
        double chord = Earth.norm(bx - ax, by - ay, bz - az);
        if (!geographic || chord == 0) {
            return chord;
        }
        double from = Earth.norm(ax, ay, az);
        double to = Earth.norm(bx, by, bz);
        double angle = Math.atan2(
                Earth.norm(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx), ax * bx + ay * by + az * bz);
        return Earth.norm(angle * (from + to) / 2, to - from, 0);
    }

    private double z(int fix) {
        return z == null ? 0 : z[fix];
    }

    private double length(int from, int to, boolean alongSurface) {
        return stepLength(x[from], y[from], z(from), x[to], y[to], z(to), alongSurface);
    }

    /** Allows for rounding, so that steps of 0.1 pass at a limit of 0.1. */
    private boolean reaches(int from, int to) {
        double rounding = 2 * Math.ulp(Math.max(Math.abs(times[from]), Math.abs(times[to])));
        double reach = maxSpeed * (times[to] - times[from] + rounding)
                + 8 * Math.ulp(Math.abs(x[to]) + Math.abs(y[to]) + Math.abs(z(to)));
        // The chord is never longer than the arc, and much cheaper.
        return length(from, to, false) <= reach && (!geographic || length(from, to, true) <= reach);
    }

    /** The best chain that ends in each fix. */
    private final class Chains {
        private final int[] predecessor;
        private final double[] travelled;
        private final int[] earlierOnLevel;
        private final int[] levelToFirst;
        private final int[] levelToLast;
        private int levelCount;

        Chains(int count) {
            predecessor = new int[count];
            travelled = new double[count];
            earlierOnLevel = new int[count];
            levelToFirst = new int[count];
            levelToLast = new int[count];
        }

        BitSet outsideLongest(Work work) {
            int count = predecessor.length;
            for (int fix = 0; fix < count; fix++) {
                work.tick(fix);
                add(fix);
            }
            int end = levelToLast[levelCount - 1];
            for (int rival = end; rival != NONE; rival = earlierOnLevel[rival]) {
                end = travelled[rival] <= travelled[end] ? rival : end;
            }
            BitSet rejected = new BitSet(count);
            rejected.set(0, count);
            for (int fix = end; fix != NONE; fix = predecessor[fix]) {
                rejected.clear(fix);
            }
            return rejected;
        }

        private void add(int fix) {
            int reached = NONE;
            int level = levelCount;
            int from = NONE;
            for (long stride = 1; reached + 1 < level; stride *= 2) {
                int probe = reached == NONE ? (int) Math.max(0, level - stride) : (reached + level) >>> 1;
                int found = bestOnLevel(probe, fix);
                if (found == NONE) {
                    level = probe;
                } else {
                    reached = probe;
                    from = found;
                }
            }
            predecessor[fix] = from;
            travelled[fix] = from == NONE ? 0 : travelled[from] + length(from, fix, false);
            if (level == levelCount) {
                levelToFirst[levelCount++] = fix;
                earlierOnLevel[fix] = NONE;
            } else {
                earlierOnLevel[fix] = levelToLast[level];
            }
            levelToLast[level] = fix;
        }

        /** Tries the latest fixes of the level and its first, which is the good one when noise follows it. */
        private int bestOnLevel(int level, int fix) {
            int best = NONE;
            double least = Double.POSITIVE_INFINITY;
            int rival = levelToLast[level];
            for (int tried = 1; rival != NONE; tried++) {
                if (reaches(rival, fix)) {
                    double total = travelled[rival] + length(rival, fix, false);
                    if (total <= least) {
                        least = total;
                        best = rival;
                    }
                }
                rival = earlierOnLevel[rival];
                if (tried == MAX_RIVALS - 1 && rival != NONE) {
                    rival = levelToFirst[level];
                }
            }
            return best;
        }
    }
}
