package org.milepost.tools.benchmark.roads;

import java.io.IOException;
import java.util.Optional;
import java.util.SplittableRandom;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.oracles.Estimates;
import org.milepost.tools.benchmark.oracles.RandomPairs;
import org.milepost.tools.benchmark.release.ApiComparison;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.Network;

/** The build, size and speed of {@code labels}, whole and under a limit, beside GraphHopper and the release. */
public final class LabelsSuite implements Suite {
    private static final long LIMIT = 50_000_000;
    private static final int CHECKED_PAIRS = 1000;

    @Override
    public String name() {
        return "roads/labels";
    }

    /** The build is to be cold. */
    @Override
    public Optional<String> ownHeap() {
        return Optional.of("8g");
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = Networks.read(inputs.network(), report);
        Graph graph = Networks.graph(network);
        OracleOptions whole = OracleOptions.of("labels");
        Timed<DistanceIndex> labels = Timed.of(() -> Oracles.forDistances(graph, whole, Work.unlimited()));
        GraphHopperPeer peer = new GraphHopperPeer(network);
        checkAgreement(network, labels.result(), peer);
        report.add(Measure.atMost(
                "Build of `labels`", labels.time(), LibrarySuite.PEER + " preparation", peer.preparationTime(), 0.25));
        report.add(Measure.within("Size of `labels`", size(labels.result()), Quantity.bytes(100e6)));
        report.add(Estimates.compare("`labels`", whole, labels.result()));
        report.add(ApiComparison.distance(graph));

        DistanceIndex hierarchy = LibraryQueries.build(graph, "hierarchy");
        checkAgreement(network, hierarchy, peer);
        report.add(Measure.within("Size of `hierarchy`", size(hierarchy), Quantity.bytes(40e6)));

        OracleOptions halved = whole.withMaxBytes(100_000_000);
        DistanceIndex narrow = Oracles.forDistances(graph, halved, Work.unlimited());
        checkAgreement(network, narrow, peer);
        report.add(Measure.within("Size of `labels` under `maxBytes` of 100 MB", size(narrow), Quantity.bytes(100e6)));
        report.add(Estimates.compare("`labels` under `maxBytes` of 100 MB", halved, narrow));
        report.add(Measure.beside(
                "`distance` from those",
                new RandomPairs(graph, 1).timePerQuery(narrow, Answers.DISTANCE),
                "without a limit",
                new RandomPairs(graph, 1).timePerQuery(labels.result(), Answers.DISTANCE)));

        String name = "`labels` under `maxBytes` of 50 MB";
        OracleOptions limit = whole.withMaxBytes(LIMIT);
        DistanceIndex limited = Oracles.forDistances(graph, limit, Work.unlimited());
        checkAgreement(network, limited, peer);
        RandomPairs pairs = new RandomPairs(graph, 1);
        report.add(Measure.faster(
                name,
                pairs.timePerQuery(limited, Answers.DISTANCE),
                "`hierarchy`",
                pairs.timePerQuery(hierarchy, Answers.DISTANCE),
                4));
        report.add(Measure.within("Size of " + name, size(limited), Quantity.bytes((double) LIMIT)));
        report.add(Estimates.compare(name, limit, limited));
        report.note(
                "`labels` and GraphHopper are each built once, in a cold JVM. GraphHopper and the four oracles agree on %,d pairs.",
                CHECKED_PAIRS);
    }

    private static Quantity size(DistanceIndex oracle) {
        return Quantity.bytes((double) oracle.sizeInBytes());
    }

    private static void checkAgreement(Network network, DistanceIndex oracle, GraphHopperPeer peer) {
        SplittableRandom random = new SplittableRandom(2);
        Work work = Work.unlimited();
        for (int pair = 0; pair < CHECKED_PAIRS; pair++) {
            int source = random.nextInt(network.junctions().size());
            int target = random.nextInt(network.junctions().size());
            var path = peer.route(source, target);
            Agreement.check(
                    LibrarySuite.PEER,
                    network.junctions().get(source).id(),
                    network.junctions().get(target).id(),
                    oracle.distance(source, target, work),
                    peer.distance(path),
                    peer.roundingSlack(path));
        }
    }
}
