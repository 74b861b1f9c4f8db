package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeGraphIT extends EmptyDatabase {
    private static final String PAIRS =
            "CALL milepost.allPairs('g', $config) YIELD source, target, distance RETURN source.id + '>' + target.id + ':' + distance";
    private static final String FIRST = "MATCH (a:P {id: 1}) ";

    @BeforeEach
    void project() {
        createSmallNetwork();
        run("CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w'})");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "dijkstra", "phased", "dag", "johnson", "floydWarshall"})
    void allPairs(String method) {
        assertThat(column(PAIRS, "config", Map.of("method", method)))
                .containsExactlyInAnyOrder("1>2:2.0", "1>3:2.0", "1>4:3.5", "2>3:0.0", "2>4:1.5", "3>4:1.5");
        assertThat(column(
                        "MATCH (n:P WHERE n.id <> 3) WITH collect(n) AS among "
                                + PAIRS.replace("$config", "{method: $method, among: among, k: 1}"),
                        "method",
                        method))
                .containsExactlyInAnyOrder("1>2:2.0", "2>4:1.5");
    }

    @Test
    void cyclesAreShown() {
        String id =
                (String) value("MATCH (a:P {id: 1}), (d:P {id: 4}) CREATE (d)-[r:R {w: -3}]->(a) RETURN elementId(r)");
        assertThat(column(PAIRS, "config", Map.of())).contains("4>3:-1.0");
        refusal(PAIRS, "config", Map.of("method", "dag")).hasMessageContainingAll("without cycles", id);
        refusal(PAIRS, "config", Map.of("method", "phased")).hasMessageContainingAll("zero or more", id);
        run("MATCH ()-[r:R {w: -3}]->() SET r.w = -4");
        refusal(PAIRS, "config", Map.of()).hasMessageContainingAll("negative cycle weighs -0.5", id);
    }

    @Test
    void backbone() {
        assertThat(column("CALL milepost.backbone('g') YIELD relationship RETURN relationship.w"))
                .containsExactlyInAnyOrder(2L, 0L, " 1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NATURAL", "UNDIRECTED"})
    void aGraphOnDiskAnswersAsOneOnTheHeap(String orientation) {
        run(
                "MATCH (a:P {id: 4}) UNWIND range(10, 400) AS id CREATE (a)-[:R {w: id % 7}]->(n:P {id: id})-[:R {w: id % 3}]->(a)");
        run(
                "CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', orientation: $o, replace: true})",
                "o",
                orientation);
        run(
                "CALL milepost.graph.project('disk', 'P', 'R', {relationshipWeightProperty: 'w', orientation: $o, storage: 'disk', memoryBudget: 4096})",
                "o",
                orientation);
        run(
                "CALL milepost.graph.projectQuery('queried', 'MATCH (source:P) OPTIONAL MATCH (source)-[relationship:R]->(target) RETURN * ORDER BY id(relationship)',"
                        + " {relationshipWeightProperty: 'w', orientation: $o, storage: 'disk', memoryBudget: 4096})",
                "o",
                orientation);
        for (String query : List.of(
                FIRST + "CALL milepost.bfs($name, a) YIELD node, depth, parent RETURN node.id, depth, parent.id",
                FIRST + "CALL milepost.dfs($name, a) YIELD node, depth, parent RETURN node.id, depth, parent.id",
                "CALL milepost.spanningForest($name) YIELD relationship, weight RETURN elementId(relationship), weight",
                "CALL milepost.diameter($name) YIELD hops, source, target RETURN hops, source.id, target.id",
                FIRST
                        + "MATCH (b:P WHERE b.id < 15) RETURN b.id, milepost.distance($name, a, b), milepost.reachable($name, b, a), length(milepost.path($name, a, b))")) {
            assertThat(List.of(table(query, "name", "disk"), table(query, "name", "queried")))
                    .containsOnly(table(query, "name", "g"))
                    .noneMatch(List::isEmpty);
        }
        assertThat(table("CALL milepost.spanningForest('disk') YIELD weight RETURN count(*)"))
                .containsExactly(List.of(394L));
    }

    @Test
    void callsThatNeedAnotherFormSaySo() {
        run("CALL milepost.graph.project('disk', 'P', 'R', {storage: 'disk'})");
        for (String call : List.of("allPairs('disk')", "oracle.build('o', 'disk')", "matrix('disk', [], [])")) {
            refusal("CALL milepost." + call).hasMessageContaining("needs a graph on the heap");
        }
        refusal(FIRST + "CALL milepost.bfs('disk', a, {method: 'clustered'}) YIELD node RETURN node")
                .hasMessageContaining("UNDIRECTED");
        refusal("CALL milepost.graph.project('x', 'P', 'R', {memoryBudget: 100000})")
                .hasMessageContaining("storage: 'disk'");
    }
}
