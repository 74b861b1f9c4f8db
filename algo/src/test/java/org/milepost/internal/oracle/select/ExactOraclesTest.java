package org.milepost.internal.oracle.select;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.route.Catchments;
import org.milepost.internal.route.Roads;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

/** The queries that involve many nodes or threads, against plain Dijkstra. A failure reports its seed. */
class ExactOraclesTest {
    private final Work work = Work.unlimited();

    private static final List<String> METHODS = List.of("labels", "hierarchy", "hubs", "search");
    private static final Comparator<Neighbor> NEAREST_FIRST =
            Comparator.comparingDouble(Neighbor::distance).thenComparingInt(Neighbor::node);

    private void checkPair(DistanceIndex oracle, int source, int target, double expected) {
        Graph graph = oracle.graph();
        Reference.assertDistance(graph, oracle.distance(source, target, work), expected, source, target);
        Route route = oracle.route(source, target, work);
        assertThat(List.of(oracle.reachable(source, target, work), route != null))
                .containsOnly(expected < POSITIVE_INFINITY);
        if (route != null) {
            double length = Reference.assertSimplePath(graph, route.edges(), source, target);
            Reference.assertDistance(graph, length, expected, source, target);
            Reference.assertDistance(graph, route.distance(), expected, source, target);
        }
    }

    @Property(tries = 300)
    void oneToManyNearestAndWithinAgreeWithDijkstra(@ForAll long seed, @ForAll Direction direction) {
        Graph graph = RandomGraphs.any(seed, 60);
        if (graph.nodeCount() == 0) {
            return;
        }
        double[][] all = Reference.allDistances(graph);
        SplittableRandom random = new SplittableRandom(seed);
        int source = random.nextInt(graph.nodeCount());
        int[] others = random.ints(random.nextInt(20), 0, graph.nodeCount()).toArray();
        IntToDoubleFunction expected = node -> direction == Direction.OUTGOING ? all[source][node] : all[node][source];
        int k = random.nextInt(6);
        for (String method : METHODS) {
            DistanceIndex oracle = Oracles.forDistances(graph, OracleOptions.of(method), work);
            IntFunction<double[]> rows = oracle.oneToMany(others, direction, work);
            assertThat(rows.apply(random.nextInt(graph.nodeCount()))).hasSameSizeAs(others);
            double[] row = rows.apply(source);
            for (int i = 0; i < others.length; i++) {
                Reference.assertDistance(graph, row[i], expected.applyAsDouble(others[i]), source, others[i]);
            }
            checkList(
                    graph,
                    oracle.nearest(source, others, k, direction, work),
                    sorted(Arrays.stream(others), expected).limit(k));
        }
        double radius = expected.applyAsDouble(random.nextInt(graph.nodeCount()));
        checkList(
                graph,
                within(graph, source, radius, direction),
                sorted(IntStream.range(0, graph.nodeCount()), expected)
                        .filter(found -> found.distance() <= radius * (1 + 1e-14)));
    }

    private List<Neighbor> within(Graph graph, int source, double radius, Direction direction) {
        return new Catchments(
                        Roads.withoutTurns(KeyedGraph.of(graph, work)),
                        new PlainSearch(graph),
                        direction,
                        radius,
                        edge -> true,
                        work)
                .around(source)
                .map(reached -> new Neighbor(reached.node(), reached.distance()))
                .toList();
    }

    private static Stream<Neighbor> sorted(IntStream nodes, IntToDoubleFunction distance) {
        return nodes.distinct()
                .mapToObj(node -> new Neighbor(node, distance.applyAsDouble(node)))
                .filter(found -> found.distance() < POSITIVE_INFINITY)
                .sorted(NEAREST_FIRST);
    }

    private static void checkList(Graph graph, List<Neighbor> actual, Stream<Neighbor> expectedStream) {
        List<Neighbor> expected = expectedStream.toList();
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            Reference.assertDistance(
                    graph,
                    actual.get(i).distance(),
                    expected.get(i).distance(),
                    -1,
                    actual.get(i).node());
        }
        if (graph.hasWholeWeights()) {
            assertThat(actual).isEqualTo(expected);
        }
    }

    @Test
    void withinContinuesAcrossItsBatches() {
        Graph graph = RandomGraphs.grid(200, 200, 1);
        List<Neighbor> found = within(graph, 77, POSITIVE_INFINITY, Direction.OUTGOING);
        assertThat(found).isSortedAccordingTo(NEAREST_FIRST).hasSize(40_000);
        assertThat(found.stream().map(Neighbor::node).distinct()).hasSize(40_000);
    }

    @Test
    void manyThreadsShareOneOracle() {
        Graph graph = RandomGraphs.grid(25, 25, 3);
        double[][] expected = Reference.allDistances(graph);
        for (String method : METHODS) {
            DistanceIndex oracle = Oracles.forDistances(graph, OracleOptions.of(method), work);
            Parallel.forEach(new Work(new MemoryBudget(Long.MAX_VALUE), 8, () -> {}), 4000, i -> {
                checkPair(oracle, i % 625, i * 31 % 625, expected[i % 625][i * 31 % 625]);
            });
        }
    }
}
