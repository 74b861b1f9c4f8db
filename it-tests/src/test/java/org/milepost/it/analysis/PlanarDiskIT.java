package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.milepost.it.EmptyDatabase;

/** On a square of the nodes 0 to 3, with 4 in the middle, joined to 0 and 2. */
class PlanarDiskIT extends EmptyDatabase {
    private static final String SEPARATOR =
            "CALL milepost.planar.separator($name) YIELD node, side, position RETURN node.id, side, position";
    private static final String DFS = """
            MATCH (a:P {id: 0}) CALL milepost.dfs($name, a, {method: '%s'}) YIELD node, depth, parent
            RETURN node.id, depth, parent.id""";

    @BeforeEach
    void project() {
        run("""
                CREATE (a:P {id: 0})-[:R]->(:P {id: 1})-[:R]->(c:P {id: 2})-[:R]->(:P {id: 3})-[:R]->(a),
                  (a)-[:R]->(m:P {id: 4})-[:R]->(c), (m)-[:R]->(m), (m)-[:R]->(a)""");
        run("CALL milepost.graph.project('heap', 'P', 'R', {orientation: 'UNDIRECTED'})");
        run(
                "CALL milepost.graph.project('disk', 'P', 'R', {orientation: 'UNDIRECTED', storage: 'disk', memoryBudget: 4096})");
    }

    @Test
    void theCycleComesFirstAndInOrderWhereverTheGraphIs() {
        List<List<Object>> rows = table(SEPARATOR, "name", "disk");
        assertThat(rows).extracting(row -> row.get(1)).containsExactly("cycle", "cycle", "cycle", "cycle", "outside");
        assertThat(rows).extracting(row -> row.get(2)).isEqualTo(Arrays.asList(0L, 1L, 2L, 3L, null));
        assertThat(table(SEPARATOR, "name", "heap")).isEqualTo(rows);
    }

    @Test
    void bothSearchesPassAnUnconnectedNodeBy() {
        run("CREATE (:P {id: 5})");
        for (String method : List.of("separator", "LAYERS")) {
            assertThat(table(DFS.formatted(method), "name", "disk"))
                    .extracting(row -> row.get(1))
                    .containsExactly(0L, 1L, 2L, 3L, 3L);
        }
    }

    @Test
    void refusalsNameTheNodeAndTheRemedy() {
        Object lone = value("CREATE (n:P {id: 5}) RETURN elementId(n)");
        refusal("CALL milepost.planar.separator('disk')").hasMessageContainingAll("not connected", "node " + lone);
        Object cut = value("MATCH (a:P {id: 1}), (b:P {id: 5}) CREATE (a)-[:R]->(b) RETURN elementId(a)");
        refusal("CALL milepost.planar.separator('heap')").hasMessageContainingAll("without node " + cut, "blocks");
        run("MATCH (a:P), (b:P) WHERE a.id < b.id CREATE (a)-[:R]->(b)");
        refusal("CALL milepost.planar.separator('heap')").hasMessageContaining("not planar");
        refusal(search("disk", "layers")).hasMessageContainingAll("not planar", "Remove the key");
        refusal(search("heap", "layers")).hasMessageContaining("storage: 'disk'");
        refusal(search("disk", "layer")).hasMessageContaining("'layers'");
        run("CALL milepost.graph.project('directed', 'P', 'R', {storage: 'disk'})");
        refusal(search("directed", "separator")).hasMessageContaining("orientation: 'UNDIRECTED'");
    }

    private static String search(String graph, String method) {
        return DFS.formatted(method).replace("$name", "'" + graph + "'");
    }
}
