package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.work.Work;

/** Turns raw fixes into {@link Tracks}: sorts them, resolves repeats and conflicts, and ends a life at each long pause. */
public final class TrackCleaner {
    /** What to do when one entity has two positions at one time. First and last mean in the order read. */
    public enum OnConflict {
        FAIL,
        FIRST,
        LAST,
        MEAN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Names an entity at a time as the user would, for errors. */
    public interface Naming {
        String describe(int entity, double time);
    }

    /**
     * How to clean.
     *
     * @param maxGap a longer pause is absence; may be infinite
     */
    public record Rules(boolean geographic, double maxGap, OnConflict onConflict, Naming naming) {}

    /**
     * The tracks, and what was merged to get them.
     *
     * @param repeatedFixes fixes dropped because an identical one was there
     * @param conflicts the times at which an entity had several positions
     */
    public record Cleaned(Tracks tracks, int repeatedFixes, int conflicts) {}

    /** Within this angle of antipodal, rounding would choose the great circle. */
    private static final double ANTIPODAL_MARGIN = 1e-6;

    private final Fixes fixes;
    private final Rules rules;
    private final Work work;
    private final Tracks.Writer writer;
    private int repeatedFixes;
    private int conflicts;

    private TrackCleaner(Fixes fixes, Rules rules, Work work) {
        this.fixes = fixes;
        this.rules = rules;
        this.work = work;
        boolean hasHeight = rules.geographic || fixes.z.doubleStream().anyMatch(z -> z != 0);
        writer = new Tracks.Writer(fixes.size(), rules.geographic, hasHeight, work);
    }

    public static Cleaned clean(Fixes fixes, int entityCount, Rules rules, Work work) {
        work.phase("sorting fixes", fixes.size());
        return work.withScratch(8L * fixes.size() + 4L * entityCount, "sorting the fixes", () -> {
            TrackCleaner cleaner = new TrackCleaner(fixes, rules, work);
            Buckets byEntity = Buckets.of(entityCount, fixes.size(), fixes.entities::getInt);
            for (int entity = 0; entity < entityCount; entity++) {
                cleaner.cleanEntity(entity, byEntity.copy(entity));
            }
            Tracks tracks = cleaner.writer.finish(entityCount);
            if (rules.geographic) {
                cleaner.refuseAntipodalSteps(tracks);
            }
            return new Cleaned(tracks, cleaner.repeatedFixes, cleaner.conflicts);
        });
    }

    private void cleanEntity(int entity, int[] own) {
        double[] times = fixes.times.elements();
        IntArrays.mergeSort(own, (a, b) -> Double.compare(times[a], times[b]));
        for (int from = 0; from < own.length; ) {
            work.tick(from);
            double time = times[own[from]];
            int to = from + 1;
            while (to < own.length && times[own[to]] == time) {
                to++;
            }
            if (from == 0 || isAbsence(writer.lastTime(), time)) {
                writer.startLife(entity);
            }
            if (to == from + 1) {
                copy(own[from]);
            } else {
                resolve(entity, time, Arrays.copyOfRange(own, from, to));
            }
            from = to;
        }
        work.advance(own.length);
    }

    /** Allows for rounding, so that fixes every 0.1 stay one life at a maxGap of 0.1. */
    private boolean isAbsence(double before, double after) {
        double rounding = rules.maxGap == Math.rint(rules.maxGap) && after - before == Math.rint(after - before)
                ? 0
                : 2 * Math.ulp(Math.max(Math.abs(before), Math.abs(after)));
        return after - before > rules.maxGap + rounding;
    }

    private void copy(int fix) {
        writer.add(fixes.times.getDouble(fix), fixes.x.getDouble(fix), fixes.y.getDouble(fix), fixes.z.getDouble(fix));
    }

    private void resolve(int entity, double time, int[] simultaneous) {
        int[] sorted = simultaneous.clone();
        IntArrays.mergeSort(sorted, fixes::comparePositions);
        int[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || fixes.comparePositions(sorted[i - 1], sorted[i]) != 0)
                .map(i -> sorted[i])
                .toArray();
        repeatedFixes += sorted.length - distinct.length;
        if (distinct.length == 1) {
            copy(distinct[0]);
            return;
        }
        conflicts++;
        switch (rules.onConflict) {
            case FAIL ->
                throw new MilepostException("There are " + distinct.length + " different positions for "
                        + rules.naming.describe(entity, time)
                        + ". Remove the wrong ones, or set onConflict to 'first', 'last' or 'mean'.");
            case FIRST -> copy(simultaneous[0]);
            case LAST -> copy(simultaneous[simultaneous.length - 1]);
            case MEAN -> addMean(entity, time, distinct);
        }
    }

    private void addMean(int entity, double time, int[] distinct) {
        double x = mean(distinct, fixes.x::getDouble);
        double y = mean(distinct, fixes.y::getDouble);
        double z = mean(distinct, fixes.z::getDouble);
        double lift = 1;
        if (rules.geographic) {
            // The mean of points on a sphere lies inside it.
            lift = mean(
                            distinct,
                            fix -> Earth.norm(fixes.x.getDouble(fix), fixes.y.getDouble(fix), fixes.z.getDouble(fix)))
                    / Earth.norm(x, y, z);
            if (!(lift < 1 / ANTIPODAL_MARGIN)) {
                throw new MilepostException("The positions for " + rules.naming.describe(entity, time)
                        + " lie on opposite sides of the Earth and have no mean. Remove the wrong ones.");
            }
        }
        writer.add(time, lift * x, lift * y, lift * z);
    }

    private static double mean(int[] fixes, IntToDoubleFunction value) {
        return Arrays.stream(fixes).mapToDouble(value).sum() / fixes.length;
    }

    private void refuseAntipodalSteps(Tracks tracks) {
        for (int life = 0; life < tracks.lifeCount(); life++) {
            for (int fix = tracks.firstFix(life); fix < tracks.lastFix(life); fix++) {
                work.tick(fix);
                if (GreatCircles.angle(tracks, fix) > Math.PI - ANTIPODAL_MARGIN) {
                    throw new MilepostException("The next fix after "
                            + rules.naming.describe(tracks.entity(life), tracks.time(fix))
                            + " is on the opposite side of the Earth, so the way there is unknown."
                            + " Add a fix between them, or set maxGap.");
                }
            }
        }
    }
}
