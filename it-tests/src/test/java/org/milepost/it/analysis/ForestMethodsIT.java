package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForestMethodsIT extends ProjectedNetwork {
    private static final String FOREST =
            "CALL milepost.spanningForest($name, {method: $method}) YIELD relationship, weight RETURN elementId(relationship), weight";

    @ParameterizedTest
    @ValueSource(strings = {"NATURAL", "UNDIRECTED"})
    void everyMethodGivesTheRowsOfTheHeap(String orientation) {
        run("""
                UNWIND range(0, 199) AS id CREATE (n:Q) WITH collect(n) AS nodes
                UNWIND range(0, 399) AS i WITH i, nodes[i * i % 200] AS a, nodes[i * 7 % 193] AS b
                CREATE (a)-[:R {w: i % 5 - 1}]->(b)""");
        String project =
                "CALL milepost.graph.project($name, 'Q', 'R', {relationshipWeightProperty: 'w', orientation: $o";
        run(project + "})", "name", "heap", "o", orientation);
        run(project + ", storage: 'disk', memoryBudget: 4096})", "name", "disk", "o", orientation);
        for (String method : List.of("prim", "boruvka", "semiExternal")) {
            assertThat(table(FOREST, "name", "disk", "method", method))
                    .hasSizeGreaterThan(150)
                    .isEqualTo(
                            table(
                                    "CALL milepost.spanningForest('heap') YIELD relationship, weight RETURN elementId(relationship), weight"));
        }
    }

    @Test
    void aMethodMustBeKnownAndItsGraphOnDisk() {
        refusal("CALL milepost.spanningForest('g', {method: 'prim'})").hasMessageContaining("storage: 'disk'");
        refusal("CALL milepost.spanningForest('g', {method: 'kruskal'})").hasMessageContaining("boruvka");
    }
}
