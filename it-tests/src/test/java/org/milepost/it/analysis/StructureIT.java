package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.milepost.it.EmptyDatabase;

class StructureIT extends EmptyDatabase {
    private static final String LONGEST = """
            MATCH (n:P) WITH n ORDER BY n.id WITH [null] + collect(n) AS p
            CALL milepost.longestPath('g', %s) YIELD distance, path RETURN distance, [n IN nodes(path) | n.id]""";

    @BeforeEach
    void project() {
        createSmallNetwork();
        run("CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w'})");
    }

    private static List<Object> components(String config) {
        return column("CALL milepost.components('g', " + config + ") YIELD node, component, size"
                + " RETURN component + ':' + size ORDER BY node.id");
    }

    private static List<List<Object>> longest(String config) {
        return table(LONGEST.formatted(config));
    }

    private static void removeLoop() {
        run("MATCH (n)-[r]->(n) DELETE r");
    }

    @Test
    void componentsAreNumberedFromTheLargestAndFollowCommits() {
        assertThat(components("{}")).containsExactlyInAnyOrder("0:1", "1:1", "2:1", "3:1", "4:1");
        assertThat(components("{kind: 'weak'}")).containsExactly("0:4", "0:4", "0:4", "0:4", "1:1");
        run("MATCH (a:P {id: 4}), (b:P {id: 2}) CREATE (a)-[:R {w: -1}]->(b)");
        assertThat(components("{}").subList(1, 4)).containsOnly("0:3");
        refusal("CALL milepost.components('g', {kind: 'waek'})").hasMessageContaining("Did you mean 'weak'?");
    }

    @Test
    void theLongestPathKeepsToTheGivenEnds() {
        removeLoop();
        assertThat(longest("{}")).containsExactly(List.of(9.0, List.of(1L, 4L)));
        assertThat(longest("{source: p[2]}")).containsExactly(List.of(1.5, List.of(2L, 3L, 4L)));
        assertThat(longest("{target: p[3]}")).containsExactly(List.of(4.0, List.of(1L, 2L, 3L)));
        assertThat(longest("{source: p[5]}")).containsExactly(List.of(0.0, List.of(5L)));
        assertThat(longest("{source: p[1], target: p[5]}")).isEmpty();
        assertThat(longest("{source: null}")).isEmpty();
        run("MATCH ()-[r:R {w: 0}]->() SET r.w = -7");
        assertThat(longest("{source: p[1], target: p[3]}")).containsExactly(List.of(-3.0, List.of(1L, 2L, 3L)));
        refusal(LONGEST.formatted("{target: 4}")).hasMessageContainingAll("4 for target", "a node");
    }

    @Test
    void cyclesAreListed() {
        refusal("CALL milepost.longestPath('g')")
                .hasMessageContainingAll("without cycles", (String) value("MATCH (n)-[r]->(n) RETURN elementId(r)"));
        removeLoop();
        run("CALL milepost.graph.project('both', 'P', 'R', {orientation: 'UNDIRECTED'})");
        refusal("CALL milepost.longestPath('both')").hasMessageContaining("orientation: 'NATURAL'");
        run("MATCH (a:P {id: 4}), (b:P {id: 3}) CREATE (a)-[:R {w: 1}]->(b)");
        refusal("CALL milepost.longestPath('g')")
                .hasMessageContainingAll(column("MATCH (:P {id: 3})-[r]-(:P {id: 4}) RETURN elementId(r)")
                        .toArray(String[]::new));
    }
}
