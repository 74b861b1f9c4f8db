package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureIT extends EmptyDatabase {
    /* A square 1-2-3-4 with both diagonals, all two-way; 4 <-> 5 with one direction doubled; 6 alone. */
    @BeforeEach
    void project() {
        run("""
            UNWIND [[1, 0, 0], [2, 2, 0], [3, 2, 2], [4, 0, 2], [5, -1, 3], [6, 9, 9]] AS p
            CREATE (:P {id: p[0], at: point({x: p[1], y: p[2]})})""");
        run("""
            MATCH (a:P), (b:P) WHERE a <> b AND (a.id < 5 AND b.id < 5 OR a.id * b.id = 20)
            UNWIND range(1, CASE b.id WHEN 5 THEN 2 ELSE 1 END) AS copy
            CREATE (a)-[:R {w: point.distance(a.at, b.at)}]->(b)""");
        run("CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', positionProperty: 'at'})");
    }

    @Test
    void criticalPartsAndBlocks() {
        assertThat(column("CALL milepost.critical.nodes('g') YIELD node RETURN node.id"))
                .containsExactly(4L);
        assertThat(
                        column(
                                "CALL milepost.critical.relationships('g') YIELD relationship RETURN startNode(relationship).id"))
                .containsExactly(5L);
        String blocks =
                "CALL milepost.critical.blocks('g', {kind: $kind}) YIELD nodes RETURN reduce(sum = 0, n IN nodes | sum + n.id)";
        assertThat(column(blocks, "kind", "resilient")).containsExactlyInAnyOrder(10L, 9L);
        assertThat(column(blocks, "kind", "twoVertex")).containsExactly(10L);
        assertThat(column(blocks, "kind", "twoEdge")).containsExactly(10L);
        refusal(blocks, "kind", "twoedge").hasMessageContaining("twoEdge");
    }

    @Test
    void theResilienceOracleFollowsTheData() {
        run("CALL milepost.oracle.build('r', 'g', {answers: 'resilience'})");
        String ask =
                "MATCH (a:P {id: 1}), (b:P {id: $b}) RETURN toString(milepost.resilient($name, a, b)) + ' ' + coalesce(milepost.weakLink($name, a, b).id, '-')";
        assertThat(Stream.of(1, 3, 5, 6).map(b -> value(ask, "name", "r", "b", b)))
                .containsExactly("true -", "true -", "false 4", "false -");
        run("MATCH (a:P {id: 2}), (b:P {id: 5}) CREATE (a)-[:R {w: 1}]->(b)-[:R {w: 1}]->(a)");
        assertThat(value(ask, "name", "r", "b", 5)).isEqualTo("true -");
        refusal(ask, "name", "g", "b", 5).hasMessageContaining("answers: 'resilience'");
        for (String function : List.of("distance", "reachable", "path")) {
            refusal("MATCH (a:P) RETURN milepost." + function + "('r', a, a)")
                    .hasMessageContaining("answers resilience");
        }
    }

    @Test
    void spanner() {
        String count = "CALL milepost.spanner('g', $stretch) YIELD relationship RETURN count(*)";
        assertThat(Stream.of(1, 1.5).map(stretch -> value(count, "stretch", stretch)))
                .containsExactly(14L, 10L);
        refusal(count, "stretch", 0.5).hasMessageContainingAll("0.5", "at least 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"heap", "disk"})
    void triangles(String storage) {
        run("CALL milepost.graph.project('t', 'P', 'R', {storage: $storage})", "storage", storage);
        assertThat(column("CALL milepost.triangles('t') YIELD a, b, c RETURN a.id + b.id + c.id"))
                .containsExactlyInAnyOrder(6L, 7L, 8L, 9L);
        assertThat(
                        table(
                                "CALL milepost.triangles.count('t') YIELD node, triangles, clusteringCoefficient WHERE node.id > 2 RETURN triangles, clusteringCoefficient ORDER BY node.id"))
                .containsExactly(List.of(3L, 1.0), List.of(3L, 0.5), List.of(0L, 0.0), List.of(0L, 0.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"greedy", "luby", "ghaffari"})
    void independentSet(String method) {
        assertThat(Set.copyOf(column(
                        "CALL milepost.independentSet('g', {method: $method, seed: 3}) YIELD node RETURN node.id",
                        "method",
                        method)))
                .isIn(Set.of(1L, 5L, 6L), Set.of(2L, 5L, 6L), Set.of(3L, 5L, 6L), Set.of(4L, 6L));
    }

    @Test
    void randomGraphs() {
        assertThat(
                        column(
                                "CALL milepost.random.graph([3, 3, 2, 2, 1, 1], {seed: 1}) YIELD source, target UNWIND [source, target] AS end WITH end, count(*) AS degree ORDER BY end RETURN degree"))
                .containsExactly(3L, 3L, 2L, 2L, 1L, 1L);
        assertThat(
                        column(
                                "CALL milepost.random.rewire('g') YIELD source, target UNWIND [source, target] AS end WITH end, count(*) AS degree ORDER BY end.id RETURN degree"))
                .containsExactly(3L, 3L, 3L, 4L, 1L);
        Map.of(
                        "[1, 1, 1]",
                        "odd",
                        "[1, 1, 1, 1]",
                        "to connect 4 nodes",
                        "[3, 3, 1, 1]",
                        "No simple graph",
                        "[1, 1, 0]",
                        "degrees[2] is 0",
                        "[1, 1.5]",
                        "1.5 for degrees[1]",
                        "[1, null]",
                        "degrees[1]")
                .forEach((degrees, reason) ->
                        refusal("CALL milepost.random.graph(" + degrees + ")").hasMessageContaining(reason));
    }

    @Test
    void treewidth() {
        assertThat(table("CALL milepost.treewidth('g')")).containsExactly(List.of(3L, 3L));
        assertThat(
                        table(
                                "CALL milepost.treewidth.bags('g') YIELD parent, nodes RETURN count(*) - count(parent), max(size(nodes))"))
                .containsExactly(List.of(1L, 4L));
    }

    @Test
    void crossings() {
        assertThat(table("CALL milepost.crossings('g') YIELD a, b, point RETURN a.w = b.w, point.x, point.y"))
                .containsExactly(List.of(true, 1.0, 1.0));
        run("CALL milepost.graph.project('bare', 'P', 'R')");
        refusal("CALL milepost.crossings('bare')").hasMessageContaining("positionProperty");
        run("MATCH (n:P {id: 5}) REMOVE n.at");
        refusal("CALL milepost.crossings('g')").hasMessageContaining("has no position");
    }

    @Test
    void anEmptyGraphGivesNoRows() {
        run("MATCH (n) DETACH DELETE n");
        for (String call : List.of(
                "critical.nodes",
                "critical.relationships",
                "critical.blocks",
                "triangles",
                "triangles.count",
                "independentSet",
                "random.rewire",
                "treewidth.bags",
                "crossings")) {
            assertThat(run("CALL milepost." + call + "('g')")).as(call).isEmpty();
        }
    }
}
