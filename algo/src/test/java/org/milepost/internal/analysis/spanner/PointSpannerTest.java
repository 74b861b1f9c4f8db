package org.milepost.internal.analysis.spanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.RandomPlaces;
import org.milepost.testing.Reference;

class PointSpannerTest {
    /** All pairs in order, against a matrix of the distances so far. */
    private static List<Places.Link> plainGreedy(Places places, double stretch) {
        int count = places.count();
        List<Places.Link> pairs = IntStream.range(0, count)
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, count).mapToObj(b -> places.link(a, b)))
                .sorted(Comparator.comparingDouble(Places.Link::length))
                .toList();
        double[][] distance = Reference.allDistances(RandomGraphs.of(count, true));
        List<Places.Link> kept = new ArrayList<>();
        for (Places.Link pair : pairs) {
            if (distance[pair.source()][pair.target()] > stretch * pair.length()) {
                kept.add(pair);
                double[] one = distance[pair.source()].clone();
                double[] other = distance[pair.target()].clone();
                for (int a = 0; a < count; a++) {
                    for (int b = 0; b < count; b++) {
                        distance[a][b] = Math.min(
                                distance[a][b], pair.length() + Math.min(one[a] + other[b], other[a] + one[b]));
                    }
                }
            }
        }
        return kept;
    }

    @Property(tries = 250)
    void hasExactlyTheEdgesOfThePlainRule(@ForAll long seed) {
        Places places = seed % 5 == 0 ? RandomPlaces.geographic(seed, 120, 80) : RandomPlaces.any(seed, 160);
        // No round number, so that no path ties with the limit and the order of additions cannot matter.
        double stretch = 1 + Math.exp(new SplittableRandom(seed).nextDouble(-3, 2));
        assertThat(PointSpanner.of(places, stretch, Work.unlimited())).isEqualTo(plainGreedy(places, stretch));
    }

    @Test
    void agreesWithThePlainRuleOnRealJunctions() {
        Places monaco = RandomPlaces.real("osm-monaco");
        assertThat(PointSpanner.of(monaco, 2, Work.unlimited())).isEqualTo(plainGreedy(monaco, 2));
    }

    @ParameterizedTest
    @CsvSource({"1.4, 6", "1.5, 4", "3, 3"})
    void aSquareKeepsFewerEdgesAsTheStretchGrows(double stretch, int edges) {
        Places square =
                RandomPlaces.of(IntStream.range(0, 4).mapToObj(corner -> new double[] {corner & 1, corner >> 1}));
        assertThat(PointSpanner.of(square, stretch, Work.unlimited())).hasSize(edges);
    }
}
