package org.milepost.it.benchmark.catalog;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.milepost.it.benchmark.report.Measure;
import org.milepost.it.benchmark.report.Report;
import org.milepost.it.benchmark.report.Suite;
import org.milepost.it.benchmark.report.Timed;
import org.milepost.it.server.TemporaryHome;
import org.neo4j.driver.Session;

/** Write throughput on a real server with an entry to keep current, beside the same writes with none. */
public final class WritesSuite implements Suite {
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 15;
    private static final String PROJECT =
            "CALL milepost.graph.project('roads', 'Junction', 'ROAD', {relationshipWeightProperty: 'length', persist: false})";

    private record Workload(String name, String cypher) {}

    private static final List<Workload> WORKLOADS = List.of(
            new Workload("500 transactions that each change a weight", """
                    MATCH ()-[road:ROAD]->() WITH road LIMIT 500
                    CALL (road) { SET road.length = road.length + 1 } IN TRANSACTIONS OF 1 ROW"""),
            new Workload("30 transactions that each change 1,000 weights", """
                    MATCH ()-[road:ROAD]->() WITH road
                    CALL (road) { SET road.length = road.length + 1 } IN TRANSACTIONS OF 1000 ROWS"""),
            new Workload("10 transactions that each create 1,000 unrelated pairs", """
                    UNWIND range(1, 10000) AS id
                    CALL (id) { CREATE (:Order {id: id})-[:OF {count: id}]->(:Item) } IN TRANSACTIONS OF 1000 ROWS"""));

    @Override
    public String name() {
        return "catalog/writes";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        try (TemporaryHome home = new TemporaryHome();
                Session session = home.start(home.builder().heap("2g")).driver().session()) {
            session.run("UNWIND range(1, 30000) AS i CREATE (:Junction)-[:ROAD {length: i}]->(:Junction)")
                    .consume();
            for (Workload workload : WORKLOADS) {
                report.announce(workload.name());
                List<Double> watched = new ArrayList<>();
                List<Double> alone = new ArrayList<>();
                for (int turn = 0; turn < 2 * (WARM_UP_ROUNDS + ROUNDS); turn++) {
                    // With, without, without, with: neither side always follows the other.
                    boolean withEntry = (turn + 1) % 4 < 2;
                    session.run("CALL milepost.drop('roads', false)").consume();
                    session.run(PROJECT).consume();
                    if (!withEntry) {
                        session.run("CALL milepost.drop('roads')").consume();
                    }
                    double seconds = Timed.of(
                                    () -> session.run(workload.cypher()).consume())
                            .seconds();
                    if (turn >= 2 * WARM_UP_ROUNDS) {
                        (withEntry ? watched : alone).add(seconds);
                    }
                }
                report.add(Measure.atMost(
                        workload.name(), Timed.median(watched), "with no entry", Timed.median(alone), 1.05));
            }
        }
        report.note("Writes are medians of " + ROUNDS
                + " alternating rounds, run inside the server so that Bolt does not dilute the cost.");
    }
}
