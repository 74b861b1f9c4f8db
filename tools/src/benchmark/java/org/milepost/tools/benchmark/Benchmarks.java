package org.milepost.tools.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.milepost.tools.benchmark.anatomy.AnatomySuite;
import org.milepost.tools.benchmark.geometry.SpannerSuite;
import org.milepost.tools.benchmark.geometry.WalkSuite;
import org.milepost.tools.benchmark.growth.GrowthSuite;
import org.milepost.tools.benchmark.large.AllPairsSuite;
import org.milepost.tools.benchmark.large.BreadthFirstSuite;
import org.milepost.tools.benchmark.large.ForestSuite;
import org.milepost.tools.benchmark.large.RegionsSuite;
import org.milepost.tools.benchmark.large.SpecialWeightsSuite;
import org.milepost.tools.benchmark.live.LiveReachabilitySuite;
import org.milepost.tools.benchmark.live.LiveRoadsSuite;
import org.milepost.tools.benchmark.live.QuietSuite;
import org.milepost.tools.benchmark.live.RepairSuite;
import org.milepost.tools.benchmark.live.WritesSuite;
import org.milepost.tools.benchmark.oracles.FramesSuite;
import org.milepost.tools.benchmark.oracles.MethodsSuite;
import org.milepost.tools.benchmark.oracles.PrunedSuite;
import org.milepost.tools.benchmark.oracles.ReachabilitySuite;
import org.milepost.tools.benchmark.oracles.ThinSuite;
import org.milepost.tools.benchmark.oracles.TreesSuite;
import org.milepost.tools.benchmark.oracles.VariantsSuite;
import org.milepost.tools.benchmark.release.ReleaseSuite;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.roads.AStarSuite;
import org.milepost.tools.benchmark.roads.CypherSuite;
import org.milepost.tools.benchmark.roads.LabelsSuite;
import org.milepost.tools.benchmark.roads.LibrarySuite;
import org.milepost.tools.benchmark.routes.RouteCypherSuite;
import org.milepost.tools.benchmark.routes.RouteLibrarySuite;
import org.milepost.tools.benchmark.spark.SparkGroupsSuite;
import org.milepost.tools.benchmark.spark.SparkPairsSuite;
import org.milepost.tools.benchmark.spark.SparkWorkersSuite;
import org.milepost.tools.benchmark.structure.StructureSuite;
import org.milepost.tools.benchmark.structure.TriangleSuite;
import org.milepost.tools.benchmark.tracks.AppendSuite;
import org.milepost.tools.benchmark.tracks.CompanionsSuite;
import org.milepost.tools.benchmark.tracks.DenseSuite;
import org.milepost.tools.benchmark.tracks.QueryAfterFix;
import org.milepost.tools.benchmark.tracks.TrackCypherSuite;
import org.milepost.tools.benchmark.tracks.TrackLibrarySuite;
import org.milepost.tools.benchmark.tracks.TrackReleaseSuite;
import org.milepost.tools.data.BadDataException;

/** Runs the chosen suites, prints their table and writes it to {@code benchmark.md}. */
public final class Benchmarks {
    static final List<Suite> SUITES = List.of(
            new LabelsSuite(),
            new LibrarySuite(),
            new CypherSuite(),
            new AnatomySuite(),
            new RouteLibrarySuite(),
            new RouteCypherSuite(),
            GrowthSuite.NETWORKS,
            GrowthSuite.TOWNS,
            GrowthSuite.LARGEST,
            new AllPairsSuite(),
            new SpecialWeightsSuite(),
            new RegionsSuite(),
            new ForestSuite(),
            new BreadthFirstSuite(),
            new StructureSuite(),
            new TriangleSuite(),
            new SpannerSuite(),
            new WalkSuite(),
            new RepairSuite(),
            new LiveRoadsSuite(),
            new LiveReachabilitySuite(),
            new WritesSuite(),
            new QuietSuite(),
            new MethodsSuite(),
            new PrunedSuite(),
            new FramesSuite(),
            new AStarSuite(),
            new ThinSuite(),
            new VariantsSuite(),
            new TreesSuite(),
            ReachabilitySuite.DATA_SETS,
            ReachabilitySuite.DEPENDENCIES,
            ReleaseSuite.TOWNS,
            ReleaseSuite.REACHABILITY,
            new TrackLibrarySuite(),
            new TrackCypherSuite(),
            new CompanionsSuite(),
            new DenseSuite(),
            new AppendSuite(),
            new QueryAfterFix(),
            new TrackReleaseSuite(),
            new SparkGroupsSuite(),
            new SparkWorkersSuite(),
            new SparkPairsSuite());
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private Benchmarks() {}

    public static void main(String[] args) throws IOException {
        System.exit(run(List.of(args)));
    }

    private static int run(List<String> args) throws IOException {
        if (args.contains("--help") || args.contains("-h")) {
            System.out.println(BenchmarkOptions.usage(SUITES));
            return 0;
        }
        BenchmarkOptions options;
        try {
            options = BenchmarkOptions.parse(args, SUITES, Path.of(System.getProperty("milepost.data", ".")));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "\n" + BenchmarkOptions.usage(SUITES));
            return BAD_USAGE;
        }
        Report report = new Report();
        int status = 0;
        for (Suite suite : options.suites()) {
            report.announce("== " + suite.name());
            try {
                run(suite, options.inputs(), report);
            } catch (BadDataException e) {
                System.err.println(e.getMessage() + "\n" + BenchmarkOptions.usage(SUITES));
                return FAILED;
            } catch (IOException | RuntimeException e) {
                // The other suites' figures are still worth having.
                report.announce(stackTrace(e));
                report.note("The suite `" + suite.name() + "` failed: " + e);
                status = FAILED;
            }
        }
        publish(report);
        return status;
    }

    private static void run(Suite suite, Suite.Inputs inputs, Report report) throws IOException {
        Optional<String> heap = suite.ownHeap();
        if (heap.isPresent()) {
            OwnJvm.run(suite, heap.get(), inputs, report);
        } else {
            suite.run(inputs, report);
        }
    }

    private static String stackTrace(Exception failure) {
        StringWriter text = new StringWriter();
        failure.printStackTrace(new PrintWriter(text));
        return text.toString();
    }

    private static void publish(Report report) throws IOException {
        byte[] markdown = report.toMarkdown().getBytes(UTF_8);
        System.out.writeBytes(markdown);
        System.out.flush();
        Path file = Path.of(System.getProperty("milepost.reports", "."), "benchmark.md");
        Files.write(file, markdown);
        report.announce("Written to " + file);
    }
}
