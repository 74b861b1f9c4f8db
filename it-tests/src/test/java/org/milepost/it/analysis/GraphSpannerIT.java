package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GraphSpannerIT extends SquareWithTail {
    @Test
    void aLargerStretchDropsTheDiagonalsAndOneBelowOneIsRefused() {
        String count = "CALL milepost.spanner('g', $stretch) YIELD relationship RETURN count(*)";
        assertThat(Stream.of(1, 1.5).map(stretch -> value(count, "stretch", stretch)))
                .containsExactly(14L, 10L);
        refusal(count, "stretch", 0.5).hasMessageContainingAll("0.5", "at least 1");
    }
}
