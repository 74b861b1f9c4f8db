package org.milepost.tools.benchmark.oracles;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.TransitShape;
import org.milepost.internal.oracle.TransitShape.Selection;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;

/** Each variant of {@code transit} and {@code coarse} beside the plain method. */
public final class VariantsSuite implements Suite {
    private static final List<String> HEADER =
            List.of("Graph", "Variant", "Build", "Size", "Query", "Error", "Transit nodes", "Pairs searched");
    private static final int QUARTER_NODES = 100;

    @Override
    public String name() {
        return "oracles/new/variants";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Bench california = new Bench("california", Networks.graph(inputs.data().resolve("california")), report);
        for (int count : new int[] {1, 2, 4, 8}) {
            california.measure(
                    "`coarse`, `nearestCount` " + count,
                    OracleOptions.of("coarse").withNearestCount(count));
        }
        california.measure("`labels`", OracleOptions.of("labels"));
        california.plainTransit();
        for (double coverage : new double[] {0.99, 0.9}) {
            california.transit("`coverage` " + coverage, TransitShape.covering(coverage, 0));
        }

        Graph town = Networks.graph(inputs.data().resolve("osm-monaco"));
        Bench monaco = new Bench("osm-monaco", town, report);
        monaco.selection(Selection.MIDPOINT, monaco.plainTransit());

        Bench quarter = new Bench(QUARTER_NODES + " junctions of osm-monaco", quarterOf(town), report);
        int count = quarter.plainTransit();
        quarter.selection(Selection.MIDPOINT, count);
        quarter.selection(Selection.BEST_REMOVAL, count);
        report.note(
                "Each `selection` may pick as many transit nodes as the greedy one did. Errors are against a search, on 1,000 pairs.");
    }

    /** The nodes fewest hops from the first, and the edges among them. */
    private static Graph quarterOf(Graph town) {
        Work work = Work.unlimited();
        BreadthFirst search = new BreadthFirst(Skeleton.of(town, work));
        search.visit(0, Integer.MAX_VALUE, work);
        List<Integer> nodes = Arrays.stream(search.order(), 0, search.count())
                .limit(QUARTER_NODES)
                .boxed()
                .toList();
        GraphBuilder builder = new GraphBuilder(work);
        for (int edge = 0; edge < town.edgeCount(); edge++) {
            int source = nodes.indexOf(town.source(edge));
            int target = nodes.indexOf(town.target(edge));
            if (source >= 0 && target >= 0) {
                builder.addEdge(source, target, town.weight(edge), town.isUndirected(edge));
            }
        }
        return builder.build(nodes.size());
    }

    private record Bench(String name, Graph graph, Report report) {
        /** Returns the number of transit nodes. */
        int plainTransit() {
            return transitNodes(measure("`transit`", OracleOptions.of("transit")));
        }

        void selection(Selection selection, int count) {
            transit("`selection` '" + selection + "'", TransitShape.selecting(selection, count));
        }

        void transit(String variant, TransitShape shape) {
            measure("`transit`, " + variant, OracleOptions.of("transit").withTransit(shape));
        }

        Oracle measure(String variant, OracleOptions options) {
            report.announce(name + ": " + variant);
            Timed<Oracle> built = Timed.of(() -> Oracles.build(graph, options, Work.unlimited()));
            Oracle oracle = built.result();
            RandomPairs pairs = new RandomPairs(graph, 1);
            Object searched = oracle.details().get("shareOfPairsSearched");
            report.row(
                    HEADER,
                    name,
                    variant,
                    built.time(),
                    Quantity.bytes((double) oracle.sizeInBytes()),
                    pairs.timePerQuery(oracle, Answers.DISTANCE),
                    pairs.error(oracle, Answers.DISTANCE),
                    searched == null ? "" : String.valueOf(transitNodes(oracle)),
                    searched instanceof Double share ? String.format(Locale.ROOT, "%.1f%%", 100 * share) : "");
            return oracle;
        }

        private static int transitNodes(Oracle oracle) {
            return (Integer) ((List<?>) Objects.requireNonNull(oracle.details().get("levelSizes"))).get(0);
        }
    }
}
