package org.milepost.internal.oracle.coarse;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.testing.MethodSpelling.options;

import org.junit.jupiter.api.Test;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class CoarseOracleTest {
    private final Work work = Work.unlimited();

    @Test
    void refusesAnAsymmetricGraph() {
        assertThatThrownBy(() -> Oracles.build(RandomGraphs.of(2, false, 0, 1, 1), options("coarse"), work))
                .hasMessageContaining("symmetric");
    }
}
