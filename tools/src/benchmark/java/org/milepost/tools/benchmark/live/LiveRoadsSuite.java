package org.milepost.tools.benchmark.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Agreement;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** An oracle on a real server, while its roads change. */
public final class LiveRoadsSuite implements Suite {
    private static final String PROJECT =
            "CALL milepost.graph.project($name, 'Junction', 'ROAD', {relationshipWeightProperty: 'length', replace: true})";
    private static final String BUILD = "CALL milepost.oracle.build('fast', 'roads', {replace: true})";
    private static final String ONE_PAIR =
            "MATCH (a:Junction {id: $a}), (b:Junction {id: $b}) RETURN milepost.distance($name, a, b)";
    private static final int COMMITS_OF_A_KIND = 150;
    private static final int IN_FORCE = 50;
    private static final int COMMITS_A_SECOND = 100;
    private static final int LOAD_SECONDS = 60;
    private static final int QUIET_SECONDS = 15;

    @Override
    public String name() {
        return "live/roads";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = Networks.read(inputs.network(), report);
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(home.builder().heap("4g"));
            NetworkLoader.load(server.driver(), network, Progress.printingTo(System.err));
            try (Session reader = server.driver().session();
                    Session writer = server.driver().session()) {
                reader.run(PROJECT, Map.of("name", "roads")).consume();
                new Measures(network, reader, new Traffic(network, writer, 1), report).take();
            }
            measureRestart(server, network, report);
        }
    }

    private static final class Measures {
        private final Network network;
        private final Session session;
        private final Traffic traffic;
        private final Report report;
        private final SplittableRandom random = new SplittableRandom(2);
        private Quantity built = Quantity.bytes(0);

        Measures(Network network, Session session, Traffic traffic, Report report) {
            this.network = network;
            this.session = session;
            this.traffic = traffic;
            this.report = report;
        }

        void take() {
            report.announce("Warming up");
            rebuild();
            besideWrites(IN_FORCE, QUIET_SECONDS);
            for (Traffic.Kind kind : Traffic.Kind.values()) {
                measureFirstQuery(kind);
            }
            rebuild();
            List<Traffic.Kind> kinds = List.of(Traffic.Kind.values());
            IntStream.range(0, IN_FORCE).forEach(i -> traffic.commit(kinds.get(i % kinds.size())));
            session.run("CALL milepost.refresh('fast')").consume();
            report.add(Measure.atMost("Size after " + IN_FORCE + " mixed changes", size(), "as built", built, 1.25));
            measureLoad(IN_FORCE, "at most " + IN_FORCE + " passing changes in force");
            measureLoad(Integer.MAX_VALUE, "none ever undone");
            traffic.undoAllBeyond(0);
            rebuild();
            report.note(
                    "Mixed commits are the six kinds in equal shares. One-way weights, fractions, deletions and links pass:"
                            + " a later commit undoes each. Queries come from one client over Bolt, a pair each.");
        }

        private void rebuild() {
            traffic.undoAllBeyond(0);
            built = Quantity.bytes(
                    session.run(BUILD).single().get("sizeInBytes").asDouble());
        }

        private Quantity size() {
            return Quantity.bytes(session.run("CALL milepost.list('fast')")
                    .single()
                    .get("sizeInBytes")
                    .asDouble());
        }

        private double ask() {
            Map<String, Object> pair = pair(network, random, "fast");
            return Timed.of(() -> session.run(ONE_PAIR, pair).single()).seconds();
        }

        /** The yardstick is a query a little later, when the oracle has the same changes but no commit is new. */
        private void measureFirstQuery(Traffic.Kind kind) {
            report.announce("The first query after " + kind.description);
            List<Double> first = new ArrayList<>();
            List<Double> later = new ArrayList<>();
            for (int i = 0; i < COMMITS_OF_A_KIND; i++) {
                traffic.undoAllBeyond(kind == Traffic.Kind.LINK ? 4 : IN_FORCE / 2);
                IntStream.range(0, 20).forEach(settling -> ask());
                later.add(ask());
                traffic.commit(kind);
                first.add(ask());
            }
            report.add(Measure.atMost(
                    "First query after " + kind.description + ", median",
                    Timed.median(first),
                    "with no write before it",
                    Timed.median(later),
                    2));
        }

        private void measureLoad(int limit, String mix) {
            report.announce("Queries beside writes, " + mix);
            List<Double> quiet = queryUntil(System.nanoTime() + TimeUnit.SECONDS.toNanos(QUIET_SECONDS));
            double[] busy = besideWrites(limit, LOAD_SECONDS).stream()
                    .mapToDouble(time -> time)
                    .sorted()
                    .toArray();
            Quantity after = size();
            String name = "Beside " + COMMITS_A_SECOND + " commits a second, " + mix + ": ";
            report.add(Measure.atMost(
                    name + "time a query",
                    Quantity.seconds((double) LOAD_SECONDS / busy.length),
                    "no writes",
                    Quantity.seconds((double) QUIET_SECONDS / quiet.size()),
                    2));
            report.add(Measure.of(name + "99th percentile", Quantity.seconds(busy[busy.length * 99 / 100])));
            report.add(Measure.of(name + "longest wait", Quantity.seconds(busy[busy.length - 1])));
            report.add(Measure.atMost(name + "size after a minute", after, "as built", built, 1.25));
            report.announce(session.run("CALL milepost.list('fast') YIELD details")
                    .single()
                    .toString());
            checkAgainstAFreshRead();
        }

        private List<Double> besideWrites(int limit, int seconds) {
            long start = System.nanoTime();
            CompletableFuture<?> writing = CompletableFuture.runAsync(() -> {
                for (long commit = 0; commit < (long) COMMITS_A_SECOND * seconds; commit++) {
                    LockSupport.parkNanos(
                            start + TimeUnit.SECONDS.toNanos(commit) / COMMITS_A_SECOND - System.nanoTime());
                    traffic.commitAny(limit);
                }
            });
            List<Double> times = queryUntil(start + TimeUnit.SECONDS.toNanos(seconds));
            writing.join();
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(seconds + 2L)) {
                report.note(
                        "The writer fell behind its " + COMMITS_A_SECOND + " commits a second in at least one run.");
            }
            return times;
        }

        private List<Double> queryUntil(long deadline) {
            List<Double> times = new ArrayList<>();
            while (deadline - System.nanoTime() > 0) {
                times.add(ask());
            }
            return times;
        }

        private void checkAgainstAFreshRead() {
            session.run(PROJECT, Map.of("name", "fresh")).consume();
            for (int i = 0; i < 50; i++) {
                Map<String, Object> pair = new HashMap<>(pair(network, random, "fast"));
                double followed = session.run(ONE_PAIR, pair).single().get(0).asDouble(Double.POSITIVE_INFINITY);
                pair.put("name", "fresh");
                double searched = session.run(ONE_PAIR, pair).single().get(0).asDouble(Double.POSITIVE_INFINITY);
                Agreement.check(
                        "A fresh read",
                        String.valueOf(pair.get("a")),
                        String.valueOf(pair.get("b")),
                        followed,
                        searched,
                        0);
            }
            session.run("CALL milepost.drop('fresh')").consume();
        }
    }

    private static Map<String, Object> pair(Network network, SplittableRandom random, String name) {
        Supplier<Object> any = () -> network.junctions()
                .get(random.nextInt(network.junctions().size()))
                .id();
        return Map.of("a", any.get(), "b", any.get(), "name", name);
    }

    /** Each is the first query that its server plans, so both pay for that. */
    private static void measureRestart(Neo4jServer server, Network network, Report report) throws IOException {
        report.announce("Restarts");
        SplittableRandom random = new SplittableRandom(3);
        List<Double> answers = new ArrayList<>();
        List<Double> projections = new ArrayList<>();
        for (int round = 0; round < 6; round++) {
            server.restart();
            server.driver().verifyConnectivity();
            try (Session session = server.driver().session()) {
                boolean asks = round % 2 == 0;
                (asks ? answers : projections)
                        .add(Timed.of(() -> asks
                                        ? session.run(ONE_PAIR, pair(network, random, "fast"))
                                                .list()
                                        : session.run(PROJECT, Map.of("name", "cold"))
                                                .list())
                                .seconds());
            }
        }
        report.add(Measure.atMost(
                "First answer after a restart",
                Timed.median(answers),
                "a projection in a cold server",
                Timed.median(projections),
                1.5));
    }
}
