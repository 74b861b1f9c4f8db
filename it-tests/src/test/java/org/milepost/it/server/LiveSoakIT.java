package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.it.LongRun;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.DatabaseException;

/**
 * Writers and readers on a real server, with a trigger of each phase, rollbacks, reused ids and a crash in the middle of a
 * fold. {@code -Dmilepost.soak=1000000} sets the number of transactions.
 */
@LongRun
class LiveSoakIT {
    private static final int TRANSACTIONS =
            Integer.getInteger("milepost.soak", Boolean.getBoolean("milepost.slow") ? 6000 : 900);
    private static final int ISLANDS = 3;
    private static final int ROUNDS = TRANSACTIONS > 100_000 ? 5 : 2;

    /** Only so that a fold takes long enough to be killed in. */
    private static final String GRID = """
            UNWIND range(0, 3599) AS i CREATE (n:P {i: i}) WITH collect(n) AS p UNWIND range(0, 3539) AS i
            WITH p[i] AS a, p[i + 1] AS b, p[i + 60] AS c CREATE (a)-[:R {w: 1}]->(b), (a)-[:R {w: 2}]->(c)""";

    /** Every commit to it keeps the distance from end to end at 100, so any other answer holds half a commit. */
    private static final String SEESAW = "MATCH (a:Place {key: -1}), (c:Place {key: -2}) ";

    private static final List<String> TILTS = List.of(
            SEESAW + "MATCH (a)-[x]->(:P)-[y]->(c) SET x.w = $w, y.w = 100 - $w",
            SEESAW + "MATCH (a)-->(b:P) DETACH DELETE b CREATE (a)-[:R {w: $w}]->(:P)-[:R {w: 100 - $w}]->(c)",
            SEESAW + "MATCH (a)-->(b:P), (a)-->(spare:Spare) REMOVE b:P, spare:Spare SET b:Spare, spare:P");

    private static final Map<String, String> TRIGGERS = Map.of(
            "before", """
                    CALL apoc.util.validate($assignedRelationshipProperties.veto IS NOT NULL, 'vetoed', [])
                    UNWIND $assignedRelationshipProperties.km AS change WITH change.relationship AS r, change.new AS km SET r.w = km[0]""",
            "after", """
                    UNWIND $createdRelationships AS r WITH r, startNode(r) AS a, endNode(r) AS b
                    WHERE a.key >= 0 AND a:P AND b:P AND NOT coalesce(a.closed, false) AND NOT coalesce(b.closed, false)
                    CALL (r, a, b) { WITH r, a, b WHERE NOT coalesce(milepost.distance('labels', a, b) <= r.w, false) CREATE (:Wrong) }""",
            "afterAsync", "UNWIND $deletedNodes AS n CREATE (:Note)",
            "rollback", "CREATE (:Note)");

    private final List<Island> islands =
            IntStream.range(0, ISLANDS).mapToObj(Island::new).toList();
    private final AtomicLong seesawAnswers = new AtomicLong();
    private final AtomicLong seesawWrong = new AtomicLong();

    @Test
    void noAnswerIsWrong() throws IOException {
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(home.builder()
                    .heap("1g")
                    .plugins(Plugin.MILEPOST, Plugin.APOC)
                    .jvmFlag("-Dapoc.trigger.enabled=true"));
            prepare(server.driver());
            for (int round = 1; round <= ROUNDS; round++) {
                soak(server.driver());
                if (round < ROUNDS) {
                    killDuringAFold(server);
                    server.restart();
                }
            }
            long wrong = seesawWrong.get()
                    + islands.stream().mapToLong(island -> island.wrongAnswers).sum()
                    + count(server.driver(), "MATCH (n:Wrong) RETURN count(n)");
            long answers = seesawAnswers.get()
                    + islands.stream().mapToLong(island -> island.answers).sum();
            long reused = islands.stream().mapToLong(island -> island.reusedIds).sum();
            System.out.printf(
                    "%,d transactions, %,d answers checked, %,d wrong, %,d ids reused%n",
                    TRANSACTIONS, answers, wrong, reused);
            assertThat(wrong).isZero();
            assertThat(List.of(answers, reused, count(server.driver(), "MATCH (n:Note) RETURN count(n)")))
                    .allMatch(number -> number > 0);
            assertThat(server.log()).doesNotContain("Milepost:");
        }
    }

    private static long count(Driver driver, String query) {
        return driver.executableQuery(query).execute().records().get(0).get(0).asLong();
    }

    private static void prepare(Driver driver) {
        try (Session session = driver.session()) {
            session.run("CREATE INDEX FOR (p:Place) ON p.key").consume();
            session.run(GRID).consume();
            session.run(
                            "UNWIND range(0, $islands - 1) AS island UNWIND range(0, $places - 1) AS i CREATE (:Place:P {key: 100 * island + i})",
                            Map.of("islands", ISLANDS, "places", Island.PLACES))
                    .consume();
            session.run("""
                    CREATE (a:Place:P {key: -1})-[:R {w: 1}]->(:P)-[:R {w: 99}]->(c:Place:P {key: -2}),
                      (a)-[:R {w: 50}]->(:Spare)-[:R {w: 50}]->(c)""").consume();
            session.run(
                            "CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', closedProperty: 'closed'})")
                    .consume();
            session.run(
                            "UNWIND ['labels', 'hierarchy', 'hubs'] AS m CALL milepost.oracle.build(m, 'g', {method: m}) YIELD name RETURN name")
                    .consume();
            session.run("CALL milepost.oracle.build('reach', 'g', {answers: 'reachability'})")
                    .consume();
            TRIGGERS.forEach((phase, statement) -> session.run(
                            "CALL apoc.trigger.add($phase, $statement, {phase: $phase})",
                            Map.of("phase", phase, "statement", statement))
                    .consume());
        }
    }

    private void soak(Driver driver) {
        while (count(driver, "CALL apoc.trigger.list() YIELD name RETURN count(*)") < TRIGGERS.size()) {
            LockSupport.parkNanos(50_000_000);
        }
        int steps = TRANSACTIONS / ROUNDS / (ISLANDS + 2);
        List<Consumer<Session>> workers = new ArrayList<>();
        for (Island island : islands) {
            workers.add(session -> {
                island.load(session);
                IntStream.range(0, steps)
                        .forEach(step -> despiteApoc(() -> island.step(session), () -> island.load(session)));
            });
        }
        workers.add(session -> IntStream.range(0, steps)
                .forEach(step -> despiteApoc(
                        () -> session.run(TILTS.get(step % 3), Map.of("w", step % 101))
                                .consume(),
                        () -> {})));
        workers.add(session -> IntStream.range(0, steps).forEach(step -> readSeesaw(session)));
        ExecutorService pool = Executors.newFixedThreadPool(workers.size());
        try {
            CompletableFuture.allOf(workers.stream()
                            .map(worker -> CompletableFuture.runAsync(
                                    () -> {
                                        try (Session session = driver.session()) {
                                            worker.accept(session);
                                        }
                                    },
                                    pool))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } finally {
            pool.shutdownNow();
        }
    }

    /** APOC's triggers can fail a commit that stands, if another transaction is being vetoed just then. */
    private static void despiteApoc(Runnable transaction, Runnable recovery) {
        try {
            transaction.run();
        } catch (DatabaseException e) {
            assertThat(e).hasMessage("Unable to complete transaction.");
            recovery.run();
        }
    }

    private void readSeesaw(Session session) {
        for (var row : session.run(SEESAW
                        + "UNWIND ['labels', 'hierarchy', 'hubs', 'g'] AS name RETURN milepost.distance(name, a, c)")
                .list()) {
            seesawAnswers.incrementAndGet();
            seesawWrong.addAndGet(row.get(0).asDouble(-1) == 100 ? 0 : 1);
        }
    }

    private static void killDuringAFold(Neo4jServer server) {
        try (Session session = server.driver().session()) {
            for (int poll = 0;
                    !session.run("CALL milepost.progress() YIELD name WHERE name = 'labels' RETURN name")
                            .hasNext();
                    poll++) {
                if (poll % 2000 == 0) {
                    session.run("MATCH (a:P {i: 0}) CREATE (a)-[:R {w: 1}]->(:P)")
                            .consume();
                }
            }
            server.process().destroyForcibly();
        }
        server.kill();
    }
}
