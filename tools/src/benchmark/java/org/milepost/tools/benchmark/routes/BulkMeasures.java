package org.milepost.tools.benchmark.routes;

import java.util.List;
import java.util.Map;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Agreement;
import org.neo4j.driver.Record;

/** The calls that answer for many nodes at once. */
final class BulkMeasures {
    private static final String MATRIX = """
            UNWIND $sources AS id MATCH (a:Junction {id: id})
            WITH collect(a) AS sources
            UNWIND $targets AS id MATCH (b:Junction {id: id})
            WITH sources, collect(b) AS targets
            CALL milepost.matrix('fast', sources, targets, $config) YIELD source, distances, sums
            RETURN source.id AS source, distances, sums""";
    private static final String CATCHMENTS = """
            UNWIND $sources AS id MATCH (a:Junction {id: id})
            WITH collect(a) AS sources
            CALL milepost.catchments('fast', sources) YIELD distance
            RETURN count(*) AS reached, sum(distance) AS total""";
    private static final String GDS_TO_ALL = """
            MATCH (a:Junction {id: $source})
            CALL gds.allShortestPaths.dijkstra.stream('roads', {sourceNode: a, relationshipWeightProperty: 'length'})
            YIELD totalCost
            RETURN count(*) AS reached, sum(totalCost) AS total""";

    private static final int MATRIX_SIDE = 1000;
    private static final int CATCHMENT_SOURCES = 100;

    private final Client client;
    private final Report report;

    BulkMeasures(Client client, Report report) {
        this.client = client;
        this.report = report;
    }

    void measureMatrix() {
        report.announce("Matrices");
        List<Object> sources = client.randomIds(MATRIX_SIDE);
        List<Object> targets = client.randomIds(MATRIX_SIDE);
        Map<String, Object> summed = Map.of("sources", sources, "targets", targets, "config", Map.of("sum", "length"));
        Map<String, Object> plain = Map.of("sources", sources, "targets", targets, "config", Map.of());
        for (Record row : client.rows(MATRIX, summed)) {
            for (int column = 0; column < targets.size(); column++) {
                Agreement.check(
                        "its own sum of lengths",
                        row.get("source"),
                        targets.get(column),
                        row.get("distances").get(column).asDouble(Double.POSITIVE_INFINITY),
                        row.get("sums").get(column).asDouble(Double.POSITIVE_INFINITY),
                        0);
            }
        }
        report.add(Rivals.of(2, 3, () -> client.seconds(MATRIX, summed), () -> client.seconds(MATRIX, plain))
                .atMost(
                        Quantity.count(sources.size()) + " by " + Quantity.count(targets.size())
                                + " `matrix` with `sum`, over Bolt",
                        "without",
                        3));
        report.note("The `matrix` sums the weight itself, and every sum equals its distance.");
    }

    void measureCatchments() {
        report.announce("Catchments");
        List<Object> sources = client.randomIds(CATCHMENT_SOURCES);
        Object first = sources.get(0);
        Record alone =
                client.rows(CATCHMENTS, Map.of("sources", List.of(first))).get(0);
        Quantity ours = Timed.warmMedian(3, () -> client.rows(CATCHMENTS, Map.of("sources", sources)))
                .time();
        Timed<Record> theirs =
                Timed.of(() -> client.rows(GDS_TO_ALL, Map.of("source", first)).get(0));
        for (String column : alone.keys()) {
            Agreement.check(
                    "GDS",
                    first,
                    "all (" + column + ")",
                    alone.get(column).asDouble(),
                    theirs.result().get(column).asDouble(),
                    0);
        }
        report.add(Measure.atMost(
                "`catchments` of " + sources.size() + " sources, counted on the server",
                ours,
                "GDS Dijkstra from one source to all",
                theirs.time(),
                1));
        report.note(
                "GDS's search to all nodes runs once, and lists each node's whole route where `catchments` gives the last"
                        + " relationship. For that source both agree on the number of nodes and the sum of their distances.");
    }
}
