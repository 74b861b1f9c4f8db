package org.milepost.tools.benchmark.tracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** Extending a large grouping by batches of new fixes, beside building it anew. */
public final class AppendSuite implements Suite {
    private static final int BATCH = 1000;
    private static final int WARM_UP_BATCHES = 100;
    private static final int BATCHES = 200;
    private static final int BUILDS = 3;

    private record Fix(int entity, double time, double x, double y) {}

    @Override
    public String name() {
        return "tracks/append";
    }

    @Override
    public Optional<String> ownHeap() {
        return Optional.of("6g");
    }

    @Override
    public void run(Inputs inputs, Report report) {
        int fixCount = inputs.small() ? 200_000 : 10_000_000;
        measure(BATCH, fixCount / BATCH, report);
        measure(10 * BATCH, fixCount / BATCH / 10, report);
        report.note(
                "An append cleans the new fixes and extends the grouping. Its time is the mean of %d in a row.",
                BATCHES);
    }

    private static void measure(int entityCount, int fixesEach, Report report) {
        String name = String.format(
                Locale.ROOT, "Appending %,d fixes to %,d of %,d entities", BATCH, entityCount * fixesEach, entityCount);
        report.announce(name);
        Fixes fixes = new Fixes(Work.unlimited());
        List<Fix> later = new ArrayList<>();
        Flocks.generate(
                entityCount, fixesEach + (WARM_UP_BATCHES + BATCHES) * BATCH / entityCount, (entity, time, x, y) -> {
                    if (time < fixesEach) {
                        fixes.add(fixes.size(), entity, time, x, y, 0);
                    } else {
                        later.add(new Fix(entity, time, x, y));
                    }
                });
        later.sort(Comparator.comparingDouble(Fix::time));
        Timed<Built> full = Timed.warmMedian(BUILDS, () -> build(fixes, entityCount));
        Built state = full.result();
        double seconds = 0;
        for (int batch = 0; batch < WARM_UP_BATCHES + BATCHES; batch++) {
            Built before = state;
            List<Fix> added = later.subList(batch * BATCH, (batch + 1) * BATCH);
            long firstId = fixes.size() + (long) batch * BATCH;
            Timed<Built> step = Timed.of(() -> before.plus(added, firstId));
            state = step.result();
            seconds += batch < WARM_UP_BATCHES ? 0 : step.seconds();
        }
        later.forEach(fix -> fixes.add(fixes.size(), fix.entity(), fix.time(), fix.x(), fix.y(), 0));
        Grouping fresh = build(fixes, entityCount).grouping();
        if (fresh.groupCount() != state.grouping().groupCount()) {
            throw new IllegalStateException(name + " leaves " + state.grouping().groupCount()
                    + " groups, but a build finds " + fresh.groupCount() + ".");
        }
        report.add(Measure.atMost(name, Quantity.seconds(seconds / BATCHES), "A full build", full.time(), 0.01));
    }

    private record Built(LiveTracks tracks, Grouping grouping) {
        Built plus(List<Fix> added, long firstId) {
            try (Work work = Work.unlimited()) {
                LiveTracks.Editor editor = tracks.edit();
                long id = firstId;
                for (Fix fix : added) {
                    editor.put(id++, fix.entity(), fix.time(), fix.x(), fix.y(), 0);
                }
                LiveTracks next = editor.finish(work);
                return new Built(next, Groupings.extend(grouping, next, work));
            }
        }
    }

    private static Built build(Fixes fixes, int entityCount) {
        try (Work work = Work.unlimited()) {
            LiveTracks tracks = LiveTracks.of(fixes, entityCount, PlanarTracks.rules(PlanarTracks.NO_GAP_LIMIT), work);
            return new Built(tracks, Groupings.build(tracks, GroupingOptions.of(Flocks.DISTANCE, 0), work));
        }
    }
}
