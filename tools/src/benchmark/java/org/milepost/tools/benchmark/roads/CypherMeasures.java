package org.milepost.tools.benchmark.roads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.Network;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** The measurements on a loaded server. Close rivals take turns, so that drift in the machine touches both alike. */
final class CypherMeasures {
    private static final String DISTANCE = "milepost.distance";
    private static final String EMPTY = "benchmark.empty";
    private static final String PROJECT =
            "CALL milepost.graph.project('roads', 'Junction', 'ROAD', {relationshipWeightProperty: 'length'})";
    private static final String BUILD =
            "CALL milepost.oracle.build('fast', 'roads', {method: 'labels', replace: true})";

    private static final String ONE_PAIR = """
            MATCH (a:Junction {id: $source}), (b:Junction {id: $target})
            RETURN FUNCTION('fast', a, b)""";

    private static final String MATRIX = """
            UNWIND $sources AS id MATCH (a:Junction {id: id})
            WITH collect(a) AS sources
            UNWIND $targets AS id MATCH (b:Junction {id: id})
            WITH sources, collect(b) AS targets
            CALL milepost.matrix('fast', sources, targets) YIELD source, distances
            RETURN source.id AS source, distances""";

    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 5;

    private static final int SINGLE_QUERIES = 3000;
    private static final int MATRIX_SIDE = 1000;
    private static final int GDS_PAIRS = 100;
    private static final int GDS_SOURCES = 10;

    private final Session session;
    private final GdsPeer gds;
    private final Network network;
    private final Report report;
    private final SplittableRandom random = new SplittableRandom(1);

    CypherMeasures(Session session, Network network, Report report) {
        this.session = session;
        this.gds = new GdsPeer(session);
        this.network = network;
        this.report = report;
    }

    void take() {
        measureProjection();
        seconds(BUILD, Map.of());
        measureUnwind();
        measureSingleQuery();
        measureMatrix();
        report.note(String.format(
                Locale.ROOT,
                "Milepost's and the empty function's Cypher times are medians after warm-up. Times inside `UNWIND` are per"
                        + " pair, less the time to collect the nodes. GDS runs %d pairs, and %d of the matrix's sources"
                        + " with its time scaled up; it agrees with Milepost on all of them.",
                GDS_PAIRS,
                GDS_SOURCES));
    }

    private void measureProjection() {
        report.announce("Projecting");
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            session.run("CALL milepost.drop('roads', false)").consume();
            gds.drop();
            ours.add(seconds(PROJECT, Map.of()));
            theirs.add(Timed.of(gds::project).seconds());
        }
        report.add(Measure.atMost("Projection", warmMedian(ours), "`gds.graph.project`", warmMedian(theirs), 1.5));
    }

    private void measureUnwind() {
        report.announce("Distances inside UNWIND");
        List<Double> ours = new ArrayList<>();
        List<Double> empty = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            ours.add(Unwound.secondsPerPair(session, DISTANCE));
            empty.add(Unwound.secondsPerPair(session, EMPTY));
        }
        String name = "`distance` inside `UNWIND`, a million pairs";
        report.add(Measure.atMost(name, warmMedian(ours), "empty function", warmMedian(empty), 1.6));
        report.add(Measure.faster(name, warmMedian(ours), "GDS Dijkstra", gdsTimePerPair(), 40_000));
    }

    private Quantity gdsTimePerPair() {
        List<List<Object>> pairs =
                Stream.generate(() -> randomIds(2)).limit(GDS_PAIRS).toList();
        gds.distances(pairs.subList(0, GDS_PAIRS / 4));
        Timed<List<Record>> searches = Timed.of(() -> gds.distances(pairs));
        Map<List<Object>, Double> theirs = byPair(searches.result());
        for (List<Object> pair : pairs) {
            Record ours = session.run(calling(DISTANCE, ONE_PAIR), Map.of("source", pair.get(0), "target", pair.get(1)))
                    .single();
            checkAgreement(pair, ours.get(0).asDouble(Double.POSITIVE_INFINITY), theirs);
        }
        return searches.timeEach(GDS_PAIRS);
    }

    private void measureSingleQuery() {
        report.announce("Single queries over Bolt");
        List<Double> ours = new ArrayList<>();
        List<Double> empty = new ArrayList<>();
        for (int query = 0; query < 2 * SINGLE_QUERIES; query++) {
            ours.add(secondsForOnePair(DISTANCE));
            empty.add(secondsForOnePair(EMPTY));
        }
        report.add(Measure.atMost(
                "One `distance` query over Bolt",
                Timed.median(ours.subList(SINGLE_QUERIES, ours.size())),
                "empty function",
                Timed.median(empty.subList(SINGLE_QUERIES, empty.size())),
                1.15));
    }

    private double secondsForOnePair(String function) {
        List<Object> pair = randomIds(2);
        return seconds(calling(function, ONE_PAIR), Map.of("source", pair.get(0), "target", pair.get(1)));
    }

    private void measureMatrix() {
        report.announce("Matrices");
        List<Object> sources = randomIds(MATRIX_SIDE);
        List<Object> targets = randomIds(MATRIX_SIDE);
        Map<String, Object> parameters = Map.of("sources", sources, "targets", targets);
        List<Double> ours = Stream.generate(() -> seconds(MATRIX, parameters))
                .limit(WARM_UP_ROUNDS + ROUNDS)
                .toList();

        List<Object> sample = sources.stream().limit(GDS_SOURCES).toList();
        gds.matrix(sample.subList(0, 2), targets);
        Timed<List<Record>> searches = Timed.of(() -> gds.matrix(sample, targets));
        Map<List<Object>, Double> theirs = byPair(searches.result());
        for (Record row : session.run(MATRIX, Map.of("sources", sample, "targets", targets))
                .list()) {
            for (int column = 0; column < targets.size(); column++) {
                double distance = row.get("distances").get(column).asDouble(Double.POSITIVE_INFINITY);
                checkAgreement(List.of(row.get("source").asObject(), targets.get(column)), distance, theirs);
            }
        }
        report.add(Measure.faster(
                String.format(Locale.ROOT, "%,d by %,d `matrix` over Bolt", sources.size(), targets.size()),
                warmMedian(ours),
                "GDS, a call per source",
                Quantity.seconds(searches.seconds() / sample.size() * sources.size()),
                300));
    }

    /** Ids of different junctions, or of all of them if there are too few. */
    private List<Object> randomIds(int count) {
        int junctions = network.junctions().size();
        return random.ints(0, junctions)
                .distinct()
                .limit(Math.min(count, junctions))
                .mapToObj(index -> network.junctions().get(index).id())
                .toList();
    }

    /** The time until the client holds the last row. */
    private double seconds(String cypher, Map<String, Object> parameters) {
        return Timed.of(() -> session.run(cypher, parameters).list()).seconds();
    }

    private static String calling(String function, String template) {
        return template.replace("FUNCTION", function);
    }

    private static Quantity warmMedian(List<Double> rounds) {
        return Timed.median(rounds.subList(WARM_UP_ROUNDS, rounds.size()));
    }

    private static Map<List<Object>, Double> byPair(List<Record> rows) {
        Map<List<Object>, Double> distances = new HashMap<>();
        for (Record row : rows) {
            distances.put(
                    List.of(row.get("source").asObject(), row.get("target").asObject()),
                    row.get("distance").asDouble());
        }
        return distances;
    }

    private static void checkAgreement(List<Object> pair, double ours, Map<List<Object>, Double> theirs) {
        Agreement.check("GDS", pair.get(0), pair.get(1), ours, theirs.getOrDefault(pair, Double.POSITIVE_INFINITY), 0);
    }
}
