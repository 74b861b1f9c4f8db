package org.milepost.tools.benchmark.large;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.NetworkReader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/** {@code allPairs} beside GDS, and the methods beside each other, which is where {@code auto} has its rules from. */
public final class AllPairsSuite implements Suite {
    private static final List<String> HEADER =
            List.of("Nodes", "Arcs a node", "`dijkstra`", "`phased`", "`floydWarshall`", "`auto`");
    private static final List<AllPairs.Method> METHODS = List.of(
            AllPairs.Method.DIJKSTRA, AllPairs.Method.PHASED, AllPairs.Method.FLOYD_WARSHALL, AllPairs.Method.AUTO);

    @Override
    public String name() {
        return "allpairs";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Graph complete = random(1000, 999);
        report.add(Measure.faster(
                "`phased`, complete 1,000-node graph, one thread",
                time(complete, AllPairs.Method.PHASED, 1, 3),
                "`dijkstra`",
                time(complete, AllPairs.Method.DIJKSTRA, 1, 3),
                3));
        int cores = Runtime.getRuntime().availableProcessors();
        for (int[] shape :
                new int[][] {{300, 20}, {300, 299}, {1000, 20}, {1000, 100}, {1000, 999}, {2000, 100}, {2000, 400}}) {
            Graph graph = random(shape[0], shape[1]);
            report.row(
                    HEADER,
                    Stream.concat(
                                    Arrays.stream(shape).boxed(),
                                    METHODS.stream().map(method -> time(graph, method, cores, 1)))
                            .toArray());
        }
        report.note(
                "The methods are compared on all cores, on random graphs with uniform weights from 1 to a million.");
        besideGds(NetworkReader.read(inputs.data().resolve("openflights"), report::note), report);
    }

    private static Graph random(int nodes, int degree) {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int source = 0; source < nodes; source++) {
            for (int target = 0; target < nodes; target++) {
                if (source != target && random.nextInt(nodes - 1) < degree) {
                    builder.addEdge(source, target, 1 + random.nextInt(1_000_000), false);
                }
            }
        }
        return builder.build(nodes);
    }

    private static Quantity time(Graph graph, AllPairs.Method method, int threads, int runs) {
        return Timed.warmMedian(
                        runs,
                        () -> AllPairs.rows(
                                        graph,
                                        method,
                                        null,
                                        Integer.MAX_VALUE,
                                        new Work(new MemoryBudget(1L << 32), threads, () -> {}))
                                .mapToLong(row -> row.targets().length)
                                .sum())
                .time();
    }

    private static void besideGds(Network flights, Report report) throws IOException {
        try (TemporaryHome home = new TemporaryHome()) {
            Driver driver = home.start(
                            home.builder().plugins(Plugin.MILEPOST, Plugin.GDS).heap("4g"))
                    .driver();
            NetworkLoader.load(driver, flights, Progress.NONE);
            try (Session session = driver.session()) {
                session.run(
                                "CALL milepost.graph.project('g', 'Junction', 'ROAD', {relationshipWeightProperty: 'length'})")
                        .consume();
                session.run("CALL gds.graph.project('g', 'Junction', {ROAD: {properties: 'length'}})")
                        .consume();
                Function<String, Timed<Long>> count = call -> Timed.warmMedian(
                        3,
                        () -> session.run(call + " RETURN count(*)")
                                .single()
                                .get(0)
                                .asLong());
                Timed<Long> ours = count.apply("CALL milepost.allPairs('g') YIELD distance");
                Timed<Long> theirs = count.apply(
                        "CALL gds.allShortestPaths.stream('g', {relationshipWeightProperty: 'length'}) YIELD distance");
                report.add(Measure.faster(
                        "`allPairs` on `openflights`, rows counted in Cypher",
                        ours.time(),
                        "`gds.allShortestPaths`",
                        theirs.time(),
                        2));
                report.note(String.format(
                        Locale.ROOT,
                        "Milepost yields %,d rows and GDS %,d; Milepost leaves out a node paired with itself.",
                        ours.result(),
                        theirs.result()));
            }
        }
    }
}
