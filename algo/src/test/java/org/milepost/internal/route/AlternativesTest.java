package org.milepost.internal.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

class AlternativesTest {
    @ParameterizedTest
    @ValueSource(strings = {"labels", "hubs", "search"})
    void findsTheRoutesThatAreNotTooLongNorTooAlike(String method) {
        // From 0 to 1: through 2 (100), through 3 (120), through 4 (126), and through 2 and 5 (101, sharing 90).
        Graph graph =
                RandomGraphs.of(6, true, 0, 2, 90, 2, 1, 10, 0, 3, 60, 3, 1, 60, 0, 4, 63, 4, 1, 63, 2, 5, 5, 5, 1, 6);
        RouteRequest request = RouteRequest.through(Stop.at(0), Stop.at(1)).withAlternatives(5);
        Router router = Router.of(graph, method);

        assertThat(router.find(request)).map(Trip::distance).containsExactly(100.0, 120.0);
        assertThat(router.find(request.shortest(2, false))).map(Trip::distance).containsExactly(100.0, 101.0, 120.0);
        assertThat(router.find(request.shortest(3, false))).map(Trip::distance).containsExactly(100.0, 101.0, 120.0);
        assertThat(router.find(request.within(119, RouteRequest.ANY_HOPS)))
                .map(Trip::distance)
                .containsExactly(100.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyAlternativeIsOneOfTheRoutesThatMeetTheRequest(boolean withTurns) {
        int alternatives = 0;
        for (long seed = 0; seed < Effort.cases(1000, 20_000); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            PlainRoads plain = PlainRoads.random(random, withTurns);
            Router router = withTurns
                    ? Router.withTurns(plain.graph, plain, plain.uTurnCost, "labels")
                    : Router.of(plain.graph, "labels");
            List<Stop> stops = random.ints(2 + random.nextInt(2), 0, plain.graph.nodeCount())
                    .mapToObj(Stop::at)
                    .toList();
            int avoided = random.nextInt(plain.graph.edgeCount());

            List<PlainRoads.Found> found =
                    router
                            .find(RouteRequest.through()
                                    .via(stops)
                                    .using(road -> road != avoided)
                                    .withAlternatives(3))
                            .stream()
                            .map(trip -> new PlainRoads.Found(router.roadsOf(trip), trip.distance()))
                            .toList();

            assertThat(found)
                    .as("seed %d", seed)
                    .doesNotHaveDuplicates()
                    .isSubsetOf(plain.routes(stops, Set.of(avoided)));
            alternatives += Math.max(0, found.size() - 1);
        }
        assertThat(alternatives).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "search"})
    void mostPairsOfARealCityGetAlternativesWithinTheLimits(String method) {
        Graph graph = SharedData.network("osm-porto-alegre").graph();
        Router router = Router.of(graph, method);
        SplittableRandom random = new SplittableRandom(1);
        int served = 0;
        for (int pair = 0; pair < 30; pair++) {
            int source = random.nextInt(graph.nodeCount());
            int target = random.nextInt(graph.nodeCount());
            List<Trip> trips = router.find(
                    RouteRequest.through(Stop.at(source), Stop.at(target)).withAlternatives(3));
            assertThat(trips)
                    .hasSizeLessThanOrEqualTo(4)
                    .isSortedAccordingTo(Comparator.comparingDouble(Trip::distance));
            for (int i = 1; i < trips.size(); i++) {
                Trip best = trips.get(0);
                assertThat(Reference.assertSimplePath(graph, trips.get(i).edges(), source, target))
                        .isLessThanOrEqualTo(1.25 * best.distance());
                assertThat(Arrays.stream(trips.get(i).edges())
                                .filter(router.roadsOf(best)::contains)
                                .mapToDouble(graph::weight)
                                .sum())
                        .isLessThanOrEqualTo(0.8 * best.distance());
            }
            served += trips.size() > 1 ? 1 : 0;
        }
        assertThat(served).isGreaterThan(20);
    }
}
