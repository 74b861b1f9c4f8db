package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** Breadth-first search over clusters on disk, against the search on the heap. */
class MonacoClustersIT extends Monaco {
    @Test
    void everyClusteringGivesTheRowsOfTheHeap() {
        run("CALL milepost.graph.project('streets', 'Junction', 'ROAD', {orientation: 'UNDIRECTED'})");
        run("""
                CALL milepost.graph.project('filed', 'Junction', 'ROAD',
                  {orientation: 'UNDIRECTED', storage: 'disk', memoryBudget: 65536})""");
        for (int source : new int[] {0, 400}) {
            List<Record> expected = search(source, "'streets', a");
            assertThat(expected).hasSizeGreaterThan(plain.size / 2);
            for (String config : List.of(
                    "{method: 'clustered'}",
                    "{method: 'clustered', clustering: 'deterministic'}",
                    "{method: 'eulerian'}")) {
                assertThat(search(source, "'filed', a, " + config)).isEqualTo(expected);
            }
        }
    }

    private List<Record> search(int source, String arguments) {
        return from(
                source,
                "CALL milepost.bfs(" + arguments + ") YIELD node, depth, parent RETURN node.id, depth, parent.id");
    }
}
