package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndependentSetIT extends SquareWithTail {
    @ParameterizedTest
    @ValueSource(strings = {"greedy", "luby", "ghaffari"})
    void everyMethodGivesAMaximalIndependentSet(String method) {
        assertThat(Set.copyOf(column(
                        "CALL milepost.independentSet('g', {method: $method, seed: 3}) YIELD node RETURN node.id",
                        "method",
                        method)))
                .isIn(Set.of(1L, 5L, 6L), Set.of(2L, 5L, 6L), Set.of(3L, 5L, 6L), Set.of(4L, 6L));
    }
}
