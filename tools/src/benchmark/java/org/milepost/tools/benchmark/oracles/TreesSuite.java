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
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** {@code blocks} on trees and {@code bags} on narrow graphs, each beside {@code labels}. */
public final class TreesSuite implements Suite {
    private static final List<String> HEADER = List.of("Narrow graph", "Method", "Build", "Size", "Query", "Error");

    private record Run(Quantity size, Quantity query) {}

    @Override
    public String name() {
        return "oracles/new/trees";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        int nodes = inputs.small() ? 10_000 : 1_000_000;
        compareBlocks("a random tree", randomTree(nodes), report);
        compareBlocks("a taxonomy", taxonomy(nodes), report);
        Graph ladder = ladder(nodes / 5);
        Run bags = measure("a ladder", ladder, "bags", report);
        Run labels = measure("a ladder", ladder, "labels", report);
        report.add(Measure.beside("`bags`, a ladder: size", bags.size, "`labels`", labels.size));
        report.add(Measure.beside("`bags`, a ladder: query", bags.query, "`labels`", labels.query));
        report.note("The tree and the taxonomy have %,d nodes, and the ladder %,d.", nodes, ladder.nodeCount());
    }

    private static void compareBlocks(String name, Graph graph, Report report) {
        Run blocks = measure(name, graph, "blocks", report);
        Run labels = measure(name, graph, "labels", report);
        report.add(Measure.atMost("`blocks`, " + name + ": size", blocks.size, "`labels`", labels.size, 0.5));
        report.add(Measure.atMost("`blocks`, " + name + ": query", blocks.query, "`labels`", labels.query, 1));
    }

    private static Run measure(String name, Graph graph, String method, Report report) {
        report.announce(name + " by " + method);
        Timed<Oracle> built = Timed.of(() -> Oracles.build(graph, OracleOptions.of(method), Work.unlimited()));
        Oracle oracle = built.result();
        RandomPairs pairs = new RandomPairs(graph, 1);
        Run run = new Run(Quantity.bytes((double) oracle.sizeInBytes()), pairs.timePerQuery(oracle, Answers.DISTANCE));
        report.row(
                HEADER,
                name,
                "`" + method + "`",
                built.time(),
                run.size,
                run.query,
                pairs.error(oracle, Answers.DISTANCE));
        return run;
    }

    /** Each node hangs from any earlier one, by a weight from 1 to 100. */
    private static Graph randomTree(int nodes) {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 1; node < nodes; node++) {
            builder.addEdge(node, random.nextInt(node), 1 + random.nextInt(100), true);
        }
        return builder.build(nodes);
    }

    /** Unweighted. Taxa gain children in proportion to those that they have, so a few are huge and most are leaves. */
    private static Graph taxonomy(int nodes) {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        int[] parent = new int[nodes];
        for (int node = 1; node < nodes; node++) {
            int earlier = random.nextInt(node);
            parent[node] = random.nextInt(3) == 0 ? earlier : parent[earlier];
            builder.addEdge(node, parent[node], 1, true);
        }
        return builder.build(nodes);
    }

    private static Graph ladder(int nodes) {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 1; node < nodes; node++) {
            if (node % 2 == 1) {
                builder.addEdge(node, node - 1, 1 + random.nextInt(100), true);
            }
            if (node >= 2) {
                builder.addEdge(node, node - 2, 1 + random.nextInt(100), true);
            }
        }
        return builder.build(nodes);
    }
}
