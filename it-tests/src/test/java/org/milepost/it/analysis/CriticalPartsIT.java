package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CriticalPartsIT extends SquareWithTail {
    @Test
    void theJointAndTheOnlyWayBackAreCritical() {
        assertThat(column("CALL milepost.critical.nodes('g') YIELD node RETURN node.id"))
                .containsExactly(4L);
        assertThat(
                        column(
                                "CALL milepost.critical.relationships('g') YIELD relationship RETURN startNode(relationship).id"))
                .containsExactly(5L);
    }

    @Test
    void blocksDependOnTheKindOfFailure() {
        String blocks =
                "CALL milepost.critical.blocks('g', {kind: $kind}) YIELD nodes RETURN reduce(sum = 0, n IN nodes | sum + n.id)";
        assertThat(column(blocks, "kind", "resilient")).containsExactlyInAnyOrder(10L, 9L);
        assertThat(column(blocks, "kind", "twoVertex")).containsExactly(10L);
        assertThat(column(blocks, "kind", "twoEdge")).containsExactly(10L);
        refusal(blocks, "kind", "twoEdges").hasMessageContaining("twoEdge");
    }
}
