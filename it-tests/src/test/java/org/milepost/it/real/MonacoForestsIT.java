package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The forests on disk, against Kruskal's on the heap. */
class MonacoForestsIT extends Monaco {
    @Test
    void primAndBoruvkaGiveTheRowsOfTheHeap() {
        run(
                "CALL milepost.graph.project('disk', 'Junction', 'ROAD', {relationshipWeightProperty: 'length', storage: 'disk', memoryBudget: 65536})");
        String rows = " YIELD relationship, weight RETURN elementId(relationship), weight";
        for (String method : List.of("prim", "boruvka")) {
            assertThat(table("CALL milepost.spanningForest('disk', {method: $method})" + rows, "method", method))
                    .isNotEmpty()
                    .isEqualTo(table("CALL milepost.spanningForest('roads')" + rows));
        }
    }
}
