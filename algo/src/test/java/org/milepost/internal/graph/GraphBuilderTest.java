package org.milepost.internal.graph;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.milepost.testing.RandomGraphs;

class GraphBuilderTest {
    @Test
    void refusesWeightsThatAreNotFinite() {
        assertThatThrownBy(() -> RandomGraphs.of(2, false, 0, 1, Double.NaN))
                .hasMessageContaining("Edge 0 has the weight NaN");
    }
}
