package org.milepost.tools.benchmark.spark;

import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;

/** What a program measured, for each of its runs. */
record Figures(Properties all) {
    private static final List<String> COSTS = List.of(
            "Spark run",
            "Fixes",
            "Groups",
            "Time",
            "Core time per fix",
            "Shuffled per fix",
            "Kept per fix",
            "Spilled per fix",
            "Results sent to the driver");

    long get(Object run, String figure) {
        String key = run + "." + figure;
        return Long.parseLong(Objects.requireNonNull(all.getProperty(key), key));
    }

    Quantity time(Object run) {
        return Quantity.seconds((double) get(run, "nanos") / 1e9);
    }

    /** Adds what a run of the groups job cost for each fix, from which larger runs can be estimated. */
    void reportCosts(Object run, String name, long fixes, Report report) {
        report.row(
                COSTS,
                name,
                Quantity.count(fixes),
                Quantity.count(get(run, "groups")),
                time(run),
                Quantity.seconds((double) get(run, "taskMillis") / 1e3 / (double) fixes),
                bytesPerFix(run, "shuffled", fixes),
                bytesPerFix(run, "kept", fixes),
                bytesPerFix(run, "spilled", fixes),
                Quantity.bytes((double) get(run, "toDriver")));
    }

    private Quantity bytesPerFix(Object run, String figure, long fixes) {
        return Quantity.bytes((double) get(run, figure) / (double) fixes);
    }
}
