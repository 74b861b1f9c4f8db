package org.milepost.tools.benchmark.structure;

import static org.milepost.tools.benchmark.report.Quantity.count;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.milepost.internal.analysis.connectivity.Failures;
import org.milepost.internal.analysis.crossings.Crossings;
import org.milepost.internal.analysis.independent.IndependentSets;
import org.milepost.internal.analysis.nullmodel.NullModels;
import org.milepost.internal.analysis.spanner.GraphSpanner;
import org.milepost.internal.analysis.treewidth.Treewidth;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkReader;

/** The library's times on large inputs. */
public final class StructureSuite implements Suite {
    private static final List<String> HEADER = List.of("Call", "Input", "Time", "Result");
    private static final String NEW_YORK = "`dimacs-ny`";

    @Override
    public String name() {
        return "structure/library";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = NetworkReader.read(inputs.data().resolve("dimacs-ny"), report::note);
        Graph roads = Networks.graph(network);
        Quantity pass = Timed.warmMedian(9, () -> StrongComponents.of(roads, Work.unlimited()))
                .time();
        for (Failures.Kind kind : Failures.Kind.values()) {
            report.add(Measure.atMost(
                    "All `" + kind + "` blocks of " + NEW_YORK, blocks(roads, kind), "strong components", pass, 30));
        }
        report.add(Measure.beside(
                "`twoVertex` blocks of a million-node cycle",
                blocks(cycle(1_000_000), Failures.Kind.TWO_VERTEX),
                "100,000 nodes",
                blocks(cycle(100_000), Failures.Kind.TWO_VERTEX)));

        Graph flights = Networks.graph(inputs.data().resolve("openflights"));
        once(report, "`spanner`, stretch 2", NEW_YORK, work -> kept(roads, work));
        once(report, "`spanner`, stretch 2", "`openflights`", work -> kept(flights, work));
        once(report, "`treewidth`", NEW_YORK, work -> {
            Treewidth bounds = Treewidth.of(Skeleton.of(roads, work), work);
            return bounds.lowerBound() + " to " + bounds.decomposition().width();
        });
        Crossings.Drawing drawing = Networks.drawing(network);
        once(
                report,
                "`crossings`",
                NEW_YORK,
                work -> Crossings.of(roads, drawing, false, work).count() + " crossings");
        for (IndependentSets.Method method : IndependentSets.Method.values()) {
            once(
                    report,
                    "`independentSet`, `" + method + "`",
                    NEW_YORK,
                    work -> count(IndependentSets.of(Skeleton.of(roads, work), method, 0, work)
                                    .cardinality()) + " nodes");
        }
        once(
                report,
                "`random.rewire`",
                NEW_YORK,
                work -> count(NullModels.rewire(Skeleton.of(roads, work), 10, 1, work)
                                .count()) + " edges");
        int[] degrees = powerLaw(2_000_000);
        once(
                report,
                "`random.graph`",
                "power-law degrees",
                work -> count(NullModels.withDegrees(degrees, 10, 1, work).count()) + " edges");
        report.note("Blocks and components are medians after a warm-up; the other calls run once.");
    }

    private static Quantity blocks(Graph graph, Failures.Kind kind) {
        return Timed.warmMedian(5, () -> new Failures(graph, Work.unlimited()).blocks(kind))
                .time();
    }

    private static void once(Report report, String call, String input, Function<Work, String> task) {
        report.announce(call + " on " + input);
        Timed<String> run = Timed.of(() -> task.apply(Work.unlimited()));
        report.row(HEADER, call, input, run.time(), run.result());
    }

    private static String kept(Graph graph, Work work) {
        return count(GraphSpanner.of(graph, 2, work).cardinality()) + " of " + count(graph.edgeCount()) + " arcs";
    }

    private static Graph cycle(int nodes) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        IntStream.range(0, nodes).forEach(node -> builder.addEdge(node, (node + 1) % nodes, 1, false));
        return builder.build(nodes);
    }

    private static int[] powerLaw(int sum) {
        SplittableRandom random = new SplittableRandom(1);
        IntStream.Builder degrees = IntStream.builder();
        for (int left = sum; left > 0; ) {
            int degree = (int) Math.min(Math.min(left, 1000), 1.5 / Math.pow(1 - random.nextDouble(), 1 / 1.5));
            degrees.add(degree);
            left -= degree;
        }
        return degrees.build().toArray();
    }
}
