package org.milepost.tools.benchmark.spark;

import java.io.IOException;
import java.util.List;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.server.SparkProcess;

/** The groups job on two workers, beside the same on one. */
public final class SparkWorkersSuite implements Suite {
    /** In a short job, each executor spends much of its one core on compiling. */
    private static final int PERIODS = 6;

    private static final double TARGET = 1.6;

    @Override
    public String name() {
        return "spark/workers";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        long period = SparkGroupsSuite.fixesPerPeriod(inputs);
        long fixes = PERIODS * period;
        try (Bench bench = new Bench(report)) {
            bench.addWorker();
            SparkProcess second = bench.addWorker();
            Figures two = bench.run("GroupsProgram", List.of(), period, PERIODS);
            two.reportCosts(PERIODS, "Two workers", fixes, report);
            second.kill();
            Figures one = bench.run("GroupsProgram", List.of(), period, PERIODS);
            one.reportCosts(PERIODS, "One worker", fixes, report);
            if (one.get(PERIODS, "digest") != two.get(PERIODS, "digest")) {
                throw new IllegalStateException("One worker and two found different groups.");
            }
            report.add(Measure.faster(
                    "Groups of " + Quantity.count(fixes) + " fixes on two workers of one core",
                    two.time(PERIODS),
                    "One worker",
                    one.time(PERIODS),
                    TARGET));
        }
    }
}
