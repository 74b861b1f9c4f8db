package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RandomGraphsIT extends SquareWithTail {
    @Test
    void aRandomGraphHasTheGivenDegrees() {
        assertThat(
                        column(
                                "CALL milepost.random.graph([3, 3, 2, 2, 1, 1], {seed: 1}) YIELD source, target UNWIND [source, target] AS end WITH end, count(*) AS degree ORDER BY end RETURN degree"))
                .containsExactly(3L, 3L, 2L, 2L, 1L, 1L);
    }

    @Test
    void rewiringKeepsEveryDegree() {
        assertThat(
                        column(
                                "CALL milepost.random.rewire('g') YIELD source, target UNWIND [source, target] AS end WITH end, count(*) AS degree ORDER BY end.id RETURN degree"))
                .containsExactly(3L, 3L, 3L, 4L, 1L);
    }

    @Test
    void impossibleDegreesAreRefusedWithTheReason() {
        Map.of(
                        "[1, 1, 1]",
                        "odd",
                        "[1, 1, 1, 1]",
                        "to connect 4 nodes",
                        "[3, 3, 1, 1]",
                        "No simple graph",
                        "[1, 1, 0]",
                        "degrees[2] is 0",
                        "[1, 1.5]",
                        "1.5 for degrees[1]",
                        "[1, null]",
                        "degrees[1]")
                .forEach((degrees, reason) ->
                        refusal("CALL milepost.random.graph(" + degrees + ")").hasMessageContaining(reason));
    }
}
