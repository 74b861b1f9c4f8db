package org.milepost.tools.benchmark.oracles;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.TransitShape;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;

/** Build time, size, query time and error of each method, and whether {@code auto} chose well. */
public final class MethodsSuite implements Suite {
    private static final List<String> HEADER = List.of("Graph", "Answers", "Method", "Build", "Size", "Query", "Error");

    private record Run(String method, long bytes, Quantity query) {}

    @Override
    public String name() {
        return "oracles/methods";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Function<String, Bench> real =
                name -> new Bench(name, Networks.graph(inputs.data().resolve(name)), report);
        for (String name : List.of("wiki-vote", "citations-lederberg", "openflights")) {
            Bench bench = real.apply(name);
            Map<String, Run> runs = bench.compareWithAuto("hubs", "labels", "search");
            report.add(Measure.faster(
                    "`hubs` distance, `" + name + "`",
                    run(runs, "hubs").query,
                    "bidirectional search",
                    run(runs, "search").query,
                    30));
            bench.reachability("hubs", "pruned", "search");
        }
        real.apply("osm-monaco").compareWithAuto("labels", "hubs");

        Bench california = real.apply("california");
        california.compareWithAuto("labels", "hierarchy", "hubs", "table", "transit", "search");
        california.measure(OracleOptions.of("transit").withTransit(new TransitShape(3, 0, 0)), ", 3 levels");
        california.measure(OracleOptions.of("transit").withTransit(new TransitShape(1, 0.5, 0)), ", error 0.5");
        california.measure(OracleOptions.of("planar"), ", 0.1");
        california.measure(OracleOptions.of("coarse"), "");

        Bench porto = real.apply("osm-porto-alegre");
        porto.compareWithAuto("labels", "hierarchy", "hubs");
        porto.reachability("planar", "hubs");
        Run directed = porto.measure(OracleOptions.of("planar").withEpsilon(0.25), ", 0.25");
        report.add(Measure.within(
                "`planar` at 0.25, `osm-porto-alegre`", Quantity.bytes((double) directed.bytes), Quantity.bytes(1e9)));

        Bench newYork = real.apply("dimacs-ny");
        newYork.compareWithAuto("labels", "hierarchy");
        newYork.reportBytesPerNode("`planar` at 0.1", newYork.measure(OracleOptions.of("planar"), ", 0.1"), 2000);

        Bench grid = new Bench("a million-node planar DAG", Generated.planarDag(1000), report);
        grid.reportBytesPerNode(
                "`planar` reachability", grid.measure(OracleOptions.of(Answers.REACHABILITY, "planar"), ""), 500);
        new Bench("a million dependencies", Generated.dependencies(1_000_000), report).reachability("auto", "search");
        report.note(
                "Each build runs once. Queries are medians over random pairs; errors are against a search, on 1,000 pairs or 30 on the large graphs.");
    }

    private static Run run(Map<String, Run> runs, String method) {
        return Objects.requireNonNull(runs.get(method));
    }

    private record Bench(String name, Graph graph, Report report) {
        Run measure(OracleOptions options, String variant) {
            report.announce(name + ": " + options.answers() + " by " + options.method() + variant);
            Timed<Oracle> built = Timed.of(() -> Oracles.build(graph, options, Work.unlimited()));
            Oracle oracle = built.result();
            RandomPairs pairs = new RandomPairs(graph, 1);
            Run run = new Run(oracle.method(), oracle.sizeInBytes(), pairs.timePerQuery(oracle, options.answers()));
            String method = "`" + run.method + "`" + variant;
            report.row(
                    HEADER,
                    name,
                    options.answers(),
                    method,
                    built.time(),
                    Quantity.bytes((double) run.bytes),
                    run.query,
                    pairs.error(oracle, options.answers()));
            return run;
        }

        void reachability(String... methods) {
            Arrays.stream(methods).forEach(method -> measure(OracleOptions.of(Answers.REACHABILITY, method), ""));
        }

        /** Measures what {@code auto} builds, and those of the exact methods that it did not choose. */
        Map<String, Run> compareWithAuto(String... methods) {
            Run auto = measure(OracleOptions.of("auto"), " (`auto`)");
            Map<String, Run> runs = new HashMap<>(Map.of(auto.method, auto));
            Arrays.stream(methods)
                    .forEach(method -> runs.computeIfAbsent(method, other -> measure(OracleOptions.of(other), "")));
            Run best = Collections.min(runs.values(), Comparator.comparingDouble(run -> run.query.value()));
            report.add(Measure.atMost(
                    "`auto`, `" + name + "`", auto.query, "the best, `" + best.method + "`", best.query, 2));
            return runs;
        }

        void reportBytesPerNode(String what, Run run, double limit) {
            report.add(Measure.within(
                    what + ", bytes a node, " + name,
                    Quantity.bytes((double) run.bytes / graph.nodeCount()),
                    Quantity.bytes(limit)));
        }
    }
}
