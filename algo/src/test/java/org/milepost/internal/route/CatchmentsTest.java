package org.milepost.internal.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;

class CatchmentsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachNodeGoesToANearestSourceByARoadOfABestRoute(boolean withTurns) {
        for (long seed = 0; seed < Effort.cases(400, 8000); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            PlainRoads plain = PlainRoads.random(random, withTurns);
            Router router = withTurns
                    ? Router.withTurns(plain.graph, plain, plain.uTurnCost, "labels")
                    : Router.of(plain.graph, "labels");
            Roads roads = router.roads();
            int[] sources = random.ints(1 + random.nextInt(3), 0, plain.graph.nodeCount())
                    .distinct()
                    .toArray();
            Direction direction = random.nextBoolean() ? Direction.OUTGOING : Direction.INCOMING;
            double radius = random.nextInt(25);
            int avoided = random.nextInt(plain.graph.edgeCount());
            BiFunction<Long, Long, List<PlainRoads.Found>> routes = (source, node) -> plain.routes(
                    (direction == Direction.OUTGOING ? Stream.of(source, node) : Stream.of(node, source))
                            .map(key -> Stop.at(key.intValue()))
                            .toList(),
                    Set.of(avoided));
            Map<Long, Double> expected = new HashMap<>();
            LongStream.range(0, plain.graph.nodeCount())
                    .forEach(node -> Arrays.stream(sources)
                            .forEach(source -> routes.apply((long) source, node).stream()
                                    .filter(found -> found.length() <= radius)
                                    .forEach(found -> expected.merge(node, found.length(), Math::min))));

            List<Catchments.Reached> reached = new Catchments(
                            roads,
                            router.answerer().search(),
                            direction,
                            radius,
                            edge -> router.road(edge) != avoided,
                            Work.unlimited())
                    .of(Arrays.stream(sources).map(roads::node).toArray());

            assertThat(reached.stream()
                            .collect(Collectors.toMap(row -> roads.nodeKey(row.node()), Catchments.Reached::distance)))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            for (Catchments.Reached row : reached) {
                assertThat(routes.apply(roads.nodeKey(row.source()), roads.nodeKey(row.node())))
                        .as("seed %d", seed)
                        .anyMatch(found -> found.length() == row.distance()
                                && (found.roads().isEmpty()
                                        ? row.edge() == Catchments.NO_EDGE
                                        : found.roads()
                                                        .get(
                                                                direction == Direction.OUTGOING
                                                                        ? found.roads()
                                                                                        .size()
                                                                                - 1
                                                                        : 0)
                                                == router.road(row.edge())));
            }
        }
    }

    @Test
    void aTieGoesToTheLowerSourceWhicheverIsListedFirst() {
        Router router = Router.of(RandomGraphs.of(3, true, 0, 1, 5, 1, 2, 5), "search");
        Catchments catchments = new Catchments(
                router.roads(), router.answerer().search(), Direction.OUTGOING, 9, edge -> true, Work.unlimited());
        assertThat(catchments.of(new int[] {2, 0})).last().isEqualTo(new Catchments.Reached(1, 0, 5, 0));
        assertThat(catchments.of(new int[] {0, 2})).last().isEqualTo(new Catchments.Reached(1, 0, 5, 0));
    }
}
