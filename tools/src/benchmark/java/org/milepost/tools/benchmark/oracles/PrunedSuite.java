package org.milepost.tools.benchmark.oracles;

import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** Reachability by {@code auto} on a million dependencies, in the library. */
public final class PrunedSuite implements Suite {
    public static final String BUILD = "Reachability by `auto`, a million dependencies: build";
    public static final String SIZE = "Reachability by `auto`, a million dependencies: size";

    @Override
    public String name() {
        return "oracles/pruned";
    }

    public static Graph graph(Inputs inputs) {
        return Generated.dependencies(inputs.small() ? 10_000 : 1_000_000);
    }

    @Override
    public void run(Inputs inputs, Report report) {
        Graph graph = graph(inputs);
        Timed<Oracle> built =
                Timed.of(() -> Oracles.build(graph, OracleOptions.of(Answers.REACHABILITY, "auto"), Work.unlimited()));
        Oracle oracle = built.result();
        String method = "`" + oracle.method() + "`";
        report.add(Measure.of(BUILD, built.time()));
        report.add(Measure.of(SIZE, Quantity.bytes((double) oracle.sizeInBytes())));
        report.add(Estimates.compare(
                method + ", a million dependencies", OracleOptions.of(Answers.REACHABILITY, oracle.method()), oracle));
        report.note("For reachability on the million dependencies `auto` chooses " + method
                + ". Errors against a search: " + new RandomPairs(graph, 1).error(oracle, Answers.REACHABILITY) + ".");
    }
}
