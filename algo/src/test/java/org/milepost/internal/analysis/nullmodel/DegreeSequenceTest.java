package org.milepost.internal.analysis.nullmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.internal.analysis.nullmodel.EdgeLists.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.MilepostException;
import org.milepost.internal.work.Work;

class DegreeSequenceTest {
    private static List<NullModels.Edge> draw(int[] degrees, long seed) {
        return NullModels.withDegrees(degrees, 10, seed, Work.unlimited()).toList();
    }

    private static boolean passesErdosGallai(int[] degrees) {
        int[] sorted = Arrays.stream(degrees)
                .map(degree -> -degree)
                .sorted()
                .map(degree -> -degree)
                .toArray();
        return Arrays.stream(sorted).sum() % 2 == 0
                && IntStream.rangeClosed(1, sorted.length)
                        .allMatch(k -> Arrays.stream(sorted, 0, k).sum()
                                <= k * (k - 1)
                                        + Arrays.stream(sorted, k, sorted.length)
                                                .map(degree -> Math.min(degree, k))
                                                .sum());
    }

    @Property(tries = 1000)
    void realisesExactlyThePossibleSequences(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = 2 + random.nextInt(random.nextInt(8) == 0 ? 90 : 12);
        int[] degrees = random.ints(count, 1, 2 + random.nextInt(count)).toArray();
        if (passesErdosGallai(degrees) && Arrays.stream(degrees).sum() >= 2 * (count - 1)) {
            List<NullModels.Edge> edges = draw(degrees, seed);
            assertThat(profile(count, edges))
                    .isEqualTo(Arrays.stream(degrees)
                            .mapToObj(degree -> List.of(degree, 0))
                            .toList());
            assertThat(draw(degrees, seed)).isEqualTo(edges);
        } else {
            assertThatThrownBy(() -> draw(degrees, seed)).isInstanceOf(MilepostException.class);
        }
    }

    /** The limits are the 99.9th percentiles of chi-square with 15 and 59 degrees of freedom. */
    @ParameterizedTest
    @CsvSource({"332211, 16, 37.7", "222222, 60, 98.3"})
    void samplesAreUniform(String digits, int realisations, double limit) {
        int[] degrees = digits.chars().map(digit -> digit - '0').toArray();
        int each = 100;
        Map<List<NullModels.Edge>, Long> seen = IntStream.range(0, each * realisations)
                .mapToObj(seed -> draw(degrees, seed))
                .collect(Collectors.groupingBy(edges -> edges, Collectors.counting()));
        assertThat(seen).hasSize(realisations);
        assertThat(seen.values().stream()
                        .mapToDouble(count -> Math.pow(count - (double) each, 2) / each)
                        .sum())
                .isLessThan(limit);
    }

    @Test
    void theSmallestSequencesHaveNoEdges() {
        assertThat(draw(new int[0], 1)).isEmpty();
        assertThat(draw(new int[] {0}, 1)).isEmpty();
    }
}
