package org.milepost.internal.geometry.delaunay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomPlaces;

class LocalRoutingTest {
    private static void assertRoutesArrive(Places places, int pairs, long seed) {
        Delaunay delaunay = new Delaunay(places, Work.unlimited());
        Set<Places.Link> links = delaunay.links().collect(Collectors.toSet());
        LocalRouting routing = new LocalRouting(delaunay);
        SplittableRandom random = new SplittableRandom(seed);
        for (int pair = 0; pair < pairs && places.count() > 0; pair++) {
            int source = random.nextInt(places.count());
            int target = random.nextInt(places.count());
            LocalRouting.Trip trip = routing.route(source, target, Work.unlimited());
            int[] visited = trip.places().toIntArray();
            assertThat(visited).startsWith(source).endsWith(target);
            assertThat(IntStream.range(1, visited.length)
                            .allMatch(i -> links.contains(places.link(visited[i - 1], visited[i]))))
                    .isTrue();
            assertThat(trip.ratio()).isBetween(1 - 1e-9, 5.8975);
        }
    }

    @Property(tries = 500)
    void routesArriveWithinTheBound(@ForAll long seed) {
        assertRoutesArrive(RandomPlaces.any(seed, 120), 60, seed);
    }

    @Test
    void routesArriveOnRealJunctions() {
        assertRoutesArrive(RandomPlaces.real("osm-porto-alegre"), 500, 1);
    }

    /** The first circle has its centre below the line, so the source is on its upper arc. */
    @Test
    void theRuleFollowsTheArcNotTheNearerNeighbour() {
        Places kite = RandomPlaces.of(
                Stream.of(new double[] {0, 0}, new double[] {7, -3}, new double[] {6, 1}, new double[] {20, 0}));
        assertThat(new LocalRouting(new Delaunay(kite, Work.unlimited()))
                        .route(0, 3, Work.unlimited())
                        .places()
                        .toIntArray())
                .containsExactly(0, 2, 3);
    }
}
