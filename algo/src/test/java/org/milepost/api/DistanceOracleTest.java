package org.milepost.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class DistanceOracleTest {
    private final DistanceOracle oracle = DistanceOracle.builder(4)
            .addEdge(0, 1, 4)
            .addArc(1, 2, 2.5)
            .addArc(0, 2, 9)
            .build();

    @Test
    void followsDirections() {
        assertThat(oracle.distance(0, 2)).isEqualTo(6.5);
        assertThat(oracle.path(0, 2)).containsExactly(0, 1, 2);
        assertThat(oracle.path(1, 0)).containsExactly(1, 0);
        assertThat(oracle.path(3, 3)).containsExactly(3);
        assertThat(oracle.distance(2, 0)).isInfinite();
        assertThat(oracle.path(2, 0)).isEmpty();
    }

    @Test
    void namesBadInput() {
        assertThatThrownBy(() -> oracle.distance(0, 4)).hasMessageContaining("no node 4");
        assertThatThrownBy(DistanceOracle.builder(2).addArc(0, 2, 1)::build).hasMessageContaining("at least 3");
        assertThatThrownBy(DistanceOracle.builder(2).addArc(0, 1, -1)::build)
                .hasMessageContaining("negative weight -1.0");
    }
}
