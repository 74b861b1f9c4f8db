package org.milepost.tools.benchmark.tracks;

import java.util.SplittableRandom;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** A harbour in which all ships are in contact, beside the same fixes at a distance that links only neighbours. */
public final class DenseSuite implements Suite {
    private static final int RUNS = 7;
    private static final int SHIPS = 1000;
    private static final int SHIPS_PER_ROW = 32;
    private static final int FIXES_EACH = 480;
    private static final int SECONDS_PER_FIX = 180;
    private static final double SPACING = 10;
    private static final double WHOLE_HARBOUR = 500;
    private static final double TARGET = 8;

    @Override
    public String name() {
        return "tracks/dense";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        measure("a full harbour", 0, 0, report);
        measure("a full harbour whose ships jitter", 1, 0, report);
        measure("a fleet that jitters and drifts", 1, 20, report);
        report.note(
                "The harbour has %,d ships, %.0f apart, with %d unsynchronised fixes each. Times are medians of %d builds"
                        + " of the grouping.",
                SHIPS, SPACING, FIXES_EACH, RUNS);
    }

    private static void measure(String data, double jitter, double driftPerFix, Report report) {
        String name = "Grouping " + data;
        report.announce(name);
        Tracks tracks = harbour(jitter, driftPerFix);
        Timed<Integer> neighbours = build(tracks, SPACING + 2 * jitter);
        Timed<Integer> all = build(tracks, WHOLE_HARBOUR);
        report.add(Measure.atMost(name, all.time(), "Only neighbours in contact", neighbours.time(), TARGET));
        report.note(
                "In %s there are %,d contacts, or %,d between neighbours.", data, all.result(), neighbours.result());
    }

    private static Timed<Integer> build(Tracks tracks, double distance) {
        return Timed.warmMedian(RUNS, () -> {
            try (Work work = Work.unlimited()) {
                return Groupings.build(tracks, GroupingOptions.of(distance, 0), work)
                        .contactCount();
            }
        });
    }

    private static Tracks harbour(double jitter, double driftPerFix) {
        SplittableRandom random = new SplittableRandom(1);
        Fixes fixes = new Fixes(Work.unlimited());
        for (int ship = 0; ship < SHIPS; ship++) {
            int row = ship / SHIPS_PER_ROW;
            for (int fix = 0; fix < FIXES_EACH; fix++) {
                double time = fix * SECONDS_PER_FIX + ship % SECONDS_PER_FIX;
                double steps = time / SECONDS_PER_FIX;
                double x = (ship % SHIPS_PER_ROW) * SPACING + driftPerFix * steps;
                double y = row * SPACING + 20 * driftPerFix * Math.sin(steps / 20);
                fixes.add(ship, time, x + jitter * random.nextDouble(), y + jitter * random.nextDouble(), 0);
            }
        }
        return PlanarTracks.of(fixes, SHIPS, PlanarTracks.NO_GAP_LIMIT);
    }
}
