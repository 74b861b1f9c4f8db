package org.milepost.tools.benchmark.routes;

import java.io.IOException;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.roads.GdsPeer;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** Routes on a real server, beside GDS and Milepost's own plainer calls on the same server. */
public final class RouteCypherSuite implements Suite {
    @Override
    public String name() {
        return "routes/cypher";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = Networks.read(inputs.network(), report);
        report.announce("Starting Neo4j with Milepost and GDS");
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(
                    home.builder().plugins(Plugin.MILEPOST, Plugin.GDS).heap("4g"));
            NetworkLoader.load(server.driver(), network, Progress.printingTo(System.err));
            try (Session session = server.driver().session()) {
                Client client = new Client(session, network);
                report.announce("Projecting and building");
                client.run("""
                        CALL milepost.graph.project('roads', 'Junction', 'ROAD',
                                {relationshipWeightProperty: 'length', summedProperties: ['length'], persist: false})""");
                Quantity size = client.buildLabels("fast", "roads");
                new GdsPeer(session).project();

                RouteMeasures routes = new RouteMeasures(client, report);
                BulkMeasures bulk = new BulkMeasures(client, report);
                routes.measureAvoid();
                bulk.measureMatrix();
                bulk.measureCatchments();
                new TurnMeasures(client, network, report).take(size);
                new GridMeasure(client, report).take();
                // Last, since a search that has timed out may keep a core busy for a while.
                routes.measureShortest();
            }
        }
    }
}
