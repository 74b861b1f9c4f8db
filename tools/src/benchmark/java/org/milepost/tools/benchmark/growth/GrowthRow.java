package org.milepost.tools.benchmark.growth;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.Ordered;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.oracles.RandomPairs;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.PeakHeap;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Agreement;

/** Builds by {@code auto} on one network, with the memory budget of a server that has this JVM's heap. */
record GrowthRow(Quantity build, Quantity query, Quantity hierarchyQuery) {
    private static final List<String> HEADER = List.of(
            "Network",
            "Nodes",
            "Heap",
            "Method",
            "Build",
            "Peak heap",
            "Size",
            "Query",
            "Queries a second, one thread",
            "two threads");
    private static final int MIN_CHECKED_PAIRS = 10;
    private static final double CHECK_SECONDS = 1;

    /** What outlives the oracle, which must leave the heap before the hierarchy comes. */
    private record Chosen(
            String method,
            Quantity build,
            Quantity query,
            Quantity searchQuery,
            @Nullable Blueprint blueprint) {}

    static GrowthRow measure(String name, Graph graph, Suite.Inputs inputs, Report report) throws IOException {
        report.announce(name);
        Chosen chosen = measureAuto(name, graph, report);
        Map<String, Quantity> queries = new HashMap<>(Map.of("search", chosen.searchQuery()));
        queries.put(chosen.method(), chosen.query());
        Quantity hierarchy = queries.computeIfAbsent(
                "hierarchy",
                method -> new RandomPairs(graph, 1)
                        .timePerQuery(
                                Oracles.choose(
                                                graph,
                                                OracleOptions.of(method),
                                                chosen.blueprint(),
                                                null,
                                                Work.unlimited())
                                        .oracle(),
                                Answers.DISTANCE));
        GrowthPlot.update(graph.nodeCount(), queries, inputs.small());
        return new GrowthRow(chosen.build(), chosen.query(), hierarchy);
    }

    static Timed<DistanceIndex> buildByAuto(Graph graph) {
        Runtime runtime = Runtime.getRuntime();
        MemoryBudget budget = new MemoryBudget(runtime.maxMemory() / 2 - graph.sizeInBytes());
        return Timed.of(() -> Oracles.forDistances(
                graph, OracleOptions.of("auto"), new Work(budget, runtime.availableProcessors(), () -> {})));
    }

    private static Chosen measureAuto(String name, Graph graph, Report report) {
        PeakHeap peak = new PeakHeap();
        Timed<DistanceIndex> built = buildByAuto(graph);
        Quantity peakHeap = peak.finish();
        DistanceIndex oracle = built.result();
        report.announce("   built in " + built.time() + ": " + oracle.details());
        Quantity search = checkAgainstSearch(oracle);
        Quantity query = new RandomPairs(graph, 1).timePerQuery(oracle, Answers.DISTANCE);
        Throughput throughput = Throughput.of(oracle);
        report.row(
                HEADER,
                name,
                Quantity.count(graph.nodeCount()),
                Math.round(Runtime.getRuntime().maxMemory() / (double) (1 << 30)) + " GB",
                "`" + oracle.method() + "`",
                built.time(),
                peakHeap,
                Quantity.bytes((double) oracle.sizeInBytes()),
                query,
                perSecond(throughput.oneThread()),
                perSecond(throughput.twoThreads()));
        report.add(Measure.faster(
                "Two querying threads, " + name, throughput.twoThreads(), "one thread", throughput.oneThread(), 1.7));
        return new Chosen(
                oracle.method(),
                built.time(),
                query,
                search,
                oracle instanceof Ordered ordered ? ordered.blueprint() : null);
    }

    /** Returns the mean time of a search, without the first, which allocates. */
    private static Quantity checkAgainstSearch(DistanceIndex oracle) {
        Work work = Work.unlimited();
        DistanceIndex search = Oracles.forDistances(oracle.graph(), OracleOptions.of("search"), work);
        SplittableRandom random = new SplittableRandom(3);
        double seconds = 0;
        int pairs = 0;
        for (; pairs < MIN_CHECKED_PAIRS || seconds < CHECK_SECONDS; pairs++) {
            int source = random.nextInt(oracle.graph().nodeCount());
            int target = random.nextInt(oracle.graph().nodeCount());
            Timed<Double> searched = Timed.of(() -> search.distance(source, target, work));
            Agreement.check("a search", source, target, oracle.distance(source, target, work), searched.result(), 0);
            seconds += pairs == 0 ? 0 : searched.seconds();
        }
        return Quantity.seconds(seconds / (pairs - 1));
    }

    private static String perSecond(Quantity each) {
        return Quantity.count(
                BigDecimal.valueOf(1 / each.value()).round(new MathContext(3)).longValue());
    }
}
