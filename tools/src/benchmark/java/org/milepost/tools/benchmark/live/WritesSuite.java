package org.milepost.tools.benchmark.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** Write throughput on a real server with an oracle to keep current, beside the same writes with no entry. */
public final class WritesSuite implements Suite {
    private static final int WARM_UP_PAIRS = 6;
    private static final int PAIRS = 60;

    /** Two roads from each junction of a grid of 120 by 120. */
    private static final String GRID = """
            UNWIND range(0, 14399) AS id CREATE (n:Junction {id: id}) WITH collect(n) AS p UNWIND range(0, 14279) AS i
            WITH p[i] AS a, p[i + 1] AS b, p[i + 120] AS c, i
            CREATE (a)-[:ROAD {length: 50 + i * 7 % 100}]->(b), (a)-[:ROAD {length: 50 + i * 13 % 100}]->(c)""";

    private static final String ENTRIES = """
            CALL milepost.graph.project('roads', 'Junction', 'ROAD', {relationshipWeightProperty: 'length', persist: false}) YIELD name
            CALL milepost.oracle.build('fast', name) YIELD method RETURN method""";

    private record Workload(String name, String cypher, double target) {}

    private static final List<Workload> WORKLOADS = List.of(
            new Workload("Writes: 500 transactions that each change a weight", """
                    MATCH ()-[road:ROAD]->() WITH road LIMIT 500
                    CALL (road) { SET road.length = road.length + 1 } IN TRANSACTIONS OF 1 ROW""", 1.15),
            new Workload("Writes: 29 transactions that each change 1,000 weights", """
                    MATCH ()-[road:ROAD]->() WITH road
                    CALL (road) { SET road.length = road.length + 1 } IN TRANSACTIONS OF 1000 ROWS""", 1.15),
            new Workload("Writes: 500 transactions that each create an unrelated pair", """
                    UNWIND range(1, 500) AS id
                    CALL (id) { CREATE (:Order {id: id})-[:OF {count: id}]->(:Item) } IN TRANSACTIONS OF 1 ROW""", 1.05),
            new Workload("Writes: 10 transactions that each create 1,000 unrelated pairs", """
                    UNWIND range(1, 10000) AS id
                    CALL (id) { CREATE (:Order {id: id})-[:OF {count: id}]->(:Item) } IN TRANSACTIONS OF 1000 ROWS""", 1.05));

    @Override
    public String name() {
        return "live/writes";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        try (TemporaryHome home = new TemporaryHome();
                Session session = home.start(home.builder().heap("2g")).driver().session()) {
            session.run(GRID).consume();
            WORKLOADS.forEach(workload -> measure(workload, session, report));
        }
        report.note("Writes are medians of " + PAIRS
                + " alternating rounds, run inside the server so that Bolt does not dilute the cost.");
    }

    private static void measure(Workload workload, Session session, Report report) {
        report.announce(workload.name);
        List<Double> watched = new ArrayList<>();
        List<Double> alone = new ArrayList<>();
        for (int turn = 0; turn < 2 * (WARM_UP_PAIRS + PAIRS); turn++) {
            // With, without, without, with: neither side always follows the other.
            boolean withEntry = (turn + 1) % 4 < 2;
            session.run("CALL milepost.drop('roads', false)").consume();
            session.run(ENTRIES).consume();
            if (!withEntry) {
                session.run("CALL milepost.drop('roads')").consume();
            }
            double seconds =
                    Timed.of(() -> session.run(workload.cypher).consume()).seconds();
            if (turn >= 2 * WARM_UP_PAIRS) {
                (withEntry ? watched : alone).add(seconds);
            }
        }
        report.add(Measure.atMost(
                workload.name, Timed.median(watched), "with no entry", Timed.median(alone), workload.target));
        // The ranks that hold the median of the pairs' ratios with 95% confidence, by the sign test.
        double[] ratios = IntStream.range(0, PAIRS)
                .mapToDouble(i -> watched.get(i) / alone.get(i))
                .sorted()
                .toArray();
        int margin = (int) Math.ceil(0.98 * Math.sqrt(PAIRS));
        report.note(
                "%s: the median ratio of a pair of rounds lies between %.2f and %.2f, with 95%% confidence.",
                workload.name, ratios[PAIRS / 2 - margin], ratios[PAIRS / 2 + margin - 1]);
    }
}
