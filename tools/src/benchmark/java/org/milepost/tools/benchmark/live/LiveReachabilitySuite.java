package org.milepost.tools.benchmark.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.tools.benchmark.oracles.Generated;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/** The first {@code reachable} after an insertion or a deletion, beside Cypher's own search for the same pair. */
public final class LiveReachabilitySuite implements Suite {
    private static final int WARM_UP_COMMITS = 200;
    private static final int COMMITS = 200;
    private static final String ENDS = "MATCH (a:Junction {id: $a}), (b:Junction {id: $b}) ";
    private static final String OURS = ENDS + "RETURN milepost.reachable('o', a, b)";
    private static final String CYPHERS = ENDS + "RETURN EXISTS { MATCH shortestPath((a)-[:ROAD*]->(b)) }";

    @Override
    public String name() {
        return "live/reachability";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        try (TemporaryHome home = new TemporaryHome()) {
            Driver driver = home.start(home.builder().heap("6g")).driver();
            measure(
                    "`citations-lederberg`",
                    Networks.graph(inputs.data().resolve("citations-lederberg")),
                    driver,
                    report);
            NetworkLoader.clear(driver);
            measure("a million dependencies", Generated.dependencies(1_000_000), driver, report);
        }
        report.note(
                "After an insertion or a deletion, the pair asked about is one that the changed relationship may lie between:"
                        + " a random walk back from its start, and one on from its end. Times are over Bolt, the round trip included.");
    }

    private static void measure(String name, Graph graph, Driver driver, Report report) {
        report.announce(name);
        NetworkLoader.load(driver, Networks.of(graph), Progress.NONE);
        SplittableRandom random = new SplittableRandom(1);
        try (Session session = driver.session()) {
            session.run("CALL milepost.graph.project('g', 'Junction', 'ROAD')").consume();
            session.run("CALL milepost.oracle.build('o', 'g', {answers: 'reachability'})")
                    .consume();
            for (boolean inserts : List.of(true, false)) {
                List<Double> ours = new ArrayList<>();
                List<Double> theirs = new ArrayList<>();
                while (ours.size() < WARM_UP_COMMITS + COMMITS) {
                    int edge = random.nextInt(graph.edgeCount());
                    int tail = graph.source(edge);
                    int head = inserts ? random.nextInt(Math.max(1, tail)) : graph.target(edge);
                    Map<String, Object> pair = Map.of(
                            "a",
                            walk(graph, tail, Direction.INCOMING, random),
                            "b",
                            walk(graph, head, Direction.OUTGOING, random));
                    if (!Objects.equals(pair.get("a"), pair.get("b"))) {
                        session.run(
                                        ENDS
                                                + (inserts
                                                        ? "CREATE (a)-[:ROAD]->(b)"
                                                        : "MATCH (a)-[r:ROAD]->(b) DELETE r"),
                                        Map.of("a", tail, "b", head))
                                .consume();
                        compare(session, pair, ours, theirs);
                    }
                }
                String row = "`reachable` after " + (inserts ? "an insertion, " : "a deletion, ") + name;
                for (int percentile : List.of(50, 90)) {
                    report.add(Measure.atMost(
                            row + (percentile == 50 ? ", median" : ", 90th percentile"),
                            percentile(ours, percentile),
                            "`shortestPath`",
                            percentile(theirs, percentile),
                            1));
                }
            }
            session.run("CALL milepost.drop('g')").consume();
        }
    }

    /** Each takes its turn at being the first query after the commit, and only that one is counted. */
    private static void compare(Session session, Map<String, Object> pair, List<Double> ours, List<Double> theirs) {
        boolean oursFirst = ours.size() == theirs.size();
        Timed<Boolean> first = Timed.of(() ->
                session.run(oursFirst ? OURS : CYPHERS, pair).single().get(0).asBoolean());
        if (first.result()
                != session.run(oursFirst ? CYPHERS : OURS, pair).single().get(0).asBoolean()) {
            throw new IllegalStateException("Milepost and shortestPath disagree on " + pair);
        }
        (oursFirst ? ours : theirs).add(first.seconds());
    }

    private static Quantity percentile(List<Double> seconds, int percent) {
        List<Double> warm = seconds.stream().skip(WARM_UP_COMMITS).sorted().toList();
        return Quantity.seconds(warm.get(warm.size() * percent / 100));
    }

    private static int walk(Graph graph, int start, Direction direction, SplittableRandom random) {
        Adjacency arcs = graph.adjacency(direction);
        int node = start;
        for (int step = 0; step < 4 && arcs.degree(node) > 0; step++) {
            node = arcs.neighbor(arcs.begin(node) + random.nextInt(arcs.degree(node)));
        }
        return node;
    }
}
