package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** Negative weights through Cypher, on the small network. */
class NegativeWeightsIT extends EmptyDatabase {
    private static final String ENDS = "MATCH (a:P {id: 1}), (b:P {id: 4}) ";
    private static final String REWEIGH = "MATCH (:P {id: 2})-[r:R]->(:P {id: 3}) SET r.w = $w RETURN elementId(r)";
    private static final String WITHIN = ENDS
            + "CALL milepost.within($name, a, 0) YIELD node, distance, relationship RETURN node.id, distance, relationship.w";

    @BeforeEach
    void project() {
        createSmallNetwork();
        run("""
                CALL milepost.graph.project('g', 'P', 'R',
                  {relationshipWeightProperty: 'w', ownWrites: true, summedProperties: {toll: 1}, allowEmpty: true})""");
        run("CALL milepost.oracle.build('o', 'g', {method: 'labels'})");
    }

    @Test
    void everyDistanceCallFollowsARebateFromItsFirstCommitToItsLast() {
        run(REWEIGH, "w", -5);
        for (String name : List.of("g", "o")) {
            assertThat(table(ENDS + """
                            CALL milepost.matrix($name, [a], [a, b], {sum: 'toll'}) YIELD distances, sums
                            CALL milepost.nearest($name, a, 'P') YIELD node
                            RETURN milepost.distance($name, a, b), length(milepost.path($name, a, b)), distances, sums, node.id""", "name", name))
                    .containsExactly(List.of(-1.5, 3L, List.of(0.0, -1.5), List.of(0.0, 3.0), 3L));
            assertThat(table(WITHIN, "name", name))
                    .containsExactly(List.of(3L, -3.0, -5L), List.of(4L, -1.5, " 1.5"), Arrays.asList(1L, 0.0, null));
        }
        for (double weight : new double[] {-0.25, 1}) {
            run(REWEIGH, "w", weight);
            assertThat(List.of(distance("g", 1, 4), distance("o", 1, 4))).containsOnly(3.5 + weight);
            awaitSettled("o");
        }
        assertThat(table(ENDS + """
                        CALL milepost.routes('o', a, b, {alternatives: 1, maxDistance: 5}) YIELD distance
                        RETURN distance, milepost.labels.distance(milepost.label('o', a), milepost.label('o', b))""")).containsExactly(List.of(4.5, 4.5));
    }

    @Test
    void aNegativeCycleIsListedUntilACommitMendsIt() {
        Object back = value("MATCH (b:P {id: 2}), (c:P {id: 3}) CREATE (c)-[r:R {w: 1}]->(b) RETURN elementId(r)");
        Object rebate = value(REWEIGH, "w", -3);
        for (String name : List.of("g", "o")) {
            refusal("MATCH (n:P {id: 5}) RETURN milepost.distance($name, n, n)", "name", name)
                    .hasMessageContainingAll("negative cycle weighs -2.0", (String) back, (String) rebate);
        }
        refusal(WITHIN, "name", "o").hasMessageContaining("negative cycle");
        refusal("CALL milepost.oracle.build('other', 'g')").hasMessageContaining((String) rebate);
        assertThat(value("CALL milepost.list('o') YIELD status RETURN status")).isEqualTo("stale");
        assertThat(value(ENDS + "RETURN milepost.reachable('o', a, b)")).isEqualTo(true);
        run(REWEIGH, "w", -1);
        assertThat(List.of(distance("g", 1, 4), distance("o", 1, 4))).containsOnly(2.5);
        awaitSettled("o");
    }

    @Test
    void ownWritesCountForTheirTransactionAlone() {
        try (Session session = Harness.driver().session();
                Transaction transaction = session.beginTransaction()) {
            for (double weight : new double[] {-5, -7}) {
                transaction.run(REWEIGH, Map.of("w", weight)).consume();
                assertThat(transaction
                                .run(ENDS + "RETURN milepost.distance('o', a, b)")
                                .single()
                                .get(0)
                                .asDouble())
                        .isEqualTo(3.5 + weight);
            }
            assertThat(distance("o", 1, 4)).isEqualTo(3.5);
        }
    }

    @Test
    void turnsAndUndirectedTypesMixWithNegativeWeights() {
        run(REWEIGH, "w", -5);
        run("MATCH (d:P {id: 4}), (e:P {id: 5}) CREATE (e)-[:FERRY {w: 1}]->(d)");
        for (double uTurnCost : new double[] {0, 2}) {
            run("""
                    CALL milepost.graph.project('g', 'P', {R: {}, FERRY: {orientation: 'UNDIRECTED'}},
                      {relationshipWeightProperty: 'w', uTurnCost: $cost, replace: true})""", "cost", uTurnCost);
            assertThat(List.of(distance("o", 1, 5), distance("o", 5, 4))).containsExactly(-0.5, 1.0);
            assertThat(column(WITHIN, "name", "o")).containsExactly(3L, 4L, 5L, 1L);
        }
    }

    @Test
    void callsThatNeedWeightsOfZeroOrMoreRefuse() {
        run("CALL milepost.oracle.build('rough', 'g', {method: 'planar'})");
        String id = (String) value(REWEIGH, "w", -5);
        for (String call : List.of(
                "RETURN milepost.distance('rough', a, b)",
                "RETURN milepost.label('o', a)",
                "CALL milepost.routes('o', a, b) YIELD path RETURN path",
                "CALL milepost.catchments('o', [a, b]) YIELD node RETURN node",
                "CALL milepost.oracle.build('x', 'g', {method: 'transit', additiveError: 1}) YIELD name RETURN name")) {
            refusal(ENDS + call).hasMessageContainingAll(id, "-5.0", "zero or more");
        }
        assertThat(column("CALL milepost.oracle.estimate('g') YIELD method, fits WHERE fits RETURN method"))
                .contains("labels")
                .doesNotContain("planar", "coarse");
        run(REWEIGH, "w", 0);
        assertThat((double) distance("rough", 1, 4)).isBetween(3.5, 3.85);
    }
}
