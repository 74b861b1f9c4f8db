package org.milepost.tools.benchmark.roads;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.NetworkReader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** The oracle {@code aStar} beside the A* of GDS and of APOC, on one server and with equally good estimates. */
public final class AStarSuite implements Suite {
    private static final int WARM_UP_PAIRS = 10;
    private static final int PAIRS = 30;
    private static final double METRES_PER_NAUTICAL_MILE = 1852;

    /** The three take the Earth's radius to differ by a little. */
    private static final double MARGIN = 0.997;

    private static final String ENDS =
            "UNWIND $pairs AS pair MATCH (a:Junction {id: pair[0]}), (b:Junction {id: pair[1]}) ";
    private static final String OURS = "RETURN milepost.distance('guided', a, b)";
    private static final String GDS = """
            CALL gds.shortestPath.astar.stream('roads', {sourceNode: a, targetNode: b, latitudeProperty: 'latitude',
              longitudeProperty: 'longitude', relationshipWeightProperty: 'miles'})
            YIELD totalCost RETURN totalCost * $perMile""";
    private static final String APOC = """
            CALL apoc.algo.aStar(a, b, 'ROAD>', 'metres', 'latitude', 'longitude') YIELD weight RETURN weight * $perMetre""";

    @Override
    public String name() {
        return "oracles/new/aStar";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = NetworkReader.read(inputs.network(), report::note);
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(home.builder()
                    .plugins(Plugin.MILEPOST, Plugin.GDS, Plugin.APOC)
                    .heap("4g"));
            NetworkLoader.load(server.driver(), network, Progress.NONE);
            try (Session session = server.driver().session()) {
                compare(session, network, report);
            }
        }
    }

    private static void compare(Session session, Network network, Report report) {
        Map<String, Object> units = prepare(session);
        SplittableRandom random = new SplittableRandom(1);
        Supplier<Object> anyId = () -> network.junctions()
                .get(random.nextInt(network.junctions().size()))
                .id();
        List<List<Object>> pairs = Stream.generate(() -> List.of(anyId.get(), anyId.get()))
                .limit(WARM_UP_PAIRS + PAIRS)
                .toList();
        Timed<List<Double>> ours = time(session, OURS, pairs, units);
        List<List<Object>> measured = pairs.subList(WARM_UP_PAIRS, pairs.size());
        new TreeMap<>(Map.of("GDS's A*", GDS, "APOC's A*", APOC)).forEach((peer, cypher) -> {
            Timed<List<Double>> theirs = time(session, cypher, pairs, units);
            for (int i = 0; i < PAIRS; i++) {
                Agreement.check(
                        peer,
                        measured.get(i).get(0),
                        measured.get(i).get(1),
                        ours.result().get(i),
                        theirs.result().get(i),
                        0);
            }
            report.add(Measure.faster("`aStar` distance", ours.timeEach(PAIRS), peer, theirs.timeEach(PAIRS), 1));
        });
        Timed<List<Double>> search = time(session, "RETURN milepost.distance('roads', a, b)", pairs, units);
        report.add(Measure.beside(
                "`aStar` distance", ours.timeEach(PAIRS), "bidirectional search", search.timeEach(PAIRS)));
        report.note(
                "GDS estimates in nautical miles and APOC in metres, so each gets the lengths scaled to its unit by the oracle's `weightPerLength`.");
    }

    /** Returns the weight of a metre and of a mile. */
    private static Map<String, Object> prepare(Session session) {
        session.run("""
                CALL milepost.graph.project('roads', 'Junction', 'ROAD',
                  {relationshipWeightProperty: 'length', positionProperty: 'location'})""").consume();
        double perMetre = MARGIN
                * session.run("CALL milepost.oracle.build('guided', 'roads', {method: 'aStar'})")
                        .single()
                        .get("details")
                        .get("weightPerLength")
                        .asDouble();
        Map<String, Object> units = Map.of("perMetre", perMetre, "perMile", perMetre * METRES_PER_NAUTICAL_MILE);
        session.run("""
                MATCH (n:Junction) CALL (n) { SET n.latitude = n.location.latitude, n.longitude = n.location.longitude }
                IN TRANSACTIONS OF 50000 ROWS""").consume();
        session.run("""
                MATCH ()-[r:ROAD]->() CALL (r) { SET r.metres = r.length / $perMetre, r.miles = r.length / $perMile }
                IN TRANSACTIONS OF 50000 ROWS""", units).consume();
        session.run("""
                CALL gds.graph.project('roads', 'Junction', 'ROAD',
                  {nodeProperties: ['latitude', 'longitude'], relationshipProperties: 'miles'})""").consume();
        return units;
    }

    private static Timed<List<Double>> time(
            Session session, String cypher, List<List<Object>> pairs, Map<String, Object> units) {
        Function<List<List<Object>>, List<Double>> distances = some -> {
            Map<String, Object> parameters = new HashMap<>(units);
            parameters.put("pairs", some);
            return session.run(ENDS + cypher, parameters).list(row -> row.get(0).asDouble());
        };
        Timed.of(() -> distances.apply(pairs.subList(0, WARM_UP_PAIRS)));
        return Timed.of(() -> distances.apply(pairs.subList(WARM_UP_PAIRS, pairs.size())));
    }
}
