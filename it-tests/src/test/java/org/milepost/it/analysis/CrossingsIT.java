package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CrossingsIT extends SquareWithTail {
    @Test
    void theDiagonalsCrossAndMissingPositionsAreRefused() {
        assertThat(table("CALL milepost.crossings('g') YIELD a, b, point RETURN a.w = b.w, point.x, point.y"))
                .containsExactly(List.of(true, 1.0, 1.0));
        run("CALL milepost.graph.project('bare', 'P', 'R')");
        refusal("CALL milepost.crossings('bare')").hasMessageContaining("positionProperty");
        run("MATCH (n:P {id: 5}) REMOVE n.at");
        refusal("CALL milepost.crossings('g')").hasMessageContaining("has no position");
    }
}
