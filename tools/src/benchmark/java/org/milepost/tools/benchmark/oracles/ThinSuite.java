package org.milepost.tools.benchmark.oracles;

import java.util.List;
import java.util.SplittableRandom;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** The method {@code thin} beside its rivals, on the input that suits it best: a planar grid with whole weights. */
public final class ThinSuite implements Suite {
    private static final List<String> HEADER = List.of("Weighted grid", "Method", "Build", "Size", "Query", "Error");

    @Override
    public String name() {
        return "oracles/new/thin";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        for (int side : inputs.small() ? List.of(31) : List.of(63, 127)) {
            Graph graph = grid(side);
            for (String method : List.of("thin", "hierarchy", "labels")) {
                measure(side + " by " + side, graph, method, report);
            }
        }
        report.note("Each build runs once. Queries are medians over random pairs; errors are against a search.");
    }

    private static void measure(String name, Graph graph, String method, Report report) {
        report.announce(name + ": " + method);
        Timed<Oracle> built = Timed.of(() -> Oracles.build(graph, OracleOptions.of(method), Work.unlimited()));
        Oracle oracle = built.result();
        RandomPairs pairs = new RandomPairs(graph, 1);
        report.row(
                HEADER,
                name,
                "`" + method + "`",
                built.time(),
                Quantity.bytes((double) oracle.sizeInBytes()),
                pairs.timePerQuery(oracle, Answers.DISTANCE),
                pairs.error(oracle, Answers.DISTANCE));
    }

    /** Each way along an edge has its own weight, from 1 to 100. */
    private static Graph grid(int side) {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < side * side; node++) {
            for (int step : node % side == side - 1 ? new int[] {side} : new int[] {1, side}) {
                if (node + step < side * side) {
                    builder.addEdge(node, node + step, 1 + random.nextInt(100), false);
                    builder.addEdge(node + step, node, 1 + random.nextInt(100), false);
                }
            }
        }
        return builder.build(side * side);
    }
}
