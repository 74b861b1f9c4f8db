package org.milepost.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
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
        assertThatThrownBy(DistanceOracle.builder(2).addArc(0, 1, -3).addArc(1, 0, 2)::build)
                .hasMessageContainingAll("negative cycle weighs -1.0", "node 0 to 1 (-3.0)", "node 1 to 0 (2.0)");
    }

    @Test
    void takesNegativeWeightsBesideUndirectedEdges() {
        DistanceOracle rebated = DistanceOracle.builder(4)
                .addArc(0, 1, -4)
                .addEdge(1, 2, 1)
                .addEdge(2, 0, 5)
                .build();
        assertThat(List.of(rebated.distance(0, 2), rebated.distance(2, 0), rebated.distance(2, 1)))
                .containsExactly(-3.0, 5.0, 1.0);
        assertThat(rebated.path(1, 0)).containsExactly(1, 2, 0);
        assertThat(rebated.distance(0, 3)).isInfinite();
    }
}
