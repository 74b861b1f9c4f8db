package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DiskClustersIT extends ProjectedNetwork {
    private static final String SEARCH = "MATCH (a:Ring {id: 0}) CALL milepost.bfs($name, a, $config)"
            + " YIELD node, depth, parent RETURN node.id, depth, parent.id";

    @BeforeEach
    void createRingWithChords() {
        run("""
                UNWIND range(0, 99) AS id CREATE (n:Ring {id: id})
                WITH collect(n) AS ring UNWIND range(0, 99) AS at UNWIND [1, 7] AS step
                WITH ring[at] AS a, ring[(at + step) % 100] AS b CREATE (a)-[:NEXT]->(b)""");
    }

    @Test
    void clustersAreMadeOnceAndCountedWithTheEntry() {
        projectRing("UNDIRECTED");
        for (String clustering : List.of("random", "deterministic")) {
            Map<String, Object> config = Map.of("method", "clustered", "clustering", clustering);
            List<Long> before = sizes();
            assertSameRowsAsOnTheHeap(config);
            List<Long> after = sizes();
            assertThat(after.get(0)).isGreaterThan(before.get(0));
            assertThat(after.get(1)).isGreaterThan(before.get(1));
            assertSameRowsAsOnTheHeap(config);
            assertThat(sizes()).isEqualTo(after);
        }
    }

    @Test
    void theEulerianSearchFollowsChangesAndNamesAnUnbalancedNode() {
        projectRing("NATURAL");
        assertSameRowsAsOnTheHeap(Map.of("method", "eulerian"));
        run("MATCH (a:Ring {id: 0}), (b:Ring {id: 50}) CREATE (a)-[:NEXT]->(b)-[:NEXT]->(a)");
        assertSameRowsAsOnTheHeap(Map.of("method", "eulerian"));
        String unbalanced = run("MATCH (a:Ring {id: 0}), (b:Ring {id: 9}) CREATE (a)-[:NEXT]->(b)"
                        + " RETURN elementId(CASE WHEN id(a) < id(b) THEN a ELSE b END)")
                .get(0)
                .get(0)
                .asString();
        refusal("MATCH (a:Ring {id: 0}) CALL milepost.bfs('disk', a, {method: 'eulerian'}) YIELD node RETURN node")
                .hasMessageContaining(unbalanced)
                .hasMessageFindingMatch("has (3 in and 4|3 in and 2) out");
    }

    @Test
    void keysThatDoNotApplyAreRefused() {
        String call = "MATCH (a:P {id: 1}) CALL milepost.bfs('g', a, ";
        refusal(call + "{clustering: 'random'}) YIELD node RETURN node").hasMessageContaining("method: 'clustered'");
        refusal(call + "{method: 'eulerian'}) YIELD node RETURN node").hasMessageContaining("storage: 'disk'");
    }

    private void projectRing(String orientation) {
        run("CALL milepost.graph.project('heap', 'Ring', 'NEXT', {orientation: $o})", "o", orientation);
        run(
                "CALL milepost.graph.project('disk', 'Ring', 'NEXT', {orientation: $o, storage: 'disk', memoryBudget: 16384})",
                "o",
                orientation);
    }

    private void assertSameRowsAsOnTheHeap(Map<String, Object> config) {
        assertThat(table(SEARCH, "name", "disk", "config", config))
                .hasSize(100)
                .isEqualTo(table(SEARCH, "name", "heap", "config", Map.of()));
    }

    private List<Long> sizes() {
        return run("CALL milepost.list() YIELD name, sizeInBytes, details WHERE name = 'disk'"
                        + " RETURN [sizeInBytes, details.diskBytes]")
                .get(0)
                .get(0)
                .asList(value -> value.asLong());
    }
}
