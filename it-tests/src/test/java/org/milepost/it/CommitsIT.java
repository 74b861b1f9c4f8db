package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.query.TransactionExecutionMonitor;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.internal.event.GlobalTransactionEventListeners;
import org.neo4j.monitoring.Monitors;

/** The commits that are easy to miss. Each case runs on a projection of labels, on one of a query, and where it can on tracks. */
class CommitsIT extends EmptyDatabase {
    private static final String STORED =
            "CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', whenStale: $mode})";
    private static final String QUERIED =
            "CALL milepost.graph.projectQuery('g', 'MATCH (source:P) OPTIONAL MATCH (source)-[r:R]->(target) RETURN source, target, r.w AS weight', {whenStale: $mode})";
    private static final String ENDS = "MATCH (a:P {id: 1}), (b:P {id: 2}) ";
    private static final String CYCLE_GUARD = """
            UNWIND [[2, 3], [3, 1]] AS e
            CALL (e) { MATCH (a:P {id: e[0]}), (b:P {id: e[1]}) WHERE NOT milepost.reachable('o', b, a) CREATE (a)-[:R {w: 1}]->(b) }
            IN TRANSACTIONS OF 1 ROW""";
    private static final String ARCS = "MATCH (a)-[:R]->(b) RETURN a.id * 10 + b.id AS arc ORDER BY arc";

    @BeforeEach
    void createRoad() {
        run("CREATE (:P {id: 1})-[:R {w: 1, km: 1}]->(:P {id: 2}), (:P {id: 3})");
    }

    @AfterEach
    void removeTriggers() {
        run("CALL apoc.trigger.removeAll()");
    }

    private static void project(String call, String mode) {
        run(call, "mode", mode);
        run("CALL milepost.oracle.build('o', 'g')");
    }

    private static void addTrigger(String phase, String statement) {
        run("CALL apoc.trigger.add($phase, $statement, {phase: $phase})", "phase", phase, "statement", statement);
    }

    private static void projectTracks() {
        run("UNWIND [['a', 0], ['b', 50]] AS fix CREATE (:Fix {who: fix[0], t: 0, x: fix[1], y: 0})");
        run(
                "CALL milepost.tracks.project('t', 'Fix', {entityProperty: 'who', timeProperty: 't', xProperty: 'x', yProperty: 'y'})");
        run("CALL milepost.grouping.build('near', 't', {distance: 1})");
    }

    @ParameterizedTest
    @ValueSource(strings = {STORED, QUERIED})
    void whatATriggerWritesBeforeTheCommitIsSeen(String projection) {
        project(projection, "refresh");
        addTrigger("before", "MATCH ()-[r:R]->() SET r.w = r.km");
        run("MATCH ()-[r:R]->() SET r.km = 5");
        assertThat(distance("o", 1, 2)).isEqualTo(5.0);
    }

    @Test
    void tracksSeeWhatATriggerWrites() {
        projectTracks();
        addTrigger("before", "MATCH (f:Fix) WHERE f.moved IS NOT NULL SET f.x = f.moved");
        run("MATCH (f:Fix {who: 'b'}) SET f.moved = 1");
        assertThat(column("CALL milepost.groups('near') YIELD size RETURN size"))
                .containsExactly(2L);
    }

    @ParameterizedTest
    @ValueSource(strings = {STORED, QUERIED})
    void aTriggerAfterTheCommitSeesThatCommit(String projection) {
        project(projection, "refresh");
        addTrigger(
                "after",
                "UNWIND keys($assignedRelationshipProperties) AS key " + ENDS
                        + "CREATE (:Seen {distance: milepost.distance('o', a, b)})");
        run("MATCH ()-[r:R]->() SET r.w = 7");
        assertThat(column("MATCH (s:Seen) RETURN s.distance")).containsExactly(7.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {STORED, QUERIED})
    void aStatementSeesTheBatchesThatAProcedureCommitsForIt(String projection) {
        project(projection, "refresh");
        assertThat(value(ENDS + """
                WITH a, b, milepost.distance('o', a, b) AS before
                CALL apoc.periodic.iterate('MATCH ()-[r:R]->() RETURN r', 'SET r.w = 9', {}) YIELD batches
                RETURN [before, milepost.distance('o', a, b)]""")).isEqualTo(List.of(1.0, 9.0));
    }

    @Test
    void tracksSeeTheBatchesOfTheSameStatement() {
        projectTracks();
        assertThat(
                        column(
                                "MATCH (f:Fix) CALL (f) { SET f.x = 0 } IN TRANSACTIONS WITH count(*) AS moved CALL milepost.groups('near') YIELD size RETURN size"))
                .containsExactly(2L);
    }

    @ParameterizedTest
    @ValueSource(strings = {STORED, QUERIED})
    void eachBatchSeesTheBatchesBeforeIt(String projection) {
        project(projection, "refresh");
        run(CYCLE_GUARD);
        assertThat(column(ARCS)).containsExactly(12L, 23L);
    }

    @ParameterizedTest
    @ValueSource(strings = {STORED, QUERIED})
    void aBatchFailsIfTheOneBeforeMadeTheEntryStale(String projection) {
        project(projection, "fail");
        refusal(CYCLE_GUARD).hasMessageContaining("is stale");
        assertThat(column(ARCS)).containsExactly(12L, 23L);
    }

    /** The first commit is in the store but has not returned when the second has. */
    @Test
    void aSlowListenerHoldsUpNeitherALaterCommitNorItsReaders() {
        project(STORED, "refresh");
        CompletableFuture<Void> entered = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        var slow = new TransactionEventListenerAdapter<Object>() {
            @Override
            public void afterCommit(TransactionData data, Object state, GraphDatabaseService database) {
                if (entered.complete(null)) {
                    released.join();
                }
            }
        };
        GlobalTransactionEventListeners listeners = Harness.component(GlobalTransactionEventListeners.class);
        listeners.registerTransactionEventListener("neo4j", slow);
        CompletableFuture<?> first = CompletableFuture.runAsync(() -> run("MATCH ()-[r:R]->() SET r.w = 4"));
        try {
            entered.join();
            run("MATCH (c:P {id: 3}) CREATE (c)-[:R {w: 2}]->(:P {id: 4})");
            assertThat(List.of(distance("o", 3, 4), distance("o", 1, 2))).containsExactly(2.0, 4.0);
            assertThat(first).isNotDone();
        } finally {
            released.complete(null);
            first.join();
            listeners.unregisterTransactionEventListener("neo4j", slow);
        }
    }

    /** Each writer reads its own commit at once, while another thread keeps swapping one read for the next. */
    @Test
    void noCommitIsLostWhileTheDataIsReadAgain() {
        run("UNWIND [10, 20] AS id CREATE (:P {id: id})-[:R {w: 0}]->(:P {id: id + 1})");
        project(STORED, "refresh");
        AtomicInteger writing = new AtomicInteger(2);
        inParallel(3, thread -> {
            try {
                for (int weight = 1; thread == 0 ? writing.get() > 0 : weight <= 150; weight++) {
                    if (thread == 0) {
                        run("CALL milepost.refresh('g')");
                    } else {
                        run("MATCH (:P {id: $id})-[r:R]->() SET r.w = $w", "id", 10 * thread, "w", weight);
                        assertThat(distance("o", 10 * thread, 10 * thread + 1)).isEqualTo((double) weight);
                    }
                }
                return thread;
            } finally {
                writing.addAndGet(thread == 0 ? 0 : -1);
            }
        });
    }

    @Test
    void aLargeDeleteElsewhereTakesNoMoreMemoryAsItWouldWithAListener() {
        GlobalTransactionEventListeners registry = Harness.component(GlobalTransactionEventListeners.class);
        // APOC's may linger after the tests of triggers.
        var lingering = List.copyOf(registry.getDatabaseTransactionEventListeners("neo4j"));
        lingering.forEach(listener -> registry.unregisterTransactionEventListener("neo4j", listener));
        var idle = new TransactionEventListenerAdapter<Object>();
        long alone = heapOfALargeDelete();
        project(STORED, "refresh");
        long withEntry = heapOfALargeDelete();
        registry.registerTransactionEventListener("neo4j", idle);
        long withListener = heapOfALargeDelete();
        registry.unregisterTransactionEventListener("neo4j", idle);
        lingering.forEach(listener -> registry.registerTransactionEventListener("neo4j", listener));
        assertThat(withEntry).isCloseTo(alone, withinPercentage(2));
        assertThat(withListener).isGreaterThan(alone + 3_000_000);
    }

    private static long heapOfALargeDelete() {
        run("UNWIND range(1, 200) AS i CREATE (:Other {text: apoc.text.repeat('x', 20000) + i})");
        AtomicLong peak = new AtomicLong();
        TransactionExecutionMonitor gauge = new TransactionExecutionMonitor() {
            @Override
            public void start(KernelTransaction transaction) {}

            @Override
            public void commit(KernelTransaction transaction) {
                peak.accumulateAndGet(transaction.memoryTracker().heapHighWaterMark(), Math::max);
            }

            @Override
            public void rollback(KernelTransaction transaction, Throwable failure) {}
        };
        Harness.component(Monitors.class).addMonitorListener(gauge);
        run("MATCH (n:Other) DELETE n");
        Harness.component(Monitors.class).removeMonitorListener(gauge);
        return peak.get();
    }

    @Test
    void droppingADatabaseDeletesItsSavedEntries() throws IOException {
        Path data = ((GraphDatabaseAPI) Harness.database())
                .databaseLayout()
                .getNeo4jLayout()
                .dataDirectory();
        Path saved = Files.writeString(
                Files.createDirectories(data.resolve("milepost/doomed")).resolve("any.entry"), "x");
        Harness.component(org.neo4j.kernel.monitoring.DatabaseEventListeners.class)
                .databaseDrop(org.neo4j.kernel.database.DatabaseIdFactory.from("doomed", UUID.randomUUID()));
        assertThat(saved.getParent()).doesNotExist();
    }
}
