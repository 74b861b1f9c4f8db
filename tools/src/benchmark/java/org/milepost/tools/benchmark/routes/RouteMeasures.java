package org.milepost.tools.benchmark.routes;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Agreement;
import org.milepost.tools.benchmark.roads.GdsPeer;
import org.neo4j.driver.Record;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

/** {@code milepost.routes} beside GDS's searches. */
final class RouteMeasures {
    private static final String BEST = """
            UNWIND $pairs AS pair
            MATCH (a:Junction {id: pair[0]}), (b:Junction {id: pair[1]})
            CALL milepost.routes('fast', a, b) YIELD distance, path
            WITH pair, distance, nodes(path) AS stops, length(path) AS hops
            WHERE hops >= 4
            RETURN pair, distance, [quarter IN [1, 2, 3] | stops[hops * quarter / 4]] AS avoid,
                    stops[CASE WHEN hops < $nearHops THEN hops ELSE $nearHops END].id AS near""";
    private static final String AVOIDING = """
            UNWIND $trips AS trip
            MATCH (a:Junction {id: trip[0]}), (b:Junction {id: trip[1]})
            MATCH (x:Junction {id: trip[2]}), (y:Junction {id: trip[3]}), (z:Junction {id: trip[4]})
            CALL milepost.routes('fast', a, b, {avoid: [x, y, z]}) YIELD distance
            RETURN count(distance) AS found""";
    private static final String SHORTEST = """
            MATCH (a:Junction {id: $pair[0]}), (b:Junction {id: $pair[1]})
            CALL milepost.routes('fast', a, b, {k: 10}) YIELD distance
            RETURN distance""";
    private static final String YENS = """
            MATCH (a:Junction {id: $pair[0]}), (b:Junction {id: $pair[1]})
            CALL gds.shortestPath.yens.stream('roads',
                    {sourceNode: a, targetNode: b, k: 10, relationshipWeightProperty: 'length'})
            YIELD totalCost
            RETURN totalCost AS distance""";

    private static final int PAIRS = 500;
    private static final int GDS_PAIRS = 60;
    private static final int WARM_UP_PAIRS = 100;
    private static final int YENS_PAIRS = 2;
    private static final int NEAR_PAIRS = 3;
    private static final int NEAR_HOPS = 25;
    private static final Duration YENS_LIMIT = Duration.ofSeconds(25);

    private final Client client;
    private final Report report;

    /** A best route's ends and length, three junctions along it, and one that is a few roads from its start. */
    private record Best(List<Object> pair, double distance, List<Object> avoid, Object near) {}

    RouteMeasures(Client client, Report report) {
        this.client = client;
        this.report = report;
    }

    void measureAvoid() {
        report.announce("Routes that avoid three nodes");
        client.rows(AVOIDING, trips(bestRoutes(PAIRS)));
        List<Best> routes = bestRoutes(PAIRS);
        Map<String, Object> trips = trips(routes);
        Timed<List<Record>> ours = Timed.median(3, () -> client.rows(AVOIDING, trips));

        GdsPeer gds = new GdsPeer(client.session());
        List<Best> sample = routes.stream().limit(GDS_PAIRS).toList();
        List<List<Object>> pairs = sample.stream().map(Best::pair).toList();
        gds.distances(pairs.subList(0, pairs.size() / 4));
        Timed<List<Record>> theirs = Timed.of(() -> gds.distances(pairs));
        Map<List<Object>, Double> distances = new HashMap<>();
        for (Record row : theirs.result()) {
            distances.put(
                    List.of(row.get("source").asObject(), row.get("target").asObject()),
                    row.get("distance").asDouble());
        }
        for (Best best : sample) {
            Agreement.check(
                    "GDS",
                    best.pair().get(0),
                    best.pair().get(1),
                    best.distance(),
                    distances.getOrDefault(best.pair(), Double.POSITIVE_INFINITY),
                    0);
        }
        report.add(Measure.faster(
                "A route that avoids three nodes of the best one, inside `UNWIND`",
                ours.timeEach(routes.size()),
                "GDS Dijkstra, with nothing to avoid",
                theirs.timeEach(pairs.size()),
                30));
        report.note(
                "The avoided nodes are at a quarter, half and three quarters of the best route. The mean is over %d pairs,"
                        + " of which %d still have a route. GDS runs %d of them, and agrees on their best routes.",
                routes.size(), ours.result().get(0).get("found").asInt(), pairs.size());
    }

    private static Map<String, Object> trips(List<Best> routes) {
        return Map.of(
                "trips",
                routes.stream()
                        .map(best -> Stream.concat(best.pair().stream(), best.avoid().stream())
                                .toList())
                        .toList());
    }

    /** For random pairs, less those with no route or one too short to have quarters. */
    private List<Best> bestRoutes(int count) {
        List<List<Object>> pairs =
                Stream.generate(() -> client.randomIds(2)).limit(count).toList();
        return client.rows(BEST, Map.of("pairs", pairs, "nearHops", NEAR_HOPS)).stream()
                .map(row -> new Best(
                        row.get("pair").asList(),
                        row.get("distance").asDouble(),
                        row.get("avoid").asList(node -> node.get("id").asObject()),
                        row.get("near").asObject()))
                .toList();
    }

    void measureShortest() {
        report.announce("The ten shortest routes");
        List<Best> routes = bestRoutes(YENS_PAIRS + WARM_UP_PAIRS);
        List<Best> others = routes.subList(YENS_PAIRS, routes.size());
        others.forEach(best -> shortest(best.pair()));
        // Near pairs warm GDS up, and give lengths to compare even if it finishes no random pair.
        int compared = 0;
        for (Best best : others.subList(0, NEAR_PAIRS)) {
            List<Object> pair = List.of(best.pair().get(0), best.near());
            compared += compare(pair, yens(pair)) ? 1 : 0;
        }
        double ours = 0;
        double theirs = 0;
        int stopped = 0;
        for (Best best : routes.subList(0, YENS_PAIRS)) {
            ours += Timed.median(3, () -> shortest(best.pair())).seconds();
            Timed<Optional<List<Double>>> search = Timed.of(() -> yens(best.pair()));
            theirs += search.seconds();
            stopped += compare(best.pair(), search.result()) ? 0 : 1;
        }
        report.add(Measure.faster(
                stopped == 0 ? "`k: 10`" : "`k: 10` (the ratio is a lower bound)",
                Quantity.seconds(ours / YENS_PAIRS),
                stopped == 0 ? "GDS Yen's" : "GDS Yen's, until it was stopped",
                Quantity.seconds(theirs / YENS_PAIRS),
                1000));
        report.note(
                "`k: 10` is the mean of %d random pairs. The ten lengths agree with GDS on the %d of them that it finished,"
                        + " and on %d pairs at most %d roads apart.",
                YENS_PAIRS, YENS_PAIRS - stopped, compared, NEAR_HOPS);
        if (stopped > 0) {
            report.note(
                    "GDS's Yen's met a timeout of %d s on %d of the random pairs, so its time and the ratio are lower bounds.",
                    YENS_LIMIT.toSeconds(), stopped);
        }
    }

    /** Returns whether GDS gave lengths to compare. */
    private boolean compare(List<Object> pair, Optional<List<Double>> lengths) {
        lengths.ifPresent(theirs -> {
            List<Double> ours = shortest(pair);
            for (int rank = 0; rank < Math.max(ours.size(), theirs.size()); rank++) {
                Agreement.check(
                        "GDS, for route " + (rank + 1) + " of " + theirs + ",",
                        pair.get(0),
                        pair.get(1),
                        lengthAt(ours, rank),
                        lengthAt(theirs, rank),
                        0);
            }
        });
        return lengths.isPresent();
    }

    private static double lengthAt(List<Double> lengths, int rank) {
        return rank < lengths.size() ? lengths.get(rank) : Double.POSITIVE_INFINITY;
    }

    private List<Double> shortest(List<Object> pair) {
        return client.session()
                .run(SHORTEST, Map.of("pair", pair))
                .list(row -> row.get("distance").asDouble());
    }

    /** Empty if it timed out. */
    private Optional<List<Double>> yens(List<Object> pair) {
        TransactionConfig limited =
                TransactionConfig.builder().withTimeout(YENS_LIMIT).build();
        long start = System.nanoTime();
        try {
            return Optional.of(client.session()
                    .run(YENS, Map.of("pair", pair), limited)
                    .list(row -> row.get("distance").asDouble()));
        } catch (Neo4jException e) {
            // The error's code depends on whether GDS or Neo4j notices the timeout first, so the clock decides.
            if (System.nanoTime() - start < YENS_LIMIT.toNanos()) {
                throw e;
            }
            return Optional.empty();
        }
    }
}
