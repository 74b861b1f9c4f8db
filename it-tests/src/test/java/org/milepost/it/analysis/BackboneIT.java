package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BackboneIT extends ProjectedNetwork {
    @Test
    void keepsOnlyTheRelationshipsThatShortestPathsNeed() {
        assertThat(column("CALL milepost.backbone('g') YIELD relationship RETURN relationship.w"))
                .containsExactlyInAnyOrder(2L, 0L, " 1.5");
    }
}
