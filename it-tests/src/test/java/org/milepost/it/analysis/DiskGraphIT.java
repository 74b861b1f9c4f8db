package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskGraphIT extends ProjectedNetwork {
    private static final String FIRST = "MATCH (a:P {id: 1}) ";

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
        for (String call : List.of(
                "allPairs('disk', {method: 'phased'})",
                "oracle.build('o', 'disk', {method: 'hubs'})",
                "catchments('disk', [])")) {
            refusal("CALL milepost." + call).hasMessageContaining("needs a graph on the heap");
        }
        refusal(FIRST + "CALL milepost.bfs('disk', a, {method: 'clustered'}) YIELD node RETURN node")
                .hasMessageContaining("UNDIRECTED");
        refusal("CALL milepost.graph.project('x', 'P', 'R', {memoryBudget: 100000})")
                .hasMessageContaining("storage: 'disk'");
    }
}
