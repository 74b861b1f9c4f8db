package org.milepost.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class WeightProfileTest {
    private final Work work = Work.unlimited();

    @Test
    void findsSymmetryAndTheScaleAtWhichWeightsFitAnInt() {
        assertThat(WeightProfile.of(RandomGraphs.of(2, false, 0, 1, 1.25, 1, 0, 1.25, 1, 0, 7), work))
                .isEqualTo(new WeightProfile(true, true, 100));
        assertThat(WeightProfile.of(RandomGraphs.of(2, false, 0, 1, Math.PI), work))
                .isEqualTo(new WeightProfile(false, false, 1));
        assertThat(WeightProfile.of(RandomGraphs.of(3, false, 0, 1, 6e8, 1, 2, 6e8), work)
                        .fitsInt())
                .isFalse();
    }
}
