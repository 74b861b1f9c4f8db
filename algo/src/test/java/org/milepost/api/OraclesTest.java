package org.milepost.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.milepost.api.DistanceOracle.Method;
import org.milepost.internal.graph.Graph;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

class OraclesTest {
    static final int SEEDS = Boolean.getBoolean("milepost.slow") ? 400 : 12;

    static DistanceOracle.Builder builderOf(Graph graph) {
        DistanceOracle.Builder builder = DistanceOracle.builder(graph.nodeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (graph.isUndirected(edge)) {
                builder.addEdge(graph.source(edge), graph.target(edge), graph.weight(edge));
            } else {
                builder.addArc(graph.source(edge), graph.target(edge), graph.weight(edge));
            }
        }
        return builder;
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodGivesDistancesAndRoutes(Method method) {
        for (int seed = 0; seed < SEEDS; seed++) {
            PlainRoads roads = new PlainRoads(seed);
            DistanceOracle oracle = roads.distances().method(method).build();
            assertThat(oracle.method())
                    .isNotEqualTo(Method.AUTO)
                    .matches(used -> used == method || method == Method.AUTO);
            roads.assertDistances(oracle);
            roads.assertRoutes(oracle);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodGivesReachability(ReachabilityOracle.Method method) {
        for (int seed = 0; seed < SEEDS; seed++) {
            PlainRoads roads = new PlainRoads(seed);
            ReachabilityOracle oracle = roads.reachability().method(method).build();
            assertThat(oracle.method()).matches(used -> (used == method) != (method == ReachabilityOracle.Method.AUTO));
            double[][] table = roads.table();
            for (int a = 0; a < table.length; a++) {
                for (int b = 0; b < table.length; b++) {
                    assertThat(oracle.reachable(a, b))
                            .isEqualTo(Double.isFinite(table[a][b]))
                            .isEqualTo(Double.isFinite(roads.lengthOf(oracle.path(a, b), a, b)));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "LABELS", "HIERARCHY", "HUBS"})
    void distanceLabelsOfTwoEqualBuildsCombine(Method method) {
        Graph graph = RandomGraphs.grid(12, 12, 1);
        DistanceOracle first = builderOf(graph).method(method).build();
        DistanceOracle second = builderOf(graph).method(method).build();
        double[] expected = Reference.distancesFrom(graph, 5)[0];
        for (int node = 0; node < graph.nodeCount(); node++) {
            assertThat(first.label(node)).startsWith('M', 'L', 1).isEqualTo(second.label(node));
            Reference.assertDistance(
                    graph, Labels.distance(first.label(5), second.label(node)), expected[node], 5, node);
        }
        DistanceOracle other = builderOf(graph).method(method).addArc(0, 1, 0).build();
        assertThatThrownBy(() -> Labels.distance(first.label(0), other.label(1)))
                .hasMessageContaining("different builds");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "HUBS", "PLANAR"})
    void reachabilityLabelsOfTwoEqualBuildsCombine(ReachabilityOracle.Method method) {
        for (int seed = 0; seed < SEEDS; seed++) {
            PlainRoads roads = new PlainRoads(seed);
            ReachabilityOracle first = roads.reachability().method(method).build();
            ReachabilityOracle second = roads.reachability().method(method).build();
            double[] row = roads.table()[0];
            for (int node = 0; node < row.length; node++) {
                assertThat(Labels.reachable(first.label(0), second.label(node))).isEqualTo(Double.isFinite(row[node]));
            }
        }
    }

    @Test
    void buildsLabelsBesideTheIndexOfATree() {
        DistanceOracle.Builder builder = DistanceOracle.builder(10_000);
        IntStream.range(1, 10_000).forEach(node -> builder.addEdge(node, node / 2, 1));
        DistanceOracle tree = builder.build();
        long before = tree.sizeInBytes();
        assertThat(tree.method()).isEqualTo(Method.BLOCKS);
        assertThat(Labels.distance(tree.label(4096), tree.label(3))).isEqualTo(13);
        assertThat(tree.sizeInBytes()).isGreaterThan(before);
    }

    @Test
    void keepsToMaxBytes() {
        Graph graph = RandomGraphs.grid(20, 20, 1);
        long limit = builderOf(graph).build().sizeInBytes() / 2;
        assertThat(builderOf(graph).maxBytes(limit).build().sizeInBytes()).isLessThanOrEqualTo(limit);
        assertThatThrownBy(builderOf(graph).method(Method.TABLE).maxBytes(limit)::build)
                .hasMessageContainingAll("'table'", "maxBytes");
        assertThatThrownBy(ReachabilityOracle.builder(100).maxBytes(1)::build).hasMessageContaining("maxBytes");
    }

    @Test
    void negativeWeightsAllowMatricesButNeitherRoutesNorLabels() {
        DistanceOracle oracle =
                DistanceOracle.builder(3).addArc(0, 1, 1).addArc(1, 2, -4).build();
        assertThat(oracle.matrix(new int[] {0}, new int[] {2, 1})[0]).containsExactly(-3, 1);
        assertThat(oracle.distances(new int[] {0, 1}, new int[] {2, 2})).containsExactly(-3, -4);
        assertThatThrownBy(() -> oracle.routes(RouteQuery.between(0, 1)))
                .hasMessageContaining("Edge 1 has the weight -4.0");
        assertThatThrownBy(() -> oracle.label(0)).hasMessageContaining("zero or more");
    }

    @Test
    void manyPairsAtOnceEqualOneAtATime() {
        Random random = new Random(1);
        int side = 40;
        long fullSize = 0;
        for (double share : new double[] {1, 0.8, 0.5}) {
            DistanceOracle.Builder builder =
                    DistanceOracle.builder(side * side + 3).method(Method.LABELS);
            for (int node = 0; node + side < side * side; node++) {
                builder.addArc(node, node + 1, random.nextInt(9)).addEdge(node, node + side, random.nextInt(9));
            }
            DistanceOracle oracle = builder.maxBytes(share == 1 ? Long.MAX_VALUE : (long) (share * fullSize))
                    .build();
            fullSize = Math.max(fullSize, oracle.sizeInBytes());
            int[] sources = random.ints(5001, 0, oracle.nodeCount()).toArray();
            int[] targets = random.ints(5001, 0, oracle.nodeCount()).toArray();

            assertThat(oracle.distances(sources, targets))
                    .contains(Double.POSITIVE_INFINITY)
                    .containsExactly(IntStream.range(0, sources.length)
                            .mapToDouble(pair -> oracle.distance(sources[pair], targets[pair]))
                            .toArray());
            assertThat(oracle.distances(new int[0], new int[0])).isEmpty();
            assertThatThrownBy(() -> oracle.distances(sources, new int[1])).hasMessageContaining("5001 sources and 1");
            assertThatThrownBy(() -> oracle.distances(new int[1], new int[] {-1}))
                    .hasMessageContaining("no node -1");
        }
    }

    @Test
    void namesBadInput() {
        DistanceOracle oracle = DistanceOracle.builder(2)
                .addArc(0, 1, 1)
                .method(Method.named("table"))
                .build();
        RouteQuery query = RouteQuery.between(0, 1);
        int[] million = new int[1_000_000];
        assertThatThrownBy(() -> oracle.label(0)).hasMessageContaining("'table' has no labels");
        assertThatThrownBy(() -> oracle.matrix(new int[] {0}, new int[] {-1})).hasMessageContaining("no node -1");
        assertThatThrownBy(() -> oracle.matrix(million, million)).hasMessageContaining("fewer sources");
        assertThatThrownBy(() -> oracle.routes(query.via(2))).hasMessageContaining("no node 2");
        assertThatThrownBy(() -> oracle.routes(query.avoidNodes(3))).hasMessageContaining("no node 3");
        assertThatThrownBy(() -> oracle.routes(query.avoidEdges(1))).hasMessageContaining("no edge 1");
        assertThatThrownBy(() -> query.shortest(0)).hasMessageContaining("k is 0");
        assertThatThrownBy(() -> query.maxDistance(Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Method.named("fast")).hasMessageContainingAll("'fast'", "hierarchy");
        assertThatThrownBy(() -> ReachabilityOracle.builder(0).build().reachable(0, 0))
                .hasMessageContaining("no node 0. The graph has none");
    }

    @Test
    void anInterruptEndsLongCallsAndLeavesNoThread() {
        Graph graph = RandomGraphs.grid(20, 20, 1);
        DistanceOracle oracle = builderOf(graph).build();
        LiveDistanceOracle live = builderOf(graph).buildLive();
        List<ThrowingCallable> calls = List.of(
                builderOf(graph)::build,
                builderOf(graph)::buildLive,
                new PlainRoads(1).reachability()::build,
                () -> oracle.matrix(new int[5], new int[5]),
                () -> oracle.routes(RouteQuery.between(0, 399).shortest(Integer.MAX_VALUE)),
                live.change().setWeight(0, 1e6)::commit);
        for (ThrowingCallable call : calls) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(call).isInstanceOf(CancellationException.class);
                assertThat(Thread.currentThread().isInterrupted()).isTrue();
            } finally {
                Thread.interrupted();
            }
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("milepost"));
    }

    @Test
    void agreesWithTheKnownDistancesOfMonaco() {
        SharedData.Network monaco = SharedData.network("osm-monaco");
        DistanceOracle oracle = builderOf(monaco.graph()).build();
        assertThat(monaco.expected().subList(0, 20)).allSatisfy(pair -> {
            List<Route> routes = oracle.routes(RouteQuery.between(pair.source(), pair.target()));
            for (double distance : List.of(
                    Labels.distance(oracle.label(pair.source()), oracle.label(pair.target())),
                    oracle.matrix(new int[] {pair.source()}, new int[] {pair.target()})[0][0],
                    routes.isEmpty() ? Double.POSITIVE_INFINITY : routes.get(0).distance())) {
                Reference.assertDistance(monaco.graph(), distance, pair.distance(), pair.source(), pair.target());
            }
        });
    }
}
