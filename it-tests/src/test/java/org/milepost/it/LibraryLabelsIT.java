package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.milepost.api.DistanceOracle;
import org.milepost.api.ReachabilityOracle;

class LibraryLabelsIT extends EmptyDatabase {
    @Test
    void cypherReadsTheLabelsThatTheLibraryWrites() {
        DistanceOracle roads =
                DistanceOracle.builder(3).addEdge(0, 1, 1.5).addArc(1, 2, 2).build();
        ReachabilityOracle needs = ReachabilityOracle.builder(2).addArc(0, 1).build();
        assertThat(ask("distance", roads.label(0), roads.label(2))).isEqualTo(Arrays.asList(3.5, null));
        assertThat(ask("reachable", needs.label(0), needs.label(1))).isEqualTo(Arrays.asList(true, false));
    }

    /** There and back. */
    private Object ask(String function, byte[] a, byte[] b) {
        return value(
                "RETURN [milepost.labels.%1$s($a, $b), milepost.labels.%1$s($b, $a)]".formatted(function),
                "a",
                a,
                "b",
                b);
    }
}
