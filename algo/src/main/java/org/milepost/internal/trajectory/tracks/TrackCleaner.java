package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.work.Work;

/**
 * Turns an entity's raw fixes into its {@link Track}: resolves repeats and conflicts, drops the fixes that are too fast to reach,
 * and ends a life at each long pause. Linear in the fixes, or in the new ones if they only continue a clean track.
 */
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

    /** Names things as the user would, for errors. */
    public interface Naming {
        String describe(int entity, double time);

        default String fix(long id) {
            return "fix " + id;
        }
    }

    /**
     * How to clean.
     *
     * @param maxGap a longer pause is absence; may be infinite
     * @param maxSpeed in distance for each unit of time; may be infinite
     */
    public record Rules(boolean geographic, double maxGap, double maxSpeed, OnConflict onConflict, Naming naming) {
        public Rules(boolean geographic, double maxGap, OnConflict onConflict, Naming naming) {
            this(geographic, maxGap, Double.POSITIVE_INFINITY, onConflict, naming);
        }
    }

    /**
     * The tracks, and what was merged to get them.
     *
     * @param repeatedFixes fixes dropped because an identical one was there
     * @param conflicts the times at which an entity had several positions
     */
    public record Cleaned(Tracks tracks, int repeatedFixes, int conflicts) {}

    /** Within this angle of antipodal, rounding would choose the great circle. */
    private static final double ANTIPODAL_MARGIN = 1e-6;

    private final int entity;
    private final Rules rules;
    private final Work work;
    private int repeatedFixes;
    private int conflicts;

    TrackCleaner(int entity, Rules rules, Work work) {
        this.entity = entity;
        this.rules = rules;
        this.work = work;
    }

    /** For tracks that will not change. */
    public static Cleaned clean(Fixes fixes, int entityCount, Rules rules, Work work) {
        LiveTracks all = LiveTracks.of(fixes, entityCount, rules, work);
        return new Cleaned(
                all.flatten(work), all.totals().repeatedFixes(), all.totals().conflicts());
    }

    Track clean(Columns raw) {
        Columns distinct = rises(raw) ? raw : resolveAll(raw);
        Columns clean = rules.maxSpeed == Double.POSITIVE_INFINITY ? distinct : withoutJumps(distinct);
        return new Track(
                raw,
                clean,
                lifeStarts(clean, new int[0], 0),
                repeatedFixes,
                conflicts,
                distinct.count() - clean.count(),
                extent(clean));
    }

    /** The new fixes must all be later than the track's. */
    Track extend(Track track, Columns more) {
        Columns raw = track.raw().followedBy(more, work);
        if (track.tooFast() > 0 || !rises(more)) {
            return clean(raw);
        }
        Columns clean = track.clean() == track.raw() ? raw : track.clean().followedBy(more, work);
        int from = track.clean().count();
        for (int fix = Math.max(1, from); fix < clean.count() && rules.maxSpeed < Double.POSITIVE_INFINITY; fix++) {
            // Near the limit the filter decides, so that rounding cannot make this differ from a fresh reading.
            if (clean.stepLength(fix, rules.geographic) * (1 + 1e-9)
                    >= rules.maxSpeed * (clean.times[fix] - clean.times[fix - 1])) {
                return clean(raw);
            }
        }
        return new Track(
                raw,
                clean,
                lifeStarts(clean, track.lifeStarts(), from),
                track.repeatedFixes(),
                track.conflicts(),
                0,
                Math.max(track.extent(), extent(more)));
    }

    private static boolean rises(Columns fixes) {
        for (int fix = 1; fix < fixes.count(); fix++) {
            if (fixes.times[fix] == fixes.times[fix - 1]) {
                return false;
            }
        }
        return true;
    }

    private static double extent(Columns fixes) {
        double extent = 0;
        for (int fix = 0; fix < fixes.count(); fix++) {
            extent = Math.max(extent, Math.abs(fixes.x[fix]) + Math.abs(fixes.y[fix]) + Math.abs(fixes.z(fix)));
        }
        return extent;
    }

    private Columns withoutJumps(Columns fixes) {
        BitSet rejected = SpeedFilter.rejected(
                fixes.times,
                fixes.x,
                fixes.y,
                fixes.hasHeight() ? fixes.z : null,
                fixes.count(),
                rules.geographic,
                rules.maxSpeed,
                work);
        if (rejected.isEmpty()) {
            return fixes;
        }
        Columns kept = Columns.withRoom(fixes.count() - rejected.cardinality(), fixes.hasHeight(), work);
        IntStream.range(0, fixes.count()).filter(fix -> !rejected.get(fix)).forEach(fix -> kept.add(fixes, fix));
        return kept.finished();
    }

    /** Those that are known, and those among the fixes from {@code from} on. */
    private int[] lifeStarts(Columns fixes, int[] known, int from) {
        IntArrayList starts = new IntArrayList();
        for (int fix = from; fix < fixes.count(); fix++) {
            work.tick(fix);
            if (fix == 0 || isAbsence(fixes.times[fix - 1], fixes.times[fix])) {
                starts.add(fix);
            } else if (rules.geographic) {
                refuseAntipodal(fixes, fix);
            }
        }
        if (starts.isEmpty()) {
            return known;
        }
        starts.addElements(0, known);
        return starts.toIntArray();
    }

    /** Allows for rounding, so that fixes every 0.1 stay one life at a maxGap of 0.1. */
    private boolean isAbsence(double before, double after) {
        if (after - before <= rules.maxGap) {
            return false;
        }
        boolean exact = rules.maxGap == Math.rint(rules.maxGap) && after - before == Math.rint(after - before);
        return exact || after - before > rules.maxGap + 2 * Math.ulp(Math.max(Math.abs(before), Math.abs(after)));
    }

    private void refuseAntipodal(Columns fixes, int to) {
        double ax = fixes.x[to - 1];
        double ay = fixes.y[to - 1];
        double az = fixes.z(to - 1);
        if (ax * fixes.x[to] + ay * fixes.y[to] + az * fixes.z(to) < 0
                && GreatCircles.angle(ax, ay, az, fixes.x[to], fixes.y[to], fixes.z(to)) > Math.PI - ANTIPODAL_MARGIN) {
            throw new MilepostException(
                    "The next fix after " + rules.naming.describe(entity, fixes.times[to - 1])
                            + " is on the opposite side of the Earth, so the way there is unknown. Add a fix between them, or set maxGap.");
        }
    }

    private Columns resolveAll(Columns raw) {
        Columns resolved = Columns.withRoom(raw.count(), raw.hasHeight(), work);
        for (int from = 0, to = 0; from < raw.count(); from = to) {
            work.tick(from);
            while (to < raw.count() && raw.times[to] == raw.times[from]) {
                to++;
            }
            if (to == from + 1) {
                resolved.add(raw, from);
            } else {
                resolve(raw, from, to, resolved);
            }
        }
        return resolved.finished();
    }

    private void resolve(Columns raw, int from, int to, Columns resolved) {
        int[] sorted = IntStream.range(from, to).toArray();
        IntArrays.mergeSort(sorted, raw::comparePositions);
        int[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || raw.comparePositions(sorted[i - 1], sorted[i]) != 0)
                .map(i -> sorted[i])
                .toArray();
        repeatedFixes += sorted.length - distinct.length;
        conflicts += distinct.length > 1 ? 1 : 0;
        switch (distinct.length > 1 ? rules.onConflict : OnConflict.FIRST) {
            case FAIL ->
                throw new MilepostException("There are " + distinct.length + " different positions for "
                        + rules.naming.describe(entity, raw.times[from]) + ": see "
                        + rules.naming.fix(raw.ids[distinct[0]]) + " and "
                        + rules.naming.fix(raw.ids[distinct[1]])
                        + ". Remove the wrong ones, or set onConflict to 'first', 'last' or 'mean'.");
            case FIRST -> resolved.add(raw, from);
            case LAST -> resolved.add(raw, to - 1);
            case MEAN -> addMean(raw, distinct, resolved);
        }
    }

    private void addMean(Columns raw, int[] distinct, Columns resolved) {
        double time = raw.times[distinct[0]];
        double x = mean(distinct, fix -> raw.x[fix]);
        double y = mean(distinct, fix -> raw.y[fix]);
        double z = mean(distinct, raw::z);
        double lift = 1;
        if (rules.geographic) {
            // The mean of points on a sphere lies inside it.
            lift = mean(distinct, fix -> Earth.norm(raw.x[fix], raw.y[fix], raw.z(fix))) / Earth.norm(x, y, z);
            if (!(lift < 1 / ANTIPODAL_MARGIN)) {
                throw new MilepostException("The positions for " + rules.naming.describe(entity, time)
                        + " lie on opposite sides of the Earth and have no mean. Remove the wrong ones.");
            }
        }
        resolved.add(raw.ids[distinct[0]], time, lift * x, lift * y, lift * z);
    }

    private static double mean(int[] fixes, IntToDoubleFunction value) {
        return Arrays.stream(fixes).mapToDouble(value).sum() / fixes.length;
    }
}
