package org.milepost.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortingTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 1_000_000})
    void sortsAsTheLibraryDoes(int distinctValues) {
        double[] values = new SplittableRandom(1)
                .ints(700_000, 0, distinctValues)
                .asDoubleStream()
                .toArray();
        double[] expected = Arrays.stream(values).sorted().toArray();
        Sorting.sort(values, Work.unlimited());
        assertThat(Arrays.mismatch(values, expected)).isEqualTo(-1);
    }
}
