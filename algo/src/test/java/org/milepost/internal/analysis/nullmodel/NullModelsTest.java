package org.milepost.internal.analysis.nullmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.SharedData;

class NullModelsTest {
    private static List<NullModels.Edge> draw(int[] degrees, long seed) {
        return NullModels.withDegrees(degrees, 10, seed, Work.unlimited()).toList();
    }

    /** Each node's degree and the lowest node of its component. Fails unless the edges are simple. */
    private static List<List<Integer>> profile(int nodeCount, List<NullModels.Edge> edges) {
        assertThat(Set.copyOf(edges)).hasSameSizeAs(edges).allMatch(edge -> edge.source() < edge.target());
        int[] degrees = new int[nodeCount];
        int[] lowest = IntStream.range(0, nodeCount).toArray();
        edges.forEach(edge -> IntStream.of(edge.source(), edge.target()).forEach(end -> degrees[end]++));
        for (boolean changed = true; changed; ) {
            changed = false;
            for (NullModels.Edge edge : edges) {
                changed |= lowest[edge.source()] != lowest[edge.target()];
                int least = Math.min(lowest[edge.source()], lowest[edge.target()]);
                lowest[edge.source()] = least;
                lowest[edge.target()] = least;
            }
        }
        return IntStream.range(0, nodeCount)
                .mapToObj(node -> List.of(degrees[node], lowest[node]))
                .toList();
    }

    private static boolean passesErdosGallai(int[] degrees) {
        int[] sorted = Arrays.stream(degrees)
                .map(degree -> -degree)
                .sorted()
                .map(degree -> -degree)
                .toArray();
        return Arrays.stream(sorted).sum() % 2 == 0
                && IntStream.rangeClosed(1, sorted.length)
                        .allMatch(k -> Arrays.stream(sorted, 0, k).sum()
                                <= k * (k - 1)
                                        + Arrays.stream(sorted, k, sorted.length)
                                                .map(degree -> Math.min(degree, k))
                                                .sum());
    }

    @Property(tries = 1000)
    void realisesExactlyThePossibleSequences(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = 2 + random.nextInt(random.nextInt(8) == 0 ? 90 : 12);
        int[] degrees = random.ints(count, 1, 2 + random.nextInt(count)).toArray();
        if (passesErdosGallai(degrees) && Arrays.stream(degrees).sum() >= 2 * (count - 1)) {
            List<NullModels.Edge> edges = draw(degrees, seed);
            assertThat(profile(count, edges))
                    .isEqualTo(Arrays.stream(degrees)
                            .mapToObj(degree -> List.of(degree, 0))
                            .toList());
            assertThat(draw(degrees, seed)).isEqualTo(edges);
        } else {
            assertThatThrownBy(() -> draw(degrees, seed)).isInstanceOf(MilepostException.class);
        }
    }

    private static void assertRewiringKeepsTheProfile(Graph graph, long seed) {
        List<NullModels.Edge> before = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> new NullModels.Edge(
                        Math.min(graph.source(edge), graph.target(edge)),
                        Math.max(graph.source(edge), graph.target(edge))))
                .filter(edge -> edge.source() != edge.target())
                .distinct()
                .toList();
        List<NullModels.Edge> after = NullModels.rewire(
                        Skeleton.of(graph, Work.unlimited()), 10, seed, Work.unlimited())
                .toList();
        assertThat(profile(graph.nodeCount(), after)).isEqualTo(profile(graph.nodeCount(), before));
    }

    @Property(tries = 200)
    void rewiringKeepsDegreesAndComponents(@ForAll long seed) {
        assertRewiringKeepsTheProfile(RandomGraphs.any(seed, 50), seed);
    }

    @Test
    void rewiresRealFlights() {
        assertRewiringKeepsTheProfile(SharedData.network("openflights").graph(), 1);
    }

    /** The limits are the 99.9th percentiles of chi-square with 15 and 59 degrees of freedom. */
    @ParameterizedTest
    @CsvSource({"332211, 16, 37.7", "222222, 60, 98.3"})
    void samplesAreUniform(String digits, int realisations, double limit) {
        int[] degrees = digits.chars().map(digit -> digit - '0').toArray();
        int each = 100;
        Map<List<NullModels.Edge>, Long> seen = IntStream.range(0, each * realisations)
                .mapToObj(seed -> draw(degrees, seed))
                .collect(Collectors.groupingBy(edges -> edges, Collectors.counting()));
        assertThat(seen).hasSize(realisations);
        assertThat(seen.values().stream()
                        .mapToDouble(count -> Math.pow(count - (double) each, 2) / each)
                        .sum())
                .isLessThan(limit);
    }

    @Test
    void theSmallestSequencesHaveNoEdges() {
        assertThat(draw(new int[0], 1)).isEmpty();
        assertThat(draw(new int[] {0}, 1)).isEmpty();
    }
}
