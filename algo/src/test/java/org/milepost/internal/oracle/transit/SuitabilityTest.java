package org.milepost.internal.oracle.transit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;

class SuitabilityTest {
    private final Work work = Fixtures.work();

    private static int[] everyThirdDiagonal(int side) {
        return IntStream.range(0, side * side)
                .filter(node -> (node % side + node / side) % 3 == 0)
                .toArray();
    }

    @Test
    void agreesWithTheSourceOnItsGrid() {
        Suitability test = new Suitability(Fixtures.lattice(10, 1));
        int[] members = everyThirdDiagonal(10);

        assertThat(members).hasSize(34);
        assertThat(test.failingPair(members, 2)).isEmpty();
        assertThat(test.failingPair(members, 1))
                .hasValueSatisfying(pair ->
                        assertThat(test.hops(pair.source(), pair.target())).isEqualTo(2));
        assertThat(test.failingPair(members, 1, 100, 4)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7, 13})
    void examinesOnlyThePairsOneHopBeyondTheRadius(int side) {
        Suitability test = new Suitability(Fixtures.lattice(side, 1));

        assertThat(test.failingPair(everyThirdDiagonal(side), 2)).isEmpty();
        // Three hops are (3, 0) in four ways, or (2, 1) in eight.
        assertThat(test.pairsExamined()).isEqualTo(4 * side * (side - 3) + 8 * (side - 1) * (side - 2));
    }

    @Test
    void thosePairsDecideForAll() {
        int unsuitable = 0;
        int cases = Effort.cases(150, 3000);
        for (int seed = 0; seed < cases; seed++) {
            Graph graph = RandomGraphs.any(seed, 16);
            SplittableRandom random = new SplittableRandom(seed);
            int[] members = IntStream.range(0, graph.nodeCount())
                    .filter(node -> random.nextBoolean())
                    .toArray();
            int radius = 1 + seed % 2;
            Suitability test = new Suitability(graph);
            boolean fails = test.failingPair(members, radius).isPresent();

            assertThat(test.failingPair(members, radius, graph.nodeCount(), 0).isPresent())
                    .as("seed %d", seed)
                    .isEqualTo(fails);
            unsuitable += fails ? 1 : 0;
        }
        assertThat(unsuitable).isBetween(cases / 10, cases - cases / 10);
    }

    @Test
    void greedyCoversPassItOnEveryLevel() {
        for (int seed = 0; seed < Effort.cases(100, 2000); seed++) {
            Graph graph = RandomGraphs.any(seed, 30);
            Suitability test = new Suitability(graph);
            LevelBuilder builder = new LevelBuilder(graph, Skeleton.of(graph, work), false, bytes -> {}, work);
            for (int radius : new int[] {4, 2, 1}) {
                builder.exact(radius, 1);

                assertThat(test.failingPair(builder.members(), radius))
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
    }
}
