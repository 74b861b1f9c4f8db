package org.milepost.it.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.it.Harness;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.Values;

/** At the junction x, the way from s to t may be banned. Then one can turn at u, or go round the block by p and q. */
class TurnsIT extends Streets {
    private static final String TURNS = """
            MATCH (t:Turn) MATCH ()-[from:R {id: t.from}]->() MATCH ()-[to:R {id: t.to}]->() RETURN from, to, t.cost AS cost""";

    @BeforeEach
    void createJunction() {
        create("sx 1, xt 1, xu 1, ux 1, xp 1, pq 1, qx 1");
        turn("sx", "xt", null);
    }

    private static void turn(String from, String to, Object cost) {
        run("CREATE (t:Turn) SET t = $turn", "turn", map("id", from + to, "from", from, "to", to, "cost", cost));
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels", "hierarchy"})
    void everyCallGoesRoundTheBlock(String method) {
        Map.of("s", 0, "x", 10, "t", 20).forEach((id, x) -> set(id, "at", Values.point(7203, x, 0)));
        run("MATCH (n:P) WHERE n.id IN ['s', 't'] SET n:End");
        assertThat(project(
                                "turnQuery",
                                TURNS,
                                "uTurnCost",
                                INFINITY,
                                "summedProperties",
                                list("w"),
                                "positionProperty",
                                "at")
                        .asMap())
                .containsEntry("nodeCount", 6L)
                .containsEntry("relationshipCount", 7L);
        String name = entry(method);
        assertThat(List.of(pair(name, "s", "t"), pair(name, "x", "t"), pair(name, "x", "x"), pair(name, "t", "s")))
                .containsExactly("5 true sxpqxt", "1 true xt", "0 true x", "false");
        assertThat(routes(name, "s", "t")).containsExactly("sxpqxt 5");
        assertThat(routes(name, "s", "t", "via", list("x"))).containsExactly("sxpqxt 5");
        assertThat(routes(name, "s", "t", "avoid", list("p"))).isEmpty();
        assertThat(routes(name, "s", "t", "maxHops", 5)).hasSize(1);
        assertThat(routes(name, "s", "t", "maxHops", 4)).isEmpty();
        assertThat(routes(name, Values.point(7203, 5, 1), Values.point(7203, 15, 1)))
                .containsExactly("sxpqxt 4");
        assertThat(snap(name, Values.point(7203, 12, 1))).containsExactly("xt 0.2 12 0 1 x");
        assertThat(matrix(name, "sx", "txs", "sum", "w"))
                .containsExactly(
                        list(list(5.0, 1.0, 0.0), list(5.0, 1.0, 0.0)),
                        list(list(1.0, 0.0, null), list(1.0, 0.0, null)));
        for (String candidates : List.of("st", ":End")) {
            assertThat(nearest(name, "s", candidates)).containsExactly("s 0", "t 5");
            assertThat(nearest(name, "t", candidates, "direction", "INCOMING")).containsExactly("t 0", "s 5");
        }
        assertThat(within(name, "s", 9))
                .containsExactlyInAnyOrder("s 0", "x 1 sx", "u 2 xu", "p 2 xp", "q 3 pq", "t 5 xt");
        assertThat(within(name, "t", 9, "direction", "INCOMING"))
                .containsExactlyInAnyOrder("t 0", "x 1 xt", "u 2 ux", "q 2 qx", "p 3 pq", "s 5 sx");
        assertThat(catchments(name, "sp")).hasSize(6).contains("x s 1 sx", "t p 3 xt");
        assertThat(catchments(name, "tq", "direction", "INCOMING")).hasSize(6).contains("x t 1 xt", "s q 3 sx");
    }

    @Test
    void turnsCost() {
        project("turnQuery", TURNS);
        assertThat(routes("g", "s", "t", "k", 2)).containsExactly("sxuxt 4", "sxpqxt 5");
        project("turnQuery", TURNS, "uTurnCost", Duration.ofMillis(500), "summedProperties", list("w"));
        assertThat(pair("g", "s", "t")).isEqualTo("4.5 true sxuxt");
        assertThat(routeRows("g", "s", "t").get(0).get("sums").asMap()).isEqualTo(Map.of("w", 4.0));
        turn("xu", "ux", 0.25);
        assertThat(pair("g", "s", "t")).isEqualTo("4.25 true sxuxt");
        set("sxxt", "cost", Duration.ofSeconds(1));
        assertThat(pair("g", "s", "t")).isEqualTo("3 true sxt");
        turn("sx", "xt", 2);
        turn("sx", "xt", 1.5);
        turn("xt", "sx", 1);
        assertThat(pair("g", "s", "t")).isEqualTo("4 true sxt");
        assertThat(list(detail("g", "turnCount"), detail("g", "unusedTurns"))).containsExactly(3L, 1L);
    }

    @Test
    void aUTurnCostNeedsNoQuery() {
        project("uTurnCost", 10);
        assertThat(routes("g", "s", "t", "via", list("u"))).containsExactly("sxuxt 14");
        assertThat(pair("g", "s", "t")).isEqualTo("2 true sxt");
        project("uTurnCost", INFINITY);
        assertThat(routes("g", "s", "t", "via", list("u"))).isEmpty();
        project("uTurnCost", 10, "orientation", "UNDIRECTED");
        assertThat(routes("g", "s", "p", "via", list("t"))).containsExactly("sxtxp 14");
        create("ty 1");
        assertThat(pair("g", "y", "s")).isEqualTo("3 true ytxs");
    }

    @Test
    void aBanOnATwoWayRoadHoldsInOneDirection() {
        set("sx", "back", 2);
        set("xt", "back", 2);
        project("turnQuery", TURNS, "uTurnCost", INFINITY, "reverseWeightProperty", "back");
        assertThat(List.of(pair("g", "s", "t"), pair("g", "t", "s"))).containsExactly("5 true sxpqxt", "4 true txs");
        project("turnQuery", TURNS, "uTurnCost", INFINITY, "orientation", "UNDIRECTED");
        assertThat(pair("g", "s", "t")).startsWith("5 true");
        assertThat(pair("g", "t", "s")).isEqualTo("2 true txs");
    }

    @ParameterizedTest
    @CsvSource({"false,labels", "true,hierarchy"})
    void followsCommitsAndOwnWrites(boolean byQuery, String method) {
        if (byQuery) {
            projectQuery(
                    "MATCH (source)-[relationship:R]->(target) RETURN *, relationship.w AS weight",
                    "turnQuery",
                    TURNS,
                    "ownWrites",
                    true);
        } else {
            project("turnQuery", TURNS, "ownWrites", true);
        }
        String name = entry(method);
        run("CALL milepost.oracle.build('yesNo', 'g', {answers: 'reachability'})");
        assertThat(pair(name, "s", "t")).isEqualTo("4 true sxuxt");
        turn("ux", "xt", null);
        assertThat(pair(name, "s", "t")).isEqualTo("5 true sxpqxt");
        set("pq", "w", 3);
        assertThat(pair(name, "s", "t")).isEqualTo("7 true sxpqxt");
        try (Session session = Harness.driver().session();
                Transaction own = session.beginTransaction()) {
            own.run("MATCH (t:Turn {id: 'sxxt'}) DELETE t").consume();
            assertThat(own.run(
                                    NAMED + "CALL milepost.routes($name, e.s, e.t) YIELD distance RETURN distance",
                                    map("name", name))
                            .single()
                            .get(0)
                            .asDouble())
                    .isEqualTo(2);
            assertThat(pair(name, "s", "t")).isEqualTo("7 true sxpqxt");
        }
        awaitSettled(name);
        assertThat(routes(name, "s", "t")).containsExactly("sxpqxt 7");
        turn("qx", "xt", null);
        assertThat(pair(name, "s", "t")).isEqualTo("false");
        assertThat(value(NAMED
                        + "RETURN [milepost.reachable('yesNo', e.s, e.t), milepost.reachable('yesNo', e.x, e.t)]"))
                .isEqualTo(list(false, true));
    }

    @Test
    void callsThatCannotHonourTurnsRefuse() {
        project("turnQuery", TURNS, "positionProperty", "at", "allowEmpty", true);
        entry("labels");
        Stream.of(
                        "allPairs",
                        "backbone",
                        "components",
                        "critical.blocks",
                        "critical.nodes",
                        "critical.relationships",
                        "crossings",
                        "diameter",
                        "independentSet",
                        "longestPath",
                        "random.rewire",
                        "spanningForest",
                        "treewidth",
                        "treewidth.bags",
                        "triangles",
                        "triangles.count")
                .map(call -> "CALL milepost." + call + "('g')")
                .forEach(call -> refusal(call).as(call).hasMessageContaining("cannot honour turns"));
        Stream.of(
                        "CALL milepost.spanner('g', 2)",
                        "RETURN milepost.planar('g')",
                        "CALL milepost.oracle.build('safe', 'g', {answers: 'resilience'})",
                        "MATCH (n:P) CALL milepost.bfs('g', n) YIELD node RETURN node",
                        "MATCH (n:P) CALL milepost.dfs('g', n) YIELD node RETURN node",
                        "MATCH (n:P) RETURN milepost.label('labels', n)")
                .forEach(call -> refusal(call).as(call).hasMessageContaining("cannot honour turns"));
    }

    @Test
    void badTurnsAreExplained() {
        refused(() -> project("uTurnCost", -1)).hasMessageContaining("-1 for uTurnCost");
        refused(() -> project("uTurnCost", 1, "storage", "disk")).hasMessageContaining("storage: 'heap'");
        refused(() -> project("turnQuery", "RETURN 1 AS from, 2 AS to, 3 AS cost"))
                .hasMessageContaining("a stored relationship");
        refused(() -> project("turnQuery", "RETURN 1 AS from, 2 AS to")).hasMessageContaining("without 'cost'");
        set("sxxt", "cost", -2);
        refused(() -> project("turnQuery", TURNS)).hasMessageContaining("-2 for the cost of the turn");
        set("sxxt", "to", "pq");
        refused(() -> project("turnQuery", TURNS)).hasMessageContaining("do not meet");
    }
}
