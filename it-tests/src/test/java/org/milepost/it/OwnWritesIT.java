package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

class OwnWritesIT extends EmptyDatabase {
    private static final String STORED =
            "CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', closedProperty: 'closed', ownWrites: $own})";
    private static final String QUERIED = """
            CALL milepost.graph.projectQuery('g', 'MATCH (source:P) OPTIONAL MATCH (source)-[relationship:R]->(target) RETURN *',
              {relationshipWeightProperty: 'w', closedProperty: 'closed', ownWrites: $own})""";

    private static void project(String call, boolean ownWrites, String answers) {
        createSmallNetwork();
        run(call, "own", ownWrites);
        run("CALL milepost.oracle.build('o', 'g', {answers: $answers})", "answers", answers);
    }

    private static Object ask(Transaction transaction, int target, String expression) {
        return transaction
                .run("MATCH (a:P {id: 1}), (b:P {id: $b}) RETURN " + expression, Map.of("b", target))
                .single()
                .get(0)
                .asObject();
    }

    @ParameterizedTest
    @ValueSource(strings = {STORED, QUERIED})
    void aTransactionSeesItsOwnChangesOverOthersCommitsAndNoOneElseDoes(String projection) {
        project(projection, true, "distance");
        String distance = "milepost.distance('o', a, b)";
        try (Session session = Harness.driver().session();
                Transaction own = session.beginTransaction()) {
            own.run("MATCH ()-[r:R {w: 0}]->() SET r.closed = true");
            assertThat(List.of(ask(own, 4, distance), distance("o", 1, 4))).containsExactly(9.0, 3.5);
            own.run("MATCH (d:P {id: 4}) CREATE (d)-[:R {w: 0.5}]->(:P {id: 6})");
            assertThat(ask(own, 6, "[" + distance + ", length(milepost.path('o', a, b))]"))
                    .isEqualTo(List.of(9.5, 2L));
            run("MATCH ()-[r:R {w: 9}]->() SET r.w = 20");
            assertThat(ask(own, 6, distance)).isEqualTo(20.5);
            assertThat(ask(own, 1, "COUNT { CALL milepost.bfs('g', a) YIELD node }"))
                    .isEqualTo(4L);
            assertThatThrownBy(() -> ask(own, 1, "milepost.label('o', a)"))
                    .hasMessageContainingAll("ownWrites", "Commit first");
        }
        assertThat(distance("o", 1, 4)).isEqualTo(3.5);
    }

    @ParameterizedTest
    @CsvSource({"true,1", "false,2"})
    void aCycleGuardWorksWithinOneTransaction(boolean ownWrites, long created) {
        project(STORED, ownWrites, "reachability");
        assertThat(value("""
                UNWIND [[4, 5], [5, 1]] AS e
                CALL (e) { MATCH (a:P {id: e[0]}), (b:P {id: e[1]}) WHERE NOT milepost.reachable('o', b, a) CREATE (a)-[r:R {w: 1}]->(b) RETURN r }
                RETURN count(r)""")).isEqualTo(created);
    }

    @Test
    void concurrentWritersWhoTakeALockFirstMakeNoCycle() {
        project(STORED, true, "reachability");
        run("CREATE (:Lock) WITH 1 AS one UNWIND range(10, 21) AS id CREATE (:P {id: id})");
        inParallel(3, thread -> {
            SplittableRandom random = new SplittableRandom(thread);
            for (int i = 0; i < 60; i++) {
                run("""
                        MATCH (lock:Lock) SET lock.held = true
                        WITH lock MATCH (a:P {id: $a}), (b:P {id: $b})
                        CALL (a, b) { WITH a, b WHERE NOT milepost.reachable('o', b, a) MERGE (a)-[:R {w: 1}]->(b) }""", "a", random.nextInt(10, 22), "b", random.nextInt(10, 22));
            }
            return thread;
        });
        assertThat((long) value("MATCH (a:P)-[r]->() WHERE a.id >= 10 RETURN count(r)"))
                .isGreaterThan(20);
        assertThat(run("MATCH (a:P)-->(b) WHERE a.id >= 10 MATCH p = shortestPath((b)-[*]->(a)) RETURN p"))
                .isEmpty();
    }

    @Test
    void isRefusedOnDisk() {
        refusal("CALL milepost.graph.project('g', '*', '*', {ownWrites: true, storage: 'disk'})")
                .hasMessageContaining("ownWrites applies only");
    }
}
