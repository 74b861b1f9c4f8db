package org.milepost.tools.benchmark.release;

import java.io.IOException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.tools.benchmark.growth.GrowthSuite;
import org.milepost.tools.benchmark.oracles.PrunedSuite;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;

/** The two builds that take the release minutes. Today's figures are reused if an earlier suite of this run took them. */
public final class ReleaseSuite implements Suite {
    public static final Suite TOWNS = new ReleaseSuite(Answers.DISTANCE);
    public static final Suite REACHABILITY = new ReleaseSuite(Answers.REACHABILITY);

    private final Answers answers;

    private ReleaseSuite(Answers answers) {
        this.answers = answers;
    }

    @Override
    public String name() {
        return answers == Answers.DISTANCE ? "release/towns" : "release/reachability";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        if (answers == Answers.DISTANCE) {
            towns(inputs, report);
        } else {
            reachability(inputs, report);
        }
    }

    private static void towns(Inputs inputs, Report report) throws IOException {
        Graph graph = GrowthSuite.townsGraph(inputs);
        Quantity ours = report.find(GrowthSuite.TOWNS_BUILD).orElseGet(() -> GrowthSuite.buildTime(graph));
        ReleasedBuild theirs =
                ReleasedBuild.of(graph, Answers.DISTANCE, Runtime.getRuntime().maxMemory() / 2 - graph.sizeInBytes());
        report.supersede(Measure.atMost(GrowthSuite.TOWNS_BUILD, ours, theirs.peer(), theirs.time(), 1 / 3.0));
    }

    private static void reachability(Inputs inputs, Report report) throws IOException {
        if (report.find(PrunedSuite.SIZE).isEmpty()) {
            new PrunedSuite().run(inputs, report);
        }
        ReleasedBuild theirs = ReleasedBuild.of(
                PrunedSuite.graph(inputs),
                Answers.REACHABILITY,
                Runtime.getRuntime().maxMemory());
        report.supersede(Measure.atMost(
                PrunedSuite.BUILD, report.find(PrunedSuite.BUILD).orElseThrow(), theirs.peer(), theirs.time(), 0.1));
        report.supersede(Measure.atMost(
                PrunedSuite.SIZE, report.find(PrunedSuite.SIZE).orElseThrow(), theirs.peer(), theirs.size(), 1 / 3.0));
    }
}
