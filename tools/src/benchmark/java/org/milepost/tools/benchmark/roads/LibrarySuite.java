package org.milepost.tools.benchmark.roads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.Network;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Milepost as a library, beside GraphHopper's contraction hierarchy. */
public final class LibrarySuite implements Suite {
    private static final String PEER = "GraphHopper CH";
    private static final int CHECKED_PAIRS = 1000;

    @Override
    public String name() {
        return "roads/library";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        List<Measure> builds = measureBuilds(Networks.read(inputs.network(), report), report);

        Quantity peer = query("graphHopperPath", inputs.network(), report);
        Quantity distance = query("labelsDistance", inputs.network(), report);
        Quantity path = query("labelsPath", inputs.network(), report);
        Quantity hierarchy = query("hierarchyDistance", inputs.network(), report);
        report.add(Measure.faster("`distance` in the library", distance, PEER + " query", peer, 1800));
        report.add(Measure.faster("Unpacked path in the library", path, PEER + " query", peer, 10));
        report.add(Measure.faster("`hierarchy` distance in the library", hierarchy, PEER + " query", peer, 15));
        builds.forEach(report::add);
        report.note(String.format(
                Locale.ROOT,
                "Library queries are JMH means. A GraphHopper query always unpacks its path. Each build runs once,"
                        + " in a cold JVM. GraphHopper and both oracles agree on %,d pairs.",
                CHECKED_PAIRS));
    }

    private static List<Measure> measureBuilds(Network network, Report report) {
        report.announce("Building the oracles and GraphHopper's hierarchy");
        Graph graph = LibraryQueries.graphOf(network);
        Timed<DistanceIndex> labels = Timed.of(() -> LibraryQueries.build(graph, "labels"));
        GraphHopperPeer peer = new GraphHopperPeer(network);
        DistanceIndex hierarchy = LibraryQueries.build(graph, "hierarchy");
        checkAgreement(network, labels.result(), peer);
        checkAgreement(network, hierarchy, peer);
        return List.of(
                Measure.atMost("Build of `labels`", labels.time(), PEER + " preparation", peer.preparationTime(), 0.7),
                Measure.within(
                        "Size of `labels`",
                        Quantity.bytes((double) labels.result().sizeInBytes()),
                        Quantity.bytes(150e6)),
                Measure.within(
                        "Size of `hierarchy`", Quantity.bytes((double) hierarchy.sizeInBytes()), Quantity.bytes(40e6)));
    }

    private static void checkAgreement(Network network, DistanceIndex oracle, GraphHopperPeer peer) {
        SplittableRandom random = new SplittableRandom(2);
        Work work = Work.unlimited();
        for (int pair = 0; pair < CHECKED_PAIRS; pair++) {
            int source = random.nextInt(network.junctions().size());
            int target = random.nextInt(network.junctions().size());
            var path = peer.route(source, target);
            Agreement.check(
                    PEER,
                    network.junctions().get(source).id(),
                    network.junctions().get(target).id(),
                    oracle.distance(source, target, work),
                    peer.distance(path),
                    peer.roundingSlack(path));
        }
    }

    private static Quantity query(String benchmark, Path network, Report report) throws IOException {
        report.announce("JMH: " + benchmark);
        Options options = new OptionsBuilder()
                .include(Pattern.quote(LibraryQueries.class.getName() + "." + benchmark) + "$")
                .param("directory", network.toString())
                .shouldFailOnError(true)
                .build();
        try {
            Runner runner =
                    new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT));
            return Quantity.seconds(runner.runSingle().getPrimaryResult().getScore() / 1e9);
        } catch (RunnerException e) {
            throw new IOException("JMH could not run " + benchmark + ".", e);
        }
    }
}
