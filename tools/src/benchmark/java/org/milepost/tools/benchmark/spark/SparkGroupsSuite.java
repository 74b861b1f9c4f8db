package org.milepost.tools.benchmark.spark;

import java.io.IOException;
import java.util.List;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;

/** How the groups job's time and heap grow when the same entities are tracked for ten times as long. */
public final class SparkGroupsSuite implements Suite {
    private static final int SHORT = 1;
    private static final int LONG = 10;
    private static final double TIME_TARGET = 12;

    private static final int MILLIS_PER_SAMPLE = 4000;

    /** The heap is sampled, and shards are only about equal. */
    private static final double SAME_HEAP = 1.25;

    static long fixesPerPeriod(Inputs inputs) {
        return inputs.small() ? 300_000 : 10_000_000;
    }

    @Override
    public String name() {
        return "spark/groups";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        long period = fixesPerPeriod(inputs);
        Figures figures;
        Figures denselySampled;
        try (Bench bench = new Bench(report)) {
            bench.addWorker();
            bench.addWorker();
            figures = bench.run("GroupsProgram", sampling(MILLIS_PER_SAMPLE), period, SHORT, LONG);
            // A task is at its peak only briefly, so the short run needs as many samples as the long one to show it.
            denselySampled = bench.run("GroupsProgram", sampling(MILLIS_PER_SAMPLE * SHORT / LONG), period, SHORT);
        }
        String name = "Groups of " + Quantity.count(LONG * period) + " fixes on Spark";
        String peer = Quantity.count(SHORT * period) + " fixes";
        report.add(Measure.atMost(name, figures.time(LONG), peer, figures.time(SHORT), TIME_TARGET));
        if (denselySampled.get(SHORT, "liveHeap") > 0) {
            report.add(Measure.atMost(
                    name + ", an executor's peak live heap",
                    heap(figures, LONG),
                    peer,
                    heap(denselySampled, SHORT),
                    SAME_HEAP));
        } else {
            report.note("The shorter run ended before its heap was sampled.");
        }
        figures.reportCosts(SHORT, "Two workers, heap sampled", SHORT * period, report);
        figures.reportCosts(LONG, "Two workers, heap sampled", LONG * period, report);
        report.note(
                "The fixes are of 10,000 entities in moving bands of five, read from Parquet in order of time, and"
                        + " the groups are written to Parquet. Live heap is what a full collection leaves, every 4 s, and those"
                        + " pauses count in the time. For its heap, the short job runs again with samples ten times as dense. Core time is the sum of the tasks' times.");
        if (figures.get(SHORT, "firstPeriodDigest") != figures.get(LONG, "firstPeriodDigest")) {
            throw new IllegalStateException("The short and the long run differ in the groups of their common period.");
        }
    }

    private static List<String> sampling(int millis) {
        return List.of(
                "--conf", "spark.plugins=" + Bench.PROGRAMS + "LiveHeap", "--conf", "spark.liveHeap.millis=" + millis);
    }

    private static Quantity heap(Figures figures, int run) {
        return Quantity.bytes((double) figures.get(run, "liveHeap"));
    }
}
