package org.milepost.tools.benchmark.growth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.Ordered;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.oracles.Generated;
import org.milepost.tools.benchmark.oracles.RandomPairs;
import org.milepost.tools.benchmark.report.PeakHeap;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;

/** Builds by {@code auto} on ever larger networks, with the memory budget of a server that has this JVM's heap. */
public final class GrowthSuite implements Suite {
    private static final List<String> HEADER = List.of(
            "Network",
            "Nodes",
            "Method",
            "Build",
            "Peak heap",
            "Size",
            "Query",
            "Queries a second, one thread",
            "two threads");

    @Override
    public String name() {
        return "growth";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        LogLogPlot plot = new LogLogPlot("Time of one distance query, random pairs", "nodes", "microseconds");
        for (String name : List.of("osm-porto-alegre", "california", "dimacs-ny", "dimacs-fla-unweighted")) {
            measure("`" + name + "`", Networks.graph(inputs.data().resolve(name)), plot, report);
        }
        measure("generated towns, with one-way streets", Generated.roads(41), plot, report);
        Files.writeString(Path.of(System.getProperty("milepost.reports", "."), "growth.svg"), plot.toSvg());
        report.note("Growth is measured in the library, in a heap of "
                + Quantity.bytes((double) Runtime.getRuntime().maxMemory())
                + " of which Milepost may use half, as on a server. Peak heap is the most that any garbage collection left"
                + " during the build, the graph included. `osm-porto-alegre` and the generated towns are directed.");
    }

    private static void measure(String name, Graph graph, LogLogPlot plot, Report report) {
        report.announce(name);
        MemoryBudget budget = new MemoryBudget(Runtime.getRuntime().maxMemory() / 2 - graph.sizeInBytes());
        PeakHeap peak = new PeakHeap();
        Timed<DistanceIndex> built = Timed.of(() -> Oracles.forDistances(
                graph,
                OracleOptions.of("auto"),
                new Work(budget, Runtime.getRuntime().availableProcessors(), () -> {})));
        Quantity peakHeap = peak.finish();
        DistanceIndex oracle = built.result();
        List<RandomPairs> pairs = List.of(new RandomPairs(graph, 1), new RandomPairs(graph, 2));
        String error = pairs.get(0).error(oracle, Answers.DISTANCE);
        if (!error.equals("none")) {
            throw new IllegalStateException("The oracle and a search disagree on " + name + ": " + error);
        }
        Quantity query = pairs.get(0).timePerQuery(oracle, Answers.DISTANCE);
        double twoThreads = pairs.parallelStream()
                .mapToDouble(
                        own -> 1 / own.timePerQuery(oracle, Answers.DISTANCE).value())
                .sum();
        report.row(
                HEADER,
                name,
                count(graph.nodeCount()),
                "`" + oracle.method() + "`",
                built.time(),
                peakHeap,
                Quantity.bytes((double) oracle.sizeInBytes()),
                query,
                count(1 / query.value()),
                count(twoThreads));

        DistanceIndex hierarchy = (DistanceIndex) Oracles.choose(
                        graph, OracleOptions.of("hierarchy"), ((Ordered) oracle).blueprint(), null, Work.unlimited())
                .oracle();
        plot.add(
                "search",
                graph.nodeCount(),
                1e6
                        * pairs.get(0)
                                .timePerQuery(
                                        Oracles.build(graph, OracleOptions.of("search"), Work.unlimited()),
                                        Answers.DISTANCE)
                                .value());
        plot.add(
                "hierarchy",
                graph.nodeCount(),
                1e6 * pairs.get(0).timePerQuery(hierarchy, Answers.DISTANCE).value());
        if (oracle.method().equals("labels")) {
            plot.add("labels", graph.nodeCount(), 1e6 * query.value());
        }
    }

    private static String count(double value) {
        return String.format(Locale.ROOT, "%,.0f", value != Math.rint(value) ? Math.rint(value / 1e3) * 1e3 : value);
    }
}
