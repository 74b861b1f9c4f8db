package org.milepost.tools.benchmark.roads;

import java.io.IOException;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** Milepost on a real server, beside GDS and an empty function on the same server. */
public final class CypherSuite implements Suite {
    @Override
    public String name() {
        return "roads/cypher";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = Networks.read(inputs.network(), report);
        report.announce("Starting Neo4j with Milepost and GDS");
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(home.builder()
                    .plugins(Plugin.MILEPOST, Plugin.GDS)
                    .procedureClass(EmptyFunction.class)
                    .heap("4g"));
            NetworkLoader.load(server.driver(), network, Progress.printingTo(System.err));
            try (Session session = server.driver().session()) {
                new CypherMeasures(session, network, report).take();
            }
        }
    }
}
