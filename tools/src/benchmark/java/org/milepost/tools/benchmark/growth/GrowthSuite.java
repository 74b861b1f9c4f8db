package org.milepost.tools.benchmark.growth;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.milepost.internal.graph.Graph;
import org.milepost.tools.benchmark.oracles.Generated;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.roads.Networks;

/** Ever larger networks, each group in a JVM of its own. */
public final class GrowthSuite implements Suite {
    public static final Suite NETWORKS = new GrowthSuite("growth/networks", "8g", GrowthSuite::networks);
    public static final Suite TOWNS = new GrowthSuite("growth/towns", "8g", GrowthSuite::towns);
    public static final Suite LARGEST = new GrowthSuite("growth/largest", "16g", GrowthSuite::largest);
    public static final String TOWNS_BUILD = "Towns of 2.7 million nodes by `auto`: build";

    private interface Body {
        void run(Inputs inputs, Report report) throws IOException;
    }

    private final String name;
    private final String heap;
    private final Body body;

    private GrowthSuite(String name, String heap, Body body) {
        this.name = name;
        this.heap = heap;
        this.body = body;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<String> ownHeap() {
        return Optional.of(heap);
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        body.run(inputs, report);
        report.note(
                "Growth is measured in the library. Milepost may use half of the heap, as on a server. Peak heap is the most"
                        + " that any garbage collection left during the build, the graph included. Each oracle agrees with a search on"
                        + " ten pairs or more. `osm-porto-alegre` and the generated towns are directed.");
    }

    public static Graph townsGraph(Inputs inputs) {
        return Generated.roads(inputs.small() ? 2 : 41);
    }

    /** The time of the build alone. */
    public static Quantity buildTime(Graph graph) {
        return GrowthRow.buildByAuto(graph).time();
    }

    private static void networks(Inputs inputs, Report report) throws IOException {
        List<String> names = inputs.small()
                ? List.of("california")
                : List.of("osm-porto-alegre", "california", "dimacs-ny", "dimacs-fla-unweighted");
        for (String name : names) {
            GrowthRow.measure("`" + name + "`", Networks.graph(inputs.data().resolve(name)), inputs, report);
        }
    }

    private static void towns(Inputs inputs, Report report) throws IOException {
        GrowthRow row = GrowthRow.measure("generated towns", townsGraph(inputs), inputs, report);
        report.add(Measure.faster(
                "Towns of 2.7 million nodes by `auto`: query", row.query(), "`hierarchy`", row.hierarchyQuery(), 10));
        report.add(Measure.of(TOWNS_BUILD, row.build()));
    }

    private static void largest(Inputs inputs, Report report) throws IOException {
        GrowthRow.measure("more generated towns", Generated.roads(inputs.small() ? 3 : 79), inputs, report);
    }
}
