package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** Every call follows every kind of commit. The yardstick is a fresh projection of the same data. */
class LiveGraphsIT extends EmptyDatabase {
    private static final String PROJECT = """
            CALL milepost.graph.project($name, ['P', 'Q'], {R: {}, S: {orientation: 'UNDIRECTED'}, T: {orientation: 'REVERSE'}},
              {relationshipWeightProperty: 'w', closedProperty: 'closed', xProperty: 'x', yProperty: 'y', persist: false, replace: true})""";
    private static final String NODES = "MATCH (n:P|Q) WITH n ORDER BY n.id WITH collect(n) AS all ";
    private static final List<String> COMMITS = List.of(
            "MATCH (:P {id: 1})-[r:R {w: 9}]->() SET r.w = 1",
            "MATCH (:P {id: 1})-[r:R {w: 1}]->() SET r.w = 30",
            "MATCH (:P {id: 1})-[r:R {w: 2}]->() SET r.w = 0.125",
            "MATCH (a:P {id: 4}), (b:P {id: 5}) CREATE (a)-[:S {w: 3}]->(b)",
            "MATCH (a:P {id: 5}) CREATE (a)<-[:T {w: 2}]-(:Q {id: 6, x: 1, y: 1})-[:R {w: 0}]->(:Outside {id: 7})",
            "MATCH (n:Outside), (a:P {id: 1}) SET n:P CREATE (n)-[:R {w: 5}]->(a)",
            "MATCH (:P {id: 2})-[r:R]->() SET r.closed = true",
            "MATCH (:P {id: 2})-[r:R]->() SET r.w = 6",
            "MATCH (:P {id: 2})-[r:R]->() SET r.closed = false",
            "MATCH (n:P {id: 4}) SET n.closed = true",
            "MATCH (a:P {id: 3}), (b:P {id: 4}) CREATE (b)-[:R {w: 1}]->(a)",
            "MATCH (n:P {id: 4}) REMOVE n.closed",
            "MATCH ()-[r:S]->() SET r.w = 1.0/0.0",
            "MATCH ()-[r:S]->() SET r.w = 4",
            "MATCH (n:P {id: 3}) SET n:Q",
            "MATCH (n:P {id: 3}) REMOVE n:P",
            "MATCH (n:Q {id: 3}) REMOVE n:Q",
            "MATCH (n {id: 3}) SET n:P, n.x = 5, n.y = 5",
            "MATCH (:P {id: 1})-[r:R {w: 30}]->() DELETE r",
            "MATCH (n:P {id: 5}) DETACH DELETE n");

    @BeforeEach
    void projectNetwork() {
        createSmallNetwork();
        run("MATCH (a:P {id: 1}) SET a.x = 0, a.y = 0 CREATE (a)-[s:S]->(q:Q)-[t:T]->(a) DELETE s, t, q");
        run(PROJECT, "name", "g");
    }

    private static void assertSameAsFresh(String name, String commit, String... queries) {
        for (String query : queries) {
            assertThat(table(query, "name", name))
                    .as("%s after %s", query, commit)
                    .isEqualTo(table(query, "name", "fresh"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "hubs", "table", "search"})
    void distancesFollowEachCommit(String method) {
        run("CALL milepost.oracle.build('o', 'g', {method: $method})", "method", method);
        for (String commit : COMMITS) {
            run(commit);
            run(PROJECT, "name", "fresh");
            assertSameAsFresh(
                    "o",
                    commit,
                    NODES
                            + "UNWIND all AS a UNWIND all AS b RETURN milepost.distance($name, a, b), milepost.reachable($name, a, b),"
                            + " reduce(sum = 0.0, r IN relationships(milepost.path($name, a, b)) | sum + toFloat(r.w))",
                    NODES + "CALL milepost.matrix($name, all, all) YIELD distances RETURN distances",
                    NODES
                            + "UNWIND all AS a CALL milepost.nearest($name, a, all, 3, {direction: 'INCOMING'}) YIELD node, distance RETURN node.id, distance",
                    NODES
                            + "UNWIND all AS a CALL milepost.within($name, a, 6) YIELD node, distance RETURN node.id, distance");
        }
        awaitSettled("o");
    }

    @Test
    void wholeGraphCallsAndIndexOnlyCallsFollowEachCommit() {
        run("CALL milepost.oracle.build('reach', 'g', {answers: 'reachability'})");
        run("CALL milepost.oracle.build('sturdy', 'g', {answers: 'resilience'})");
        run("CALL milepost.oracle.build('o', 'g')");
        String pairs = NODES + "UNWIND all AS a UNWIND all AS b RETURN ";
        for (String commit : COMMITS) {
            run(commit);
            run(PROJECT, "name", "fresh");
            run("CALL milepost.oracle.build('anew', 'fresh', {answers: 'resilience', replace: true})");
            assertSameAsFresh(
                    "g",
                    commit,
                    "CALL milepost.allPairs($name) YIELD source, target, distance RETURN source.id, target.id, distance",
                    "CALL milepost.spanningForest($name) YIELD relationship RETURN elementId(relationship)",
                    "CALL milepost.list($name) YIELD nodeCount, relationshipCount, details, status RETURN *");
            assertSameAsFresh("reach", commit, pairs + "milepost.reachable($name, a, b)");
            assertThat(column(pairs + "milepost.resilient('sturdy', a, b) = milepost.resilient('anew', a, b)"))
                    .containsOnly(true);
            assertThat(column(pairs + "milepost.labels.distance(milepost.label('o', a), milepost.label('o', b))"))
                    .isEqualTo(column(pairs + "milepost.distance('fresh', a, b)"));
        }
    }

    @Test
    void aMissingWeightIsAnErrorOnlyUntilALaterCommitSetsIt() {
        run("CALL milepost.oracle.build('o', 'g')");
        Object id = value("MATCH (a:P {id: 4}), (b:P {id: 5}) CREATE (a)-[r:R]->(b) RETURN elementId(r)");
        refusal("MATCH (a:P {id: 1}) RETURN milepost.distance('o', a, a)")
                .hasMessageContainingAll((String) id, "is missing");
        assertThat(column("CALL milepost.list() YIELD status RETURN status")).containsOnly("stale");
        run("MATCH ()-[r:R]->(:P {id: 5}) SET r.w = 2");
        assertThat(distance("o", 1, 5)).isEqualTo(5.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "project('c', 'P', 'R', {relationshipWeightProperty: 'w', closedProperty: 'shut'})",
                "project('c', 'P', 'R', {relationshipWeightProperty: 'w', closedProperty: 'shut', storage: 'disk'})",
                "projectQuery('c', 'MATCH (source:P)-[relationship:R]->(target) RETURN *', {relationshipWeightProperty: 'w', closedProperty: 'shut'})"
            })
    void everyKindOfProjectionHonoursClosures(String call) {
        run("CALL milepost.graph." + call);
        run("MATCH ()-[r:R {w: 0}]->() SET r.shut = 'TRUE'");
        assertThat(distance("c", 1, 4)).isEqualTo(9.0);
        run("MATCH (n:P {id: 4}) SET n.shut = true");
        assertThat(Arrays.asList(distance("c", 1, 4), distance("c", 4, 4), detail("c", "closedRelationships")))
                .containsExactly(null, 0.0, 4L);
        run("MATCH (n:P {id: 4}) SET n.shut = 1");
        refusal("MATCH (a:P {id: 1}) RETURN milepost.distance('c', a, a)")
                .hasMessageContainingAll("'shut'", "is 1", "true, false or absent");
    }

    @Test
    void aBulkChangeIsAnsweredAtOnceWhileTheIndexIsBuiltInTheBackground() {
        run("CALL milepost.oracle.build('o', 'g', {method: 'hierarchy'})");
        run("""
                MATCH (a:P {id: 1}) UNWIND range(10, 5009) AS id CREATE (n:P {id: id}) WITH a, collect(n) AS p
                CREATE (a)-[:R {w: 1}]->(:P {id: 9}) WITH p UNWIND range(0, 19999) AS i
                WITH p[i % 5000] AS a, p[(i * 7919 + i / 5000 * 1013) % 5000] AS b CREATE (a)-[:R {w: 1}]->(b)""");
        assertThat(distance("o", 1, 9)).isEqualTo(1.0);
        await("CALL milepost.progress() YIELD name, phase WHERE name = 'o' AND phase <> 'starting' RETURN 1");
        assertThat(
                        table(
                                "CALL milepost.list('o') YIELD status, details RETURN status, details.answeredBy, details.pendingChanges > 0"))
                .containsExactly(List.of("ready", "search", true));
        assertThat(distance("o", 1, 4)).isEqualTo(3.5);
        run("CALL milepost.drop('g')");
        assertThat(run("CALL milepost.progress()")).isEmpty();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("milepost"));
    }

    @Test
    void moreChangesThanTheQueueHoldsAreReadAgain() {
        run("CALL milepost.graph.project('all', '*', 'R')");
        run("CALL milepost.drop('g')");
        run("MATCH (a:P {id: 4}), (b:P {id: 5}) CREATE (a)-[:R]->(b) WITH a UNWIND range(1, 200001) AS i CREATE ()");
        assertThat(value("CALL milepost.list('all') YIELD status RETURN status"))
                .isEqualTo("stale");
        assertThat(distance("all", 1, 5)).isEqualTo(2.0);
    }

    @Test
    void aMatrixThatIsReadSlowlyKeepsToOneState() {
        run(
                "UNWIND range(100, 1599) AS id CREATE (n:P {id: id}) WITH collect(n) AS p UNWIND range(0, 1498) AS i WITH p[i] AS a, p[i + 1] AS b CREATE (a)-[:S {w: 1}]->(b)");
        run("CALL milepost.oracle.build('o', 'g', {method: 'labels'})");
        try (Session session = Harness.driver()
                .session(SessionConfig.builder().withFetchSize(10).build())) {
            Result rows = session.run(
                    "MATCH (n:P) WHERE n.id >= 100 WITH n ORDER BY n.id WITH collect(n) AS p"
                            + " CALL milepost.matrix('o', p, p[..400]) YIELD source, distances RETURN source.id - 100 = distances[0]");
            rows.next();
            run("MATCH ()-[r:S]->() SET r.w = 2");
            assertThat(distance("o", 100, 1599)).isEqualTo(2998.0);
            assertThat(rows.list(row -> row.get(0).asBoolean())).hasSize(1499).containsOnly(true);
        }
    }
}
