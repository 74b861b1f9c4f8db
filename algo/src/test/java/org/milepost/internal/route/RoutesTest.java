package org.milepost.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.live.ManualUpkeep;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

/** Routes beside an exhaustive enumeration, with every key at once. */
class RoutesTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private static Router router(PlainRoads plain, boolean withTurns, long seed) {
        String method = Router.METHODS.get((int) (seed % Router.METHODS.size()));
        return withTurns
                ? Router.withTurns(plain.graph, plain, plain.uTurnCost, method)
                : Router.of(plain.graph, method);
    }

    private static Set<Integer> someRoads(PlainRoads plain, SplittableRandom random) {
        return random.ints(random.nextInt(3), 0, plain.graph.edgeCount())
                .boxed()
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void listsExactlyTheRoutesThatMeetTheRequestShortestFirst(boolean withTurns) {
        long listed = 0;
        for (long seed = 0; seed < Effort.cases(1500, 30_000); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            PlainRoads plain = PlainRoads.random(random, withTurns);
            Router router = router(plain, withTurns, seed);
            List<Stop> stops = random.ints(2 + random.nextInt(2), 0, plain.graph.nodeCount())
                    .mapToObj(Stop::at)
                    .toList();
            Set<Integer> avoided = someRoads(plain, random);
            double maxDistance = random.nextInt(3) == 0 ? random.nextInt(30) : NO_LIMIT;
            int maxHops = random.nextInt(3) == 0 ? random.nextInt(6) : RouteRequest.ANY_HOPS;
            boolean ties = random.nextInt(4) == 0;
            List<PlainRoads.Found> within = plain.routes(stops, avoided).stream()
                    .filter(found ->
                            found.length() <= maxDistance && found.roads().size() <= maxHops)
                    .toList();

            List<Trip> trips = router.find(RouteRequest.through()
                    .via(stops)
                    .using(road -> !avoided.contains(road))
                    .shortest(Long.MAX_VALUE, ties)
                    .within(maxDistance, maxHops));

            assertThat(trips).as("seed %d", seed).isSortedAccordingTo(Comparator.comparingDouble(Trip::distance));
            assertThat(counted(trips.stream().map(trip -> new PlainRoads.Found(router.roadsOf(trip), trip.distance()))))
                    .as("seed %d", seed)
                    .isEqualTo(counted(within.stream()
                            .filter(found ->
                                    !ties || found.length() == within.get(0).length())));
            listed += trips.size();
        }
        assertThat(listed).isGreaterThan(1000);
    }

    private static Map<PlainRoads.Found, Long> counted(Stream<PlainRoads.Found> routes) {
        return routes.collect(Collectors.groupingBy(found -> found, Collectors.counting()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRouteThroughPointsIsAsShortAsOnAGraphWithTheRoadsSplit(boolean withTurns) {
        int found = 0;
        for (long seed = 0; seed < Effort.cases(1500, 30_000); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            PlainRoads plain = PlainRoads.random(random, withTurns);
            Graph graph = plain.graph;
            List<Stop> stops = random.ints(2 + random.nextInt(2), 0, graph.edgeCount())
                    .mapToObj(road -> Stop.between(graph.source(road), graph.target(road), random.nextInt(5) / 4.0))
                    .toList();
            List<PlainRoads.Found> expected = plain.routes(stops, Set.of());

            Router router = router(plain, withTurns, seed);
            List<Trip> trips = router.find(RouteRequest.through().via(stops));

            assertThat(trips.stream().map(Trip::distance))
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(expected.stream()
                            .limit(1)
                            .map(PlainRoads.Found::length)
                            .toList());
            for (Trip trip : trips) {
                found++;
                assertConnected(router, graph, trip);
                double driven = trip.sum(edge -> graph.weight(router.road(edge)));
                assertThat(driven).as("seed %d", seed).isBetween(withTurns ? 0 : trip.distance(), trip.distance());
                assertThat(trip.waypoints().get(0).fraction())
                        .isEqualTo(stops.get(0).fraction());
                assertThat(trip.waypoints().get(trip.waypoints().size() - 1).fraction())
                        .isEqualTo(stops.get(stops.size() - 1).fraction());
            }
        }
        assertThat(found).isGreaterThan(500);
    }

    private static void assertConnected(Router router, Graph graph, Trip trip) {
        int at = (int) router.roads().nodeKey(trip.firstNode());
        for (int road : router.roadsOf(trip)) {
            assertThat(graph.source(road) == at || (graph.isUndirected(road) && graph.target(road) == at))
                    .isTrue();
            at = graph.otherEnd(road, at);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "search"})
    void theKShortestAreAsLongAsJGraphTs(String method) {
        Graph graph = RandomGraphs.grid(25, 25, 5);
        var theirs = new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, graph.nodeCount()).forEach(theirs::addVertex);
        IntStream.range(0, graph.edgeCount())
                .forEach(edge -> graph.forEachArc(
                        edge, (tail, head) -> theirs.setEdgeWeight(theirs.addEdge(tail, head), graph.weight(edge))));
        Router router = Router.of(graph, method);
        SplittableRandom random = new SplittableRandom(1);
        for (int pair = 0; pair < 3; pair++) {
            int source = random.nextInt(300);
            int target = 300 + random.nextInt(300);
            assertThat(router.find(RouteRequest.through(Stop.at(source), Stop.at(target))
                            .shortest(25, false)))
                    .map(Trip::distance)
                    .isEqualTo(new YenKShortestPath<>(theirs)
                            .getPaths(source, target, 25).stream()
                                    .map(path -> path.getWeight())
                                    .toList());
        }
    }

    @Test
    void aDetourOnRealRoadsEqualsDijkstraOnTheFilteredGraph() {
        Graph graph = SharedData.network("osm-porto-alegre").graph();
        Router router = Router.of(graph, "labels");
        SplittableRandom random = new SplittableRandom(1);
        for (int pair = 0; pair < 60; pair++) {
            int source = random.nextInt(graph.nodeCount());
            int target = random.nextInt(graph.nodeCount());
            RouteRequest request = RouteRequest.through(Stop.at(source), Stop.at(target));
            Set<Integer> avoided = router.find(request).stream()
                    .flatMap(trip -> router.roadsOf(trip).stream())
                    .filter(road -> random.nextInt(12) == 0)
                    .collect(Collectors.toSet());
            IntPredicate usable = road -> !avoided.contains(road);

            double distance = router.find(request.using(usable)).stream()
                    .mapToDouble(Trip::distance)
                    .findFirst()
                    .orElse(NO_LIMIT);

            Reference.assertDistance(
                    graph,
                    distance,
                    Reference.distancesFrom(RandomGraphs.subgraph(graph, usable), source)[0][target],
                    source,
                    target);
        }
    }

    @Test
    void aStopThatIsCutOffIsGivenUpWithoutFloodingTheGraph() {
        Graph graph = RandomGraphs.grid(120, 120, 1);
        Router router = Router.of(graph, "labels");
        int enclosed = 120 * 60 + 60;
        for (List<Integer> stops :
                List.of(List.of(0, enclosed), List.of(0, enclosed, 119), List.of(0, 119, enclosed))) {
            AtomicInteger edgesSeen = new AtomicInteger();
            IntPredicate usable = road ->
                    edgesSeen.incrementAndGet() > 0 && graph.source(road) != enclosed && graph.target(road) != enclosed;

            assertThat(router.find(RouteRequest.through()
                            .via(stops.stream().map(Stop::at).toList())
                            .using(usable)))
                    .isEmpty();
            assertThat(edgesSeen).hasValueLessThan(graph.edgeCount() / 5);
        }
    }

    @Test
    void aHugeKStreamsUntilTheBudgetOrTheCallerStopsIt() {
        Router router = Router.of(RandomGraphs.grid(30, 30, 1), "labels");
        RouteRequest all = RouteRequest.through(Stop.at(0), Stop.at(899)).shortest(Long.MAX_VALUE, false);
        MemoryBudget budget = new MemoryBudget(2_000_000);
        AtomicInteger listed = new AtomicInteger();
        Runnable cancellation = () -> {
            if (listed.get() >= 50) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() ->
                        router.find(all, new Work(budget, 1, cancellation)).forEach(trip -> listed.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(listed).hasValue(50);
        assertThatThrownBy(
                        () -> router.find(all, new Work(budget, 1, () -> {})).forEach(trip -> listed.incrementAndGet()))
                .isInstanceOf(TooLargeException.class);
        assertThat(listed).hasValueGreaterThan(200);
    }

    @Test
    void aStreamOfRoutesKeepsToItsStateWhileTheIndexIsRepaired() {
        Graph graph = RandomGraphs.grid(20, 20, 2);
        Upkeep upkeep = new ManualUpkeep(new MemoryBudget(Long.MAX_VALUE));
        LiveGraph live = new LiveGraph(KeyedGraph.of(graph, Work.unlimited()), upkeep);
        LiveOracle oracle = new LiveOracle(live, OracleOptions.of("labels"), null, upkeep);
        oracle.build(Work.unlimited());
        ChangingGraph model = new ChangingGraph(graph, 1);
        for (int round = 0; round < 20; round++) {
            Answerer answerer = oracle.answerer();
            Roads roads = Roads.withoutTurns(answerer.graph());
            long[] keys = model.nodeKeys();
            RouteRequest request = RouteRequest.through(
                            Stop.at(roads.node(keys[round])), Stop.at(roads.node(keys[keys.length - 30])))
                    .shortest(30, false);
            List<Double> expected = Router.of(model.fresh(), "search")
                    .find(request.via(List.of(Stop.at(round), Stop.at(keys.length - 30))))
                    .stream()
                    .map(Trip::distance)
                    .toList();
            Stream<Trip> trips = Routes.find(roads, answerer, request, Work.unlimited());

            live.publish(model.change(live.current(), 4, ChangingGraph.Change.values()), System.nanoTime());
            oracle.catchUp();

            assertThat(trips.map(Trip::distance))
                    .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-9 * a ? 0 : Double.compare(a, b))
                    .isEqualTo(expected);
        }
    }
}
