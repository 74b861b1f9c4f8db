package org.milepost.internal.oracle.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.TransitShape.Selection;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.MethodSpelling;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class PathBreakersTest {
    /** A path's length in the high digits and its edges in the low ones, so that the least has the fewest edges. */
    private static final int EDGE_DIGITS = 64;

    private final Work work = Fixtures.work();

    private static Graph withTies(int seed) {
        Graph graph = RandomGraphs.any(seed, 14);
        return graph.withWeights(new SplittableRandom(seed)
                .ints(graph.edgeCount(), 0, 3)
                .asDoubleStream()
                .toArray());
    }

    private static double[][] plainPaths(Graph graph, IntPredicate removed) {
        double[] weights = IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> graph.weight(edge) * EDGE_DIGITS + 1)
                .toArray();
        return Reference.allDistances(RandomGraphs.subgraph(
                graph.withWeights(weights),
                edge -> !removed.test(graph.source(edge)) && !removed.test(graph.target(edge))));
    }

    private static int edges(double path) {
        return Double.isFinite(path) ? (int) path % EDGE_DIGITS : 0;
    }

    private static int mostEdges(double[][] paths) {
        return Arrays.stream(paths)
                .flatMapToDouble(Arrays::stream)
                .mapToInt(PathBreakersTest::edges)
                .reduce(0, Math::max);
    }

    private static boolean isMidpoint(double[][] paths, int node) {
        int most = mostEdges(paths);
        return Arrays.stream(paths)
                .anyMatch(from -> edges(from[node]) == most / 2
                        && IntStream.range(0, paths.length)
                                .anyMatch(to -> edges(from[to]) == most && from[node] + paths[node][to] == from[to]));
    }

    private static int plainBestRemoval(Graph graph, BitSet members) {
        return IntStream.range(0, graph.nodeCount())
                .filter(node -> !members.get(node))
                .boxed()
                .min(Comparator.comparingInt(
                        node -> mostEdges(plainPaths(graph, other -> other == node || members.get(other)))))
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"MIDPOINT", "BEST_REMOVAL"})
    void picksAsDefinedAndIsSuitableForItsRadius(Selection selection) {
        for (int seed = 0; seed < Effort.cases(60, 1000); seed++) {
            Graph graph = withTies(seed);
            Suitability test = new Suitability(graph);
            BitSet before = new BitSet();
            for (int count = 1; count <= 4; count++) {
                BitSet members = new BitSet();
                int radius = PathBreakers.extend(members, graph, selection, count, work);
                BitSet picked = (BitSet) members.clone();
                picked.xor(before);
                double[][] paths = plainPaths(graph, before::get);

                assertThat(picked.cardinality()).as("seed %d", seed).isEqualTo(Math.min(1, mostEdges(paths)));
                for (int node : picked.stream().toArray()) {
                    assertThat(
                                    selection == Selection.MIDPOINT
                                            ? isMidpoint(paths, node)
                                            : node == plainBestRemoval(graph, before))
                            .as("seed %d", seed)
                            .isTrue();
                }
                assertThat(radius).isEqualTo(mostEdges(plainPaths(graph, members::get)) + 1);
                assertThat(test.failingPair(members.stream().toArray(), radius))
                        .as("seed %d", seed)
                        .isEmpty();
                before = members;
            }
        }
    }

    @Test
    void measuresTheRadiusAfterTheLastPickAndAddsOne() {
        BitSet members = new BitSet();

        assertThat(PathBreakers.extend(members, Fixtures.path(7), Selection.MIDPOINT, 2, work))
                .isEqualTo(3);
        assertThat(members.stream()).containsExactly(1, 3);
        assertThat(new Suitability(Fixtures.path(7)).failingPair(new int[] {1, 3}, 2))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "midpoint, 15, 1, 3",
        "midpoint, 30, 2, 12",
        "midpoint, 60, 2, 24",
        "bestRemoval, 7, 1, 1",
        "bestRemoval, 15, 1, 2",
        "bestRemoval, 31, 1, 3"
    })
    void farPairsSettleNoNode(String selection, int length, int width, int count) {
        Graph graph = RandomGraphs.grid(width, length, 1);
        graph = graph.withWeights(
                DoubleStream.generate(() -> 1).limit(graph.edgeCount()).toArray());
        DistanceIndex oracle = Fixtures.oracle(graph, "transit " + selection + " " + count);
        int radius = (Integer) ((List<?>) oracle.details().get("radii")).get(0);
        Suitability plain = new Suitability(graph);
        int farPairs = 0;

        assertThat(oracle.details()).containsEntry("levelSizes", List.of(count));
        for (int source = 0; source < graph.nodeCount(); source++) {
            for (int target = 0; target < graph.nodeCount(); target++) {
                if (plain.hops(source, target) > radius) {
                    farPairs++;
                    Reference.assertDistance(
                            graph,
                            Fixtures.withoutSearch(oracle, source, target),
                            plain.distance(source, target),
                            source,
                            target);
                }
            }
        }
        assertThat(farPairs).isGreaterThan(graph.nodeCount());
        assertThat(Fixtures.withoutSearch(oracle, 0, 1)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"midpoint, 4000", "bestRemoval, 128"})
    void refusesALargeGraph(String selection, int limit) {
        assertThatThrownBy(() -> Fixtures.oracle(Fixtures.path(limit + 1), "transit " + selection + " 2"))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("at most " + limit + " nodes", "has " + (limit + 1), "'greedy'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"transit midpoint 5", "transit bestRemoval 2", "transit coverage 0.8 1"})
    void isTheSameAtAnyConcurrencyAndStopsWhenCancelled(String spelling) {
        Graph graph = Fixtures.lattice(6, 1);
        OracleOptions options = MethodSpelling.options(spelling);
        Oracle alone = Fixtures.oracle(graph, spelling);
        Oracle parallel = Oracles.build(graph, options, new Work(new MemoryBudget(1L << 30), 4, () -> {}));
        MemoryBudget budget = new MemoryBudget(1L << 30);
        AtomicInteger checks = new AtomicInteger();

        assertThat(parallel.details()).isEqualTo(alone.details());
        assertThat(parallel.sizeInBytes()).isEqualTo(alone.sizeInBytes());
        try (Work cancelled = new Work(
                budget,
                1,
                () -> assertThat(checks.incrementAndGet()).as("cancelled").isLessThan(60))) {
            assertThatThrownBy(() -> Oracles.build(graph, options, cancelled)).hasMessageContaining("cancelled");
        }
        assertThat(budget.available()).isEqualTo(budget.limit());
    }
}
