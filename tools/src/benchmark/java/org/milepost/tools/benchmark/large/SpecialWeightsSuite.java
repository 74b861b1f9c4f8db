package org.milepost.tools.benchmark.large;

import java.util.Arrays;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.milepost.internal.analysis.allpairs.AllPairs;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;

/** The methods of {@code allPairs} for whole weights and for acyclic graphs, beside those that {@code auto} takes. */
public final class SpecialWeightsSuite implements Suite {
    private static final int ROAD_SOURCES = 12;

    @Override
    public String name() {
        return "oracles/new/allPairs";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        onRoads(Networks.graph(inputs.data().resolve("dimacs-ny")), report);
        onDag(1000, 1, 3, report);
        onDag(2000, Runtime.getRuntime().availableProcessors(), 1, report);
        report.note(
                "In the acyclic graphs each node has an arc to every later one, of a uniform weight within ±1,000,000.");
    }

    private static void onRoads(Graph roads, Report report) {
        Timed<Stream<AllPairs.Row>> prepared = Timed.of(() -> rows(roads, AllPairs.Method.HAGERUP, 1));
        report.add(Measure.of("`hagerup`, building the hierarchy of `dimacs-ny`", prepared.time()));
        Timed<Double> hagerup = firstRows(prepared.result());
        Timed<Double> dijkstra = firstRows(rows(roads, AllPairs.Method.DIJKSTRA, 1));
        requireAgreement(hagerup, dijkstra);
        report.add(Measure.beside(
                "`hagerup`, one source of `dimacs-ny`, one thread",
                hagerup.timeEach(ROAD_SOURCES),
                "`dijkstra`",
                dijkstra.timeEach(ROAD_SOURCES)));
    }

    /** The stream is lazy, so each run computes the next few sources. */
    private static Timed<Double> firstRows(Stream<AllPairs.Row> rows) {
        Iterator<AllPairs.Row> remaining = rows.iterator();
        double[] total = {0};
        Timed<Double> median = Timed.warmMedian(3, () -> {
            for (int source = 0; source < ROAD_SOURCES; source++) {
                total[0] += sum(remaining.next());
            }
            return total[0];
        });
        return new Timed<>(total[0], median.seconds());
    }

    private static void onDag(int nodes, int threads, int runs, Report report) {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int source = 0; source < nodes; source++) {
            for (int target = source + 1; target < nodes; target++) {
                builder.addEdge(source, target, random.nextInt(-1_000_000, 1_000_001), false);
            }
        }
        Graph graph = builder.build(nodes);
        Function<AllPairs.Method, Timed<Double>> time = method -> Timed.warmMedian(
                runs,
                () -> rows(graph, method, threads)
                        .mapToDouble(SpecialWeightsSuite::sum)
                        .sum());
        Timed<Double> phased = time.apply(AllPairs.Method.PHASED);
        Timed<Double> dag = time.apply(AllPairs.Method.DAG);
        requireAgreement(phased, dag);
        report.add(Measure.faster(
                "`phased`, complete acyclic graph of " + Quantity.count(nodes) + " nodes with negative weights, "
                        + (threads == 1 ? "one thread" : "all cores"),
                phased.time(),
                "`dag`",
                dag.time()));
    }

    private static Stream<AllPairs.Row> rows(Graph graph, AllPairs.Method method, int threads) {
        return AllPairs.rows(
                graph, method, null, Integer.MAX_VALUE, new Work(new MemoryBudget(1L << 32), threads, () -> {}));
    }

    private static double sum(AllPairs.Row row) {
        return Arrays.stream(row.distances()).sum();
    }

    private static void requireAgreement(Timed<Double> ours, Timed<Double> theirs) {
        if (!ours.result().equals(theirs.result())) {
            throw new IllegalStateException("The distances sum to " + ours.result() + " and " + theirs.result());
        }
    }
}
