package org.milepost.internal.analysis.spanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.RandomPlaces;
import org.milepost.testing.Reference;

class PointSpannerTest {
    /** All pairs in order, against a matrix of the distances so far. */
    static List<Places.Link> plainGreedy(Places places, double stretch) {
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
        List<Places.Link> expected = plainGreedy(places, stretch);
        assertThat(PointSpanner.of(places, stretch, Work.unlimited())).isEqualTo(expected);
        if (seed % 3 == 0) {
            assertThat(wellSeparated(places, stretch)).isEqualTo(expected);
        }
    }

    /** On a lattice many paths tie with these limits, up to rounding. */
    @Property(tries = 40)
    void theMethodsAgreeWherePathsTieWithTheLimit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double stretch = new double[] {Math.nextUp(1.0), 1.4, Math.sqrt(2), 2, 3, 1e300}[random.nextInt(6)];
        boolean geographic = random.nextBoolean();
        int depth = 1 + random.nextInt(3);
        double[] coordinates = IntStream.range(0, 60)
                .mapToObj(unused -> geographic
                        ? Earth.toSpace(30 * random.nextInt(12), 30 * random.nextInt(-3, 4), 0)
                        : new double[] {0.1 * random.nextInt(9), 0.1 * random.nextInt(9), 0.1 * random.nextInt(depth)})
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Places places = new Places(coordinates, geographic);
        assertThat(wellSeparated(places, stretch)).isEqualTo(PointSpanner.of(places, stretch, Work.unlimited()));
    }

    private static List<Places.Link> wellSeparated(Places places, double stretch) {
        return PointSpanner.of(places, stretch, PointSpanner.Method.WELL_SEPARATED, Work.unlimited());
    }

    @Test
    void agreesWithThePlainRuleOnRealJunctions() {
        Places monaco = RandomPlaces.real("osm-monaco");
        assertThat(plainGreedy(monaco, 2))
                .isEqualTo(PointSpanner.of(monaco, 2, Work.unlimited()))
                .isEqualTo(wellSeparated(monaco, 2));
    }

    @ParameterizedTest
    @CsvSource({"1.4, 6", "1.5, 4", "3, 3"})
    void aSquareKeepsFewerEdgesAsTheStretchGrows(double stretch, int edges) {
        Places square =
                RandomPlaces.of(IntStream.range(0, 4).mapToObj(corner -> new double[] {corner & 1, corner >> 1}));
        assertThat(PointSpanner.of(square, stretch, Work.unlimited())).hasSize(edges);
    }
}
