package org.milepost.tools.benchmark.tracks;

import java.io.IOException;
import java.util.IntSummaryStatistics;
import org.milepost.internal.trajectory.contacts.ContactSearch;
import org.milepost.internal.trajectory.contacts.EveryPairSearch;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** Trajectory grouping as a library, beside testing every pair and beside itself on a tenth of the entities. */
public final class TrackLibrarySuite implements Suite {
    private static final int RUNS = 3;
    private static final int SHORT_RUNS = 7;

    private record Outcome(long bytes, int contacts, IntSummaryStatistics groupSizes) {}

    @Override
    public String name() {
        return "tracks/library";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Tracks crowd = PlanarTracks.of(GrandCentral.read(inputs.data(), report), GrandCentral.MAX_GAP);
        Tracks flock = Flocks.generate(1000);
        // This warms the peer up for both data sets.
        EveryPairSearch.find(crowd, GrandCentral.DISTANCE, Work.unlimited());
        measureContacts(GrandCentral.NAME, crowd, GrandCentral.DISTANCE, RUNS, 4, report);
        // Here the peer takes so long that one run is steady, and far from the target.
        measureContacts("a flock of 1,000", flock, Flocks.DISTANCE, 1, 15, report);
        measureGrowth(flock, report);
        measureSize(GrandCentral.NAME, crowd, report);
        measureSize("a flock of 1,000", flock, report);
        EthLabels.compare(inputs.data(), "eth-hotel", report);
        EthLabels.compare(inputs.data(), "eth-univ", report);
        report.note(
                "Library times for tracks are medians of %d to %d runs in a warm JVM, except that every pair of the flock"
                        + " is tested once. Milepost uses all cores. Memory is"
                        + " what the finished structures hold (`sizeInBytes`), not the peak of the build.",
                RUNS, SHORT_RUNS);
    }

    private static void measureContacts(
            String data, Tracks tracks, double distance, int peerRuns, double target, Report report) {
        String name = "Contacts on " + data;
        report.announce(name);
        Timed<Integer> ours = Timed.warmMedian(
                SHORT_RUNS,
                () -> ContactSearch.find(tracks, distance, GroupingOptions.DEFAULT_MAX_CONTACTS, Work.unlimited())
                        .size());
        Timed<Integer> serial = everyPair(tracks, distance, peerRuns, 1);
        Timed<Integer> parallel =
                everyPair(tracks, distance, peerRuns, Runtime.getRuntime().availableProcessors());
        if (!ours.result().equals(serial.result()) || !ours.result().equals(parallel.result())) {
            throw new IllegalStateException(name + ": the index finds " + ours.result() + ", but every pair gives "
                    + serial.result() + " on one thread and " + parallel.result() + " on all cores.");
        }
        report.add(Measure.faster(name, ours.time(), "Every pair, one thread", serial.time(), target));
        report.add(Measure.faster(name, ours.time(), "Every pair, all cores", parallel.time()));
        report.note("Both searches find %,d contacts on %s.", ours.result(), data);
    }

    private static Timed<Integer> everyPair(Tracks tracks, double distance, int runs, int threads) {
        return Timed.median(runs, () -> {
            try (Work work = new Work(new MemoryBudget(Runtime.getRuntime().maxMemory()), threads, () -> {})) {
                return EveryPairSearch.find(tracks, distance, work).size();
            }
        });
    }

    private static void measureGrowth(Tracks flock, Report report) {
        report.announce("Grouping flocks of 1,000 and 10,000");
        Timed<Outcome> small = Timed.warmMedian(SHORT_RUNS, () -> group(flock));
        Tracks tenfold = Flocks.generate(10 * flock.entityCount());
        Timed<Outcome> large = Timed.median(RUNS, () -> group(tenfold));
        report.add(Measure.atMost(
                "Build and all groups, flock of 10,000", large.time(), "Flock of 1,000", small.time(), 13));
        report.add(Measure.atMost(
                "Memory of tracks and grouping, flock of 10,000",
                Quantity.bytes((double) large.result().bytes()),
                "Flock of 1,000",
                Quantity.bytes((double) small.result().bytes()),
                11));
        describe(flock, small.result(), report);
        describe(tenfold, large.result(), report);
    }

    private static Outcome group(Tracks tracks) {
        try (Work work = Work.unlimited()) {
            Grouping grouping = Groupings.build(tracks, GroupingOptions.of(Flocks.DISTANCE, 0), work);
            return new Outcome(
                    tracks.sizeInBytes() + grouping.sizeInBytes(),
                    grouping.contactCount(),
                    grouping.groups(GroupFilter.of(2, 0), work)
                            .mapToInt(group -> group.members().length)
                            .summaryStatistics());
        }
    }

    private static void describe(Tracks flock, Outcome outcome, Report report) {
        report.note(
                "The flock of %,d has %,d fixes each, %,d contacts and %,d groups, the largest of %,d members.",
                flock.entityCount(),
                Flocks.FIXES_EACH,
                outcome.contacts(),
                outcome.groupSizes().getCount(),
                outcome.groupSizes().getMax());
    }

    private static void measureSize(String data, Tracks tracks, Report report) {
        report.add(Measure.within(
                "Projected tracks, a fix of " + data,
                Quantity.bytes((double) tracks.sizeInBytes() / tracks.fixCount()),
                Quantity.bytes(40)));
    }
}
