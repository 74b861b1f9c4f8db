package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.plugin.platform.Catalogs;
import org.neo4j.driver.Session;
import org.neo4j.internal.id.IdController;
import org.neo4j.monitoring.Monitors;

class FreshnessIT extends EmptyDatabase {
    private static final String SHORTEN = "MATCH ()-[r:R {w: 9}]->() SET r.w = 1";

    /** Every read of this projection gives another distance, so distinct distances count the reads. */
    private static final String RANDOM_WEIGHTS =
            "MATCH (source:P {id: 1}), (target:P {id: 4}) RETURN source, target, rand() AS weight";

    @BeforeEach
    void createNetwork() {
        createSmallNetwork();
    }

    private static void build(String whenStale) {
        run(
                "CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', whenStale: $mode})",
                "mode",
                whenStale);
        run("CALL milepost.oracle.build('o', 'g')");
    }

    private static List<Object> statuses() {
        return column("CALL milepost.list() YIELD status RETURN DISTINCT status");
    }

    @Test
    void staysReadyAndKeepsItsOrderThroughCommits() {
        build("refresh");
        run(SHORTEN);
        assertThat(statuses()).containsExactly("ready");
        assertThat(distance("o", 1, 4)).isEqualTo(1.0);
        run("MATCH (d:P {id: 4}) CREATE (d)-[:R {w: 7}]->(:P {id: 6})");
        assertThat(distance("o", 1, 6)).isEqualTo(8.0);
        awaitSettled("o");
        assertThat(List.of(distance("o", 1, 6), detail("o", "orderReused"))).containsExactly(8.0, true);
    }

    @Test
    void failsOrServesUntilRefreshed() {
        build("fail");
        run("CALL milepost.graph.project('old', 'P', 'R', {relationshipWeightProperty: 'w', whenStale: 'serve'})");
        run(SHORTEN);
        refusal("MATCH (a:P {id: 1}) RETURN milepost.distance('o', a, a)")
                .hasMessageContainingAll("'o' is stale", "milepost.refresh('g')");
        refusal("CALL milepost.oracle.build('p', 'g')").hasMessageContaining("is stale");
        assertThat(distance("old", 1, 4)).isEqualTo(3.5);
        assertThat(table("CALL milepost.refresh('g') YIELD name, status RETURN name, status"))
                .containsExactly(List.of("g", "ready"), List.of("o", "ready"));
        run("CALL milepost.refresh('old')");
        assertThat(List.of(distance("o", 1, 4), distance("old", 1, 4))).containsOnly(1.0);
    }

    @Test
    void aFailedRefreshIsAnErrorUntilTheDataIsMended() {
        build("refresh");
        for (String bad : List.of("null", "-1e300")) {
            run("MATCH (:P {id: 1})-[r:R]->(:P {id: 4}) SET r.w = " + bad);
            refusal("MATCH (a:P {id: 1}) RETURN milepost.distance('o', a, a)").hasMessageContaining("relationship");
        }
        run("MATCH ()-[r:R {w: -1e300}]->() SET r.w = 2");
        assertThat(distance("o", 1, 4)).isEqualTo(2.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CREATE (:P)|stale",
                "MATCH (n:P {id: 5}) REMOVE n:P|stale",
                "MATCH (n:P {id: 5}) DELETE n|stale",
                "MATCH (n:Other) SET n:P|stale",
                "MATCH (n:P {id: 5}) CREATE (n)-[:R {w: 1}]->(n)|stale",
                "MATCH ()-[r:R {w: 9}]->() DELETE r|stale",
                "MATCH ()-[r:R {w: 9}]->() REMOVE r.w|stale",
                "MATCH (n:P {id: 5}) SET n.x = 3|stale",
                "MATCH (n:P) SET n:Extra, n.note = 1|ready",
                "MATCH ()-[r:R]->() SET r.note = 1|ready",
                "MATCH ()-[r:S]->() SET r.w = 2|ready",
                "MATCH (n:Other) SET n.x = 3|ready",
                "MATCH (n:Other) DETACH DELETE n|ready",
                "MATCH (n:P) CREATE (n)-[:NEVER_SEEN {neverSeen: 1}]->(:NeverSeen)|ready",
                "CREATE INDEX unrelated IF NOT EXISTS FOR (n:Other) ON n.x|ready"
            })
    void onlyRelevantCommitsCount(String write, String status) {
        run("MATCH (a:P {id: 1}) SET a.x = 0, a.y = 0 CREATE (a)-[:S {w: 1}]->(:Other {x: 1})");
        run(
                "CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', xProperty: 'x', yProperty: 'y', whenStale: 'fail'})");
        try (Session session = Harness.driver().session();
                var rolledBack = session.beginTransaction()) {
            rolledBack.run(write).consume();
        }
        assertThat(statuses()).containsExactly("ready");
        run(write);
        assertThat(statuses()).containsExactly(status);
    }

    @Test
    void aQueryProjectionWatchesEverythingUnlessNarrowed() {
        run("CALL milepost.graph.projectQuery('all', $query)", "query", RANDOM_WEIGHTS);
        run("CALL milepost.graph.projectQuery('some', $query, {watch: {labels: ['P']}})", "query", RANDOM_WEIGHTS);
        run("CREATE (:Other)");
        assertThat(column("CALL milepost.list() YIELD status RETURN status")).containsExactly("stale", "ready");
        Object before = distance("some", 1, 4);
        run("CALL milepost.refresh('some')");
        assertThat(distance("some", 1, 4)).isNotEqualTo(before);
        run("MATCH (n:P {id: 5}) SET n.anything = 1");
        assertThat(statuses()).containsExactly("stale");
    }

    @Test
    void tracksAndGroupingsFollowTheirFixes() {
        run("MATCH (n:P) CREATE (n)<-[:OF]-(:Fix {t: 0, x: 10 * n.id, y: 0})");
        run(
                "CALL milepost.tracks.project('t', 'Fix', {entityRelationship: 'OF', timeProperty: 't', xProperty: 'x', yProperty: 'y'})");
        run("CALL milepost.grouping.build('near', 't', {distance: 1})");
        run(SHORTEN);
        assertThat(statuses()).containsExactly("ready");
        run("MATCH (f:Fix {x: 20}) SET f.x = 11");
        assertThat(column("CALL milepost.groups('near') YIELD size RETURN size"))
                .containsExactly(2L);
        run("MATCH (:Fix {x: 11})-[r:OF]->() DELETE r");
        assertThat(run("CALL milepost.groups('near')")).isEmpty();
    }

    @Test
    void aReusedIdDoesNotInheritAnswers() {
        build("serve");
        Object id = value("MATCH (n:P {id: 2}) WITH n, elementId(n) AS id DETACH DELETE n RETURN id");
        for (int round = 0;
                round < 50
                        && run("MATCH (n) WHERE elementId(n) = $id RETURN n", "id", id)
                                .isEmpty();
                round++) {
            Harness.component(IdController.class).maintenance();
            run("UNWIND range(1, 2000) AS i CREATE (n:P)-[:R {w: 1}]->(n)");
        }
        refusal("MATCH (a:P {id: 1}), (b) WHERE elementId(b) = $id RETURN milepost.distance('o', a, b)", "id", id)
                .hasMessageContaining("not in the projection");
        refusal("MATCH (a:P {id: 1}), (b:P {id: 4}) RETURN milepost.path('o', a, b)")
                .hasMessageContaining("has been deleted");
        assertThat(distance("o", 1, 4)).isEqualTo(3.5);
    }

    @Test
    void aCommitDuringABuildIsNotLost() {
        String slow =
                "MATCH (source:P)-[r:R]->(target) WITH collect([source, target, r.w]) AS rows CALL apoc.util.sleep(700)"
                        + " UNWIND rows AS row RETURN row[0] AS source, row[1] AS target, row[2] AS weight";
        CompletableFuture<?> build =
                CompletableFuture.runAsync(() -> run("CALL milepost.graph.projectQuery('g', $query)", "query", slow));
        await(
                "SHOW TRANSACTIONS YIELD currentQuery, currentQueryStatus WHERE currentQuery STARTS WITH 'MATCH (source' AND currentQueryStatus = 'running' RETURN 1");
        run(SHORTEN);
        build.join();
        assertThat(distance("g", 1, 4)).isEqualTo(1.0);
    }

    @Test
    void concurrentQueriesShareOneRefresh() {
        run("CALL milepost.graph.projectQuery('g', $query)", "query", "CALL apoc.util.sleep(200) " + RANDOM_WEIGHTS);
        Object before = distance("g", 1, 4);
        run("CREATE ()");
        assertThat(new HashSet<>(inParallel(6, thread -> distance("g", 1, 4))))
                .hasSize(1)
                .doesNotContain(before);
    }

    @Test
    void aQueryRefreshesOnceWhileWritesContinue() {
        run("CALL milepost.graph.projectQuery('g', $query)", "query", RANDOM_WEIGHTS);
        AtomicBoolean done = new AtomicBoolean();
        List<Object> results = inParallel(2, thread -> {
            int writes = 0;
            for (; thread == 0 && !done.get(); writes++) {
                run("CREATE ()");
            }
            try {
                return thread == 0 ? writes : value("""
                        MATCH (a:P {id: 1}), (b:P {id: 4}) UNWIND range(1, 60) AS i CALL apoc.util.sleep(10)
                        RETURN count(DISTINCT milepost.distance('g', [a, i][0], b))""");
            } finally {
                done.set(true);
            }
        });
        assertThat((int) results.get(0)).isGreaterThan(5);
        assertThat(results.get(1)).isEqualTo(1L);
    }

    @Test
    void aQueryProjectionHandsOnOnlyTheDifference() {
        run(
                "CALL milepost.graph.projectQuery('g', 'MATCH (source:P)-[r:R]->(target) RETURN source, target, r AS relationship, toFloat(r.w) AS weight')");
        run("CALL milepost.oracle.build('o', 'g')");
        run(SHORTEN);
        run("MATCH (:P {id: 1})-[r:R {w: 2}]->() DELETE r");
        assertThat(List.of(distance("o", 1, 4), distance("o", 1, 3))).containsExactly(1.0, 4.0);
        awaitSettled("o");
        // Any later build would have reused the order of the first.
        assertThat(detail("o", "orderReused")).isEqualTo(false);
    }

    @Test
    void aLaterQueryOfAnOpenTransactionSeesTheCommit() {
        build("refresh");
        try (Session session = Harness.driver().session();
                var transaction = session.beginTransaction()) {
            transaction.run("UNWIND range(1, 100000) AS unread RETURN unread").next();
            run(SHORTEN);
            assertThat(transaction
                            .run("MATCH (a:P {id: 1}), (b:P {id: 4}) RETURN milepost.distance('o', a, b)")
                            .single()
                            .get(0)
                            .asDouble())
                    .isEqualTo(1);
        }
    }

    /** As on a cluster member, which applies other servers' commits without calling any listener. */
    private static void commitUnheard(String write) {
        Monitors monitors = Harness.component(Monitors.class);
        Object hosted = ((Map<?, ?>) org.assertj.core.extractor.Extractors.byName("byDatabase")
                        .apply(Harness.component(Catalogs.class)))
                .get("neo4j");
        Object listener =
                org.assertj.core.extractor.Extractors.byName("commits").apply(hosted);
        monitors.removeMonitorListener(listener);
        try {
            run(write);
        } finally {
            monitors.addMonitorListener(listener);
        }
    }

    @Test
    void noticesACommitThatNoListenerHeard() {
        build("refresh");
        commitUnheard(SHORTEN);
        run("CREATE (:Other)");
        assertThat(statuses()).containsExactly("stale");
        assertThat(distance("o", 1, 4)).isEqualTo(1.0);
    }

    @Test
    void anUnheardCommitFailsAQueryOnlyIfItChangedTheProjection() {
        build("fail");
        commitUnheard("CREATE (:Other)");
        assertThat(distance("o", 1, 4)).isEqualTo(3.5);
        assertThat(statuses()).containsExactly("ready");
        commitUnheard(SHORTEN);
        refusal("MATCH (a:P {id: 1}) RETURN milepost.distance('o', a, a)").hasMessageContaining("is stale");
    }

    @Test
    void aProjectionThatDependsOnItselfIsRefused() {
        run("CALL milepost.graph.project('g', 'P', 'R')");
        run(
                "CALL milepost.graph.projectQuery('g', $query, {replace: true})",
                "query",
                "MATCH (source:P)-->(target) RETURN source, target, milepost.distance('g', source, target) AS weight");
        run("CREATE ()");
        refusal("CALL milepost.refresh('g')")
                .hasMessageContaining("does not depend on itself")
                .hasMessageContaining("'g'");
    }
}
