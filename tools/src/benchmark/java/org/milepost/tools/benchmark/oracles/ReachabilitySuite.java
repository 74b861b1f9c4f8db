package org.milepost.tools.benchmark.oracles;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.route.Catchments;
import org.milepost.internal.route.Roads;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.EmptyFunction;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/** {@code milepost.reachable} on a real server, for yes and for no answers, beside an empty function and Cypher's own search. */
public final class ReachabilitySuite implements Suite {
    public static final Suite DATA_SETS = new ReachabilitySuite(false);
    public static final Suite DEPENDENCIES = new ReachabilitySuite(true);

    private static final int PAIRS = 2000;
    private static final int REPEATS = 250;
    private static final int SEARCHED_PAIRS = 300;
    private static final int ROUNDS = 5;
    private static final String EACH_PAIR = """
            UNWIND $pairs AS pair MATCH (a:Junction WHERE elementId(a) = pair[0]), (b:Junction WHERE elementId(b) = pair[1])
            WITH collect([a, b]) AS pairs UNWIND range(1, $repeats) AS repeat UNWIND pairs AS pair
            WITH pair[0] AS a, pair[1] AS b RETURN count(CASE WHEN QUESTION THEN 1 END)""";

    private final boolean generated;

    private ReachabilitySuite(boolean generated) {
        this.generated = generated;
    }

    @Override
    public String name() {
        return generated ? "oracles/reachability" : "oracles/cypher";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        try (TemporaryHome home = new TemporaryHome()) {
            Driver driver = home.start(
                            home.builder().procedureClass(EmptyFunction.class).heap("6g"))
                    .driver();
            if (generated) {
                measure("a million dependencies", PrunedSuite.graph(inputs), driver, report);
            } else {
                for (String name : List.of("wiki-vote", "citations-lederberg", "openflights")) {
                    measure("`" + name + "`", Networks.graph(inputs.data().resolve(name)), driver, report);
                    NetworkLoader.clear(driver);
                }
            }
        }
        report.note("Times inside `UNWIND` are per pair, over " + PAIRS + " pairs repeated " + REPEATS
                + " times, less the time to find the nodes.");
    }

    private static void measure(String name, Graph graph, Driver driver, Report report) {
        report.announce(name);
        List<String> ids = NetworkLoader.load(driver, Networks.of(graph), Progress.NONE);
        try (Session session = driver.session()) {
            session.run("CALL milepost.graph.project('g', 'Junction', 'ROAD')").consume();
            String method = session.run("CALL milepost.oracle.build('o', 'g', {answers: 'reachability'})")
                    .single()
                    .get("method")
                    .asString();
            for (boolean yes : List.of(true, false)) {
                List<List<String>> pairs = pairs(graph, yes)
                        .map(pair -> List.of(ids.get(pair[0]), ids.get(pair[1])))
                        .toList();
                List<Double> ours = new ArrayList<>();
                List<Double> empty = new ArrayList<>();
                for (int round = 0; round < ROUNDS; round++) {
                    ours.add(perPair(session, "milepost.reachable('o', a, b)", pairs, REPEATS, yes));
                    empty.add(perPair(session, "benchmark.empty('o', a, b) < 0", pairs, REPEATS, false));
                }
                String search = "EXISTS { MATCH shortestPath((a)-[:ROAD*]->(b)) }";
                perPair(session, search, pairs.subList(0, SEARCHED_PAIRS), 1, yes);
                Quantity cypher = Quantity.seconds(perPair(session, search, pairs.subList(0, SEARCHED_PAIRS), 3, yes));
                String row = "`reachable` by `" + method + "`, " + (yes ? "yes" : "no") + ", " + name;
                report.add(Measure.atMost(row, Timed.median(ours), "empty function", Timed.median(empty), 2));
                report.add(Measure.faster(row, Timed.median(ours), "`shortestPath`", cypher));
            }
            session.run("CALL milepost.drop('g')").consume();
        }
    }

    /** A random source, and a random one of the other nodes that it reaches, or does not. */
    private static Stream<int[]> pairs(Graph graph, boolean reachable) {
        SplittableRandom random = new SplittableRandom(1);
        PlainSearch search = new PlainSearch(graph);
        Work work = Work.unlimited();
        Roads roads = Roads.withoutTurns(KeyedGraph.of(graph, work));
        return Stream.generate(() -> {
                    int source = random.nextInt(graph.nodeCount());
                    List<Catchments.Reached> reached = reachable
                            ? new Catchments(
                                            roads,
                                            search,
                                            Direction.OUTGOING,
                                            Double.MAX_VALUE,
                                            edge -> true,
                                            Work.unlimited())
                                    .of(new int[] {source})
                            : List.of();
                    return new int[] {
                        source,
                        reachable
                                ? reached.get(random.nextInt(reached.size())).node()
                                : random.nextInt(graph.nodeCount())
                    };
                })
                .filter(pair -> pair[0] != pair[1] && search.reachable(pair[0], pair[1], work) == reachable)
                .limit(PAIRS);
    }

    private static double perPair(
            Session session, String question, List<List<String>> pairs, int repeats, boolean expected) {
        IntFunction<Timed<Long>> timed = times -> Timed.of(
                () -> session.run(EACH_PAIR.replace("QUESTION", question), Map.of("pairs", pairs, "repeats", times))
                        .single()
                        .get(0)
                        .asLong());
        double finding = timed.apply(0).seconds();
        Timed<Long> all = timed.apply(repeats);
        long count = (long) pairs.size() * repeats;
        if (all.result() != (expected ? count : 0)) {
            throw new IllegalStateException(question + " holds for " + all.result() + " of " + count + " pairs.");
        }
        return (all.seconds() - finding) / count;
    }
}
