package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** The layered decomposition of streets that have bridges and tunnels. */
class MonacoLayersIT extends Monaco {
    @Test
    void bagsAreATreeDecompositionWithinTheBoundsOfTheDrawing() {
        int mostCrossings = row("""
                CALL milepost.crossings('roads', {touching: true}) YIELD a, b
                UNWIND [a, b] AS road WITH road, count(*) AS crossings RETURN max(crossings)""").get(0).asInt();
        Record bounds = row("CALL milepost.treewidth('roads', {method: 'layered'})");
        List<List<Integer>> bags = new ArrayList<>();
        List<Integer> introduced = new ArrayList<>();
        for (Record row : run("CALL milepost.treewidth.bags('roads', {method: 'layered'})")) {
            List<Integer> nodes = row.get("nodes").asList(this::index);
            List<Integer> above =
                    bags.isEmpty() ? List.of() : bags.get(row.get("parent").asInt());
            nodes.stream().filter(node -> !above.contains(node)).forEach(introduced::add);
            bags.add(nodes);
        }
        int layeredWidth = bounds.get("layeredWidth").asInt();

        assertThat(introduced).hasSize(plain.size).doesNotHaveDuplicates();
        assertThat(plain.links()).allMatch(link -> bags.stream().anyMatch(bag -> bag.containsAll(link)));
        assertThat(layeredWidth).isBetween(1, 6 * (mostCrossings + 1));
        assertThat(bounds.get("upperBound").asInt())
                .isEqualTo(bags.stream().mapToInt(List::size).max().orElseThrow() - 1)
                .isLessThan((int) (2 * Math.sqrt((double) layeredWidth * plain.size)));
    }
}
