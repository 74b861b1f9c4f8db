package org.milepost.tools.benchmark.routes;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.Network;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** Sends queries to the loaded server, and draws junctions for them. */
final class Client {
    private final Session session;
    private final Network network;
    private final SplittableRandom random = new SplittableRandom(1);

    Client(Session session, Network network) {
        this.session = session;
        this.network = network;
    }

    Session session() {
        return session;
    }

    void run(String cypher) {
        session.run(cypher).consume();
    }

    List<Record> rows(String cypher, Map<String, Object> parameters) {
        return session.run(cypher, parameters).list();
    }

    /** The time until the client holds the last row. */
    double seconds(String cypher, Map<String, Object> parameters) {
        return Timed.of(() -> rows(cypher, parameters)).seconds();
    }

    /** Returns the oracle's size. */
    Quantity buildLabels(String name, String graph) {
        Record entry = rows(
                        "CALL milepost.oracle.build($name, $graph, {method: 'labels'})",
                        Map.of("name", name, "graph", graph))
                .get(0);
        return Quantity.bytes(entry.get("sizeInBytes").asDouble());
    }

    /** Ids of different junctions, or of all of them if there are too few. */
    List<Object> randomIds(int count) {
        int junctions = network.junctions().size();
        return random.ints(0, junctions)
                .distinct()
                .limit(Math.min(count, junctions))
                .mapToObj(index -> network.junctions().get(index).id())
                .toList();
    }
}
