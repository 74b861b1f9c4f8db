package org.milepost.tools.benchmark.tracks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.release.Release;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.Movements;

/** A full build, from raw fixes to the grouping, now and in the release. */
public final class TrackReleaseSuite implements Suite {
    private record Case(
            String name,
            Consumer<FixSink> source,
            int entityCount,
            double maxGap,
            double distance,
            int warmUps,
            int rounds) {}

    @Override
    public String name() {
        return "tracks/release";
    }

    /** In a fresh JVM neither version has been compiled by an earlier suite. */
    @Override
    public Optional<String> ownHeap() {
        return Optional.of("6g");
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Movements crowd = GrandCentral.read(inputs.data(), report);
        int flock = inputs.small() ? 500 : 10_000;
        List<Case> cases = List.of(
                new Case(
                        GrandCentral.NAME,
                        sink -> PlanarTracks.forEachFix(crowd, sink),
                        crowd.entities().size(),
                        GrandCentral.MAX_GAP,
                        GrandCentral.DISTANCE,
                        5,
                        11),
                new Case(
                        "a flock of 10 million fixes",
                        sink -> Flocks.generate(flock, Flocks.FIXES_EACH, sink),
                        flock,
                        PlanarTracks.NO_GAP_LIMIT,
                        Flocks.DISTANCE,
                        1,
                        3));
        try (URLClassLoader release =
                new URLClassLoader(new URL[] {Release.jar().toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            for (Case data : cases) {
                compare(data, release, report);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        report.note(
                "A full build cleans the fixes and groups them. It takes turns with the release; times are medians.");
    }

    private static void compare(Case data, ClassLoader release, Report report) throws ReflectiveOperationException {
        String name = "Full build on " + data.name();
        report.announce(name);
        Fixes fixes = new Fixes(Work.unlimited());
        data.source().accept((entity, time, x, y) -> fixes.add(fixes.size(), entity, time, x, y, 0));
        ReleasedGrouping released =
                new ReleasedGrouping(release, data.source(), data.entityCount(), data.maxGap(), data.distance());
        List<Double> now = new ArrayList<>();
        List<Double> before = new ArrayList<>();
        for (int round = -data.warmUps(); round < data.rounds(); round++) {
            System.gc();
            Timed<Integer> ours = Timed.of(() -> build(fixes, data));
            System.gc();
            Timed<Integer> theirs = Timed.of(released::build);
            if (!ours.result().equals(theirs.result())) {
                throw new IllegalStateException(name + " finds " + ours.result() + " contacts, but " + Release.NAME
                        + " finds " + theirs.result() + ".");
            }
            if (round >= 0) {
                now.add(ours.seconds());
                before.add(theirs.seconds());
            }
        }
        report.add(Measure.atMost(name, Timed.median(now), Release.NAME, Timed.median(before), 1));
    }

    private static int build(Fixes fixes, Case data) {
        try (Work work = Work.unlimited()) {
            return Groupings.build(
                            LiveTracks.of(fixes, data.entityCount(), PlanarTracks.rules(data.maxGap()), work),
                            GroupingOptions.of(data.distance(), 0),
                            work)
                    .contactCount();
        }
    }
}
