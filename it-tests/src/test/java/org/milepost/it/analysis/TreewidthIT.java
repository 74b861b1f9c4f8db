package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TreewidthIT extends SquareWithTail {
    @Test
    void aCliqueOfFourHasWidthThreeAndTheBagsFormOneTree() {
        assertThat(table("CALL milepost.treewidth('g')")).containsExactly(Arrays.asList(3L, 3L, null));
        assertThat(
                        table(
                                "CALL milepost.treewidth.bags('g') YIELD parent, nodes RETURN count(*) - count(parent), max(size(nodes))"))
                .containsExactly(List.of(1L, 4L));
    }

    @Test
    void aPlanarGraphIsLayeredWithoutPositions() {
        run("CALL milepost.graph.project('bare', 'P', 'R')");
        assertThat(table("CALL milepost.treewidth('bare', {method: 'layered'})"))
                .containsExactly(List.of(3L, 3L, 3L));
        assertThat(table("""
                CALL milepost.treewidth.bags('bare', {method: 'Layered'}) YIELD parent, nodes, layeredWidth
                RETURN count(*) - count(parent), max(size(nodes)), layeredWidth""")).containsExactly(List.of(1L, 4L, 3L));
        refusal("CALL milepost.treewidth('g', {method: 'layerd'})").hasMessageContaining("layered");
    }

    @Test
    void anyOtherGraphNeedsADrawingWithoutOverlaps() {
        // A clique of five, in which the new node lies on both diagonals.
        run(
                "CREATE (c:P {id: 7, at: point({x: 1, y: 1})}) WITH c MATCH (n:P) WHERE n.id < 5 CREATE (c)-[:R {w: 1}]->(n)");
        assertThat(table("CALL milepost.treewidth('g', {method: 'layered'}) YIELD lowerBound, upperBound RETURN *"))
                .containsExactly(List.of(4L, 4L));
        run("CALL milepost.graph.project('bare', 'P', 'R')");
        refusal("CALL milepost.treewidth('bare', {method: 'layered'})").hasMessageContaining("positionProperty");
        run("CREATE (:P {at: point({x: 1, y: 0})})-[:R {w: 1}]->(:P {at: point({x: 3, y: 0})})");
        refusal("CALL milepost.treewidth.bags('g', {method: 'layered'})")
                .hasMessageContainingAll("relationship", "overlap");
    }
}
