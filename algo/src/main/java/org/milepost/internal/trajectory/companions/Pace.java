package org.milepost.internal.trajectory.companions;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/**
 * How often entities report, and how fast and far they move, from a seeded sample of their steps.
 *
 * @param interval the median time between fixes; 0 if no life has two
 * @param maxGap a longer pause is unlike the others; infinite if no life has two fixes
 * @param speed the mean over the steps that move; 0 if none does
 * @param maxSpeed infinite if nothing moves
 * @param extent about the width of the area in use
 */
record Pace(double interval, double maxGap, double speed, double maxSpeed, double extent) {
    private static final int SAMPLES = 1 << 16;

    /** Bridges two lost fixes in a row, and keeps clear of the multiples of a regular interval. */
    private static final double GAP_PER_LONG_INTERVAL = 3.5;

    /** A stray fix spoils two steps, so a speed that lasts for three is real. */
    private static final int SUSTAINED_STEPS = 3;

    private static final double SPEED_MARGIN = 3;

    static Pace of(Tracks tracks, Work work) {
        return work.withScratch(64L * Math.min(SAMPLES, tracks.fixCount()), "a sample of the steps", () -> {
            int[] fixes = sample(tracks.fixCount(), SAMPLES);
            int[] stepsLeft = new int[fixes.length];
            for (int i = 0, life = 0; i < fixes.length; i++) {
                while (tracks.lastFix(life) < fixes[i]) {
                    work.tick(life++);
                }
                stepsLeft[i] = tracks.lastFix(life) - fixes[i];
            }
            IntFunction<IntStream> followedBy = steps -> IntStream.range(0, fixes.length)
                    .filter(i -> stepsLeft[i] >= steps)
                    .map(i -> fixes[i]);
            return measure(tracks, followedBy, work);
        });
    }

    private static Pace measure(Tracks tracks, IntFunction<IntStream> followedBy, Work work) {
        double[] intervals = followedBy
                .apply(1)
                .mapToDouble(fix -> tracks.time(fix + 1) - tracks.time(fix))
                .sorted()
                .toArray();
        double maxGap =
                intervals.length == 0 ? Double.POSITIVE_INFINITY : GAP_PER_LONG_INTERVAL * quantile(intervals, 0.9);
        work.checkpoint();
        double[] speeds = positive(followedBy.apply(1).mapToDouble(fix -> speedAfter(tracks, fix)));
        double[] sustained = positive(followedBy
                .apply(SUSTAINED_STEPS)
                .mapToDouble(fix -> IntStream.range(fix, fix + SUSTAINED_STEPS)
                        .mapToDouble(step -> speedAfter(tracks, step))
                        .min()
                        .orElseThrow()));
        double top = sustained.length == 0
                ? quantile(speeds, 1)
                : Math.max(quantile(sustained, 0.999), quantile(speeds, 0.5));
        work.checkpoint();
        return new Pace(
                quantile(intervals, 0.5),
                maxGap,
                Arrays.stream(speeds)
                        .map(speed -> Math.min(speed, top))
                        .average()
                        .orElse(0),
                top == 0 ? Double.POSITIVE_INFINITY : SPEED_MARGIN * top,
                extentOf(tracks, followedBy.apply(0).toArray()));
    }

    private static double speedAfter(Tracks tracks, int fix) {
        double chord = Earth.norm(
                tracks.x(fix + 1) - tracks.x(fix),
                tracks.y(fix + 1) - tracks.y(fix),
                tracks.z(fix + 1) - tracks.z(fix));
        return (tracks.isGeographic() ? Earth.arc(chord) : chord) / (tracks.time(fix + 1) - tracks.time(fix));
    }

    /** Half of an evenly used corridor lies within a quarter of its length from the middle. */
    private static double extentOf(Tracks tracks, int[] fixes) {
        double x = median(fixes, tracks::x);
        double y = median(fixes, tracks::y);
        double z = median(fixes, tracks::z);
        return 4 * median(fixes, fix -> Earth.norm(tracks.x(fix) - x, tracks.y(fix) - y, tracks.z(fix) - z));
    }

    private static double median(int[] fixes, IntToDoubleFunction value) {
        return quantile(Arrays.stream(fixes).mapToDouble(value).sorted().toArray(), 0.5);
    }

    private static double[] positive(DoubleStream values) {
        return values.filter(value -> value > 0).sorted().toArray();
    }

    /** 0 if there are no values. */
    static double quantile(double[] sorted, double share) {
        return sorted.length == 0 ? 0 : sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
    }

    /** Ascending numbers below {@code count}, one from each stratum. A fixed stride could fall in step with the data. */
    static int[] sample(long count, int limit) {
        int size = (int) Math.min(count, limit);
        SplittableRandom random = new SplittableRandom(1);
        int[] sample = new int[size];
        Arrays.setAll(sample, i -> (int) random.nextLong(count * i / size, count * (i + 1) / size));
        return sample;
    }
}
