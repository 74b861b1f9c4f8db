package org.milepost.tools.benchmark.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.milepost.tools.benchmark.release.Release;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.benchmark.roads.Unwound;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** What following commits costs a query while there are none. Both servers run throughout, and take turns. */
public final class QuietSuite implements Suite {
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 21;

    @Override
    public String name() {
        return "live/quiet";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = Networks.read(inputs.network(), report);
        try (TemporaryHome newHome = new TemporaryHome();
                TemporaryHome oldHome = new TemporaryHome();
                Session ours = prepare(newHome.start(newHome.builder().heap("4g")), network);
                Session released =
                        prepare(oldHome.start(oldHome.builder().heap("4g").milepostJar(Release.jar())), network)) {
            List<Double> now = new ArrayList<>();
            List<Double> before = new ArrayList<>();
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                now.add(Unwound.secondsPerPair(ours, "milepost.distance"));
                before.add(Unwound.secondsPerPair(released, "milepost.distance"));
            }
            report.add(Measure.atMost(
                    "`distance` inside `UNWIND`, with no writes",
                    Timed.median(now.subList(WARM_UP_ROUNDS, now.size())),
                    Release.NAME,
                    Timed.median(before.subList(WARM_UP_ROUNDS, before.size())),
                    1));
        }
    }

    private static Session prepare(Neo4jServer server, Network network) {
        NetworkLoader.load(server.driver(), network, Progress.NONE);
        Session session = server.driver().session();
        session.run("CALL milepost.graph.project('roads', 'Junction', 'ROAD', {relationshipWeightProperty: 'length'})")
                .consume();
        session.run("CALL milepost.oracle.build('fast', 'roads', {method: 'labels'})")
                .consume();
        return session;
    }
}
