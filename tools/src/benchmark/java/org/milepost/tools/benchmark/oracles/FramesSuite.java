package org.milepost.tools.benchmark.oracles;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** Reachability by {@code frames} beside {@code planar}, and the latter's paths with and without {@code storePaths}. */
public final class FramesSuite implements Suite {
    private static final List<String> HEADER =
            List.of("Planar acyclic graph", "Method", "Build", "Size", "Query", "Path");
    private static final int PATHS = 200;
    private static final int SPINE = 100;

    private record Run(Quantity size, Quantity query, Quantity path) {}

    @Override
    public String name() {
        return "oracles/new/frames";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        int side = inputs.small() ? 50 : 400;
        compare("a grid of " + Quantity.count((long) side * side) + " nodes", Generated.planarDag(side), report);
        int deadEnds = inputs.small() ? 1000 : 100_000;
        compare("a chain with " + Quantity.count(deadEnds) + " dead ends", comb(deadEnds), report);
        report.note("Paths are between " + PATHS + " random pairs that have one.");
    }

    private static Graph comb(int deadEnds) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 1; node < SPINE + deadEnds; node++) {
            builder.addEdge(node < SPINE ? node - 1 : node % SPINE, node, 1, false);
        }
        return builder.build(SPINE + deadEnds);
    }

    private static void compare(String name, Graph graph, Report report) {
        OracleOptions options = OracleOptions.of(Answers.REACHABILITY, "planar");
        Run planar = measure(name, graph, options, report);
        Run stored = measure(name, graph, options.withStorePaths(true), report);
        Run frames = measure(name, graph, OracleOptions.of(Answers.REACHABILITY, "frames"), report);
        report.add(Measure.beside("`frames` query, " + name, frames.query, "`planar`", planar.query));
        report.add(Measure.beside("`frames` size, " + name, frames.size, "`planar`", planar.size));
        report.add(Measure.faster("`storePaths` path, " + name, stored.path, "without", planar.path));
        report.add(Measure.beside("`storePaths` size, " + name, stored.size, "without", planar.size));
    }

    private static Run measure(String name, Graph graph, OracleOptions options, Report report) {
        Timed<Oracle> built = Timed.of(() -> Oracles.build(graph, options, Work.unlimited()));
        Oracle oracle = built.result();
        RandomPairs pairs = new RandomPairs(graph, 1);
        // Throws if an answer differs from a search's.
        pairs.error(oracle, Answers.REACHABILITY);
        Run run = new Run(
                Quantity.bytes((double) oracle.sizeInBytes()),
                pairs.timePerQuery(oracle, Answers.REACHABILITY),
                timePerPath((Reachability) oracle, graph.nodeCount()));
        String method = "`" + oracle.method() + "`" + (options.storePaths() ? ", `storePaths`" : "");
        report.row(HEADER, name, method, built.time(), run.size, run.query, run.path);
        return run;
    }

    private static Quantity timePerPath(Reachability oracle, int nodeCount) {
        Work work = Work.unlimited();
        SplittableRandom random = new SplittableRandom(1);
        List<int[]> pairs = Stream.generate(() -> new int[] {random.nextInt(nodeCount), random.nextInt(nodeCount)})
                .filter(pair -> pair[0] != pair[1] && oracle.reachable(pair[0], pair[1], work))
                .limit(PATHS)
                .toList();
        return Timed.warmMedian(
                        15,
                        () -> pairs.stream()
                                .mapToInt(pair -> Objects.requireNonNull(oracle.route(pair[0], pair[1], work))
                                        .edges()
                                        .length)
                                .sum())
                .timeEach(PATHS);
    }
}
