package org.milepost.tools.benchmark.structure;

import static org.milepost.tools.benchmark.report.Quantity.count;

import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.NetworkReader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/** Each node's triangles, summed in Cypher, from Milepost and from GDS in one server. */
public final class TriangleSuite implements Suite {
    /** Each node gets ten edges, to near nodes and to popular ones. No pair is joined twice. */
    private static final String GENERATED = """
        MATCH (n:Junction) WITH collect(n) AS nodes
        UNWIND range(1000, size(nodes) - 1) AS i
        UNWIND [i - 1, i - 2, i - 3, i - 5, i - 8, i - 13, i - 21] + [k IN [0, 1, 2] | 3 * ((i * 7919 + k) % 104729 * (i % 997) * (i - 99) / 104729 / 997 / 3) + k] AS j
        WITH nodes[i] AS source, nodes[j] AS target
        """;

    @Override
    public String name() {
        return "structure/triangles";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        try (TemporaryHome home = new TemporaryHome()) {
            Driver driver = home.start(
                            home.builder().plugins(Plugin.MILEPOST, Plugin.GDS).heap("8g"))
                    .driver();
            NetworkLoader.load(
                    driver, NetworkReader.read(inputs.data().resolve("wiki-vote"), report::note), Progress.NONE);
            try (Session session = driver.session()) {
                session.run("CALL milepost.graph.project('votes', 'Junction', 'ROAD')")
                        .consume();
                session.run(
                                "CALL gds.graph.project('votes', 'Junction', {ROAD: {orientation: 'UNDIRECTED', aggregation: 'SINGLE'}})")
                        .consume();
                compare("votes", "`wiki-vote`", session, report);

                session.run(
                                "MATCH (n) WITH count(n) AS present UNWIND range(present, 1000999) AS i CALL () { CREATE (:Junction) } IN TRANSACTIONS OF 50000 ROWS")
                        .consume();
                session.run(
                                "CALL milepost.graph.projectQuery('large', $query)",
                                Map.of("query", GENERATED + "RETURN source, target"))
                        .consume();
                session.run(
                                GENERATED
                                        + "RETURN gds.graph.project('large', source, target, {}, {undirectedRelationshipTypes: ['*']}).nodeCount")
                        .consume();
                compare("large", "a generated graph of 10 million edges", session, report);
            }
        }
    }

    private static void compare(String graph, String title, Session session, Report report) {
        Map<String, Object> parameters =
                Map.of("graph", graph, "cores", Math.min(4, Runtime.getRuntime().availableProcessors()));
        Function<String, Timed<Long>> sum = query -> Timed.warmMedian(
                5, () -> session.run(query, parameters).single().get(0).asLong());
        Timed<Long> ours = sum.apply(
                "CALL milepost.triangles.count($graph, {concurrency: $cores}) YIELD triangles RETURN sum(triangles) / 3");
        Timed<Long> theirs = sum.apply(
                "CALL gds.triangleCount.stream($graph, {concurrency: $cores}) YIELD triangleCount RETURN sum(triangleCount) / 3");
        report.add(Measure.atMost("`triangles.count`, " + title, ours.time(), "`gds.triangleCount`", theirs.time(), 1));
        report.note("On " + title + ", Milepost counts " + count(ours.result()) + " triangles and GDS "
                + count(theirs.result()) + ".");
    }
}
