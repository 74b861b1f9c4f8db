package org.milepost.internal.analysis.nullmodel;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

class NearTreeShuffleTest {
    /** A path or a random tree, with further random edges. A ring is a path whose ends are joined. */
    private static Skeleton graph(String shape, int nodes, int further, SplittableRandom random) {
        IntArrayList ends = new IntArrayList();
        for (int node = 1; node < nodes; node++) {
            ends.add(node);
            ends.add(shape.equals("tree") ? random.nextInt(node) : node - 1);
        }
        if (shape.equals("ring")) {
            ends.add(0);
            ends.add(nodes - 1);
        }
        random.ints(2L * further, 0, nodes).forEach(ends::add);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int end = 0; end < ends.size(); end += 2) {
            builder.addEdge(ends.getInt(end), ends.getInt(end + 1), 1, true);
        }
        return Skeleton.of(builder.build(nodes), Work.unlimited());
    }

    @Property(tries = 300)
    void keepsExactlyTheSwapsThatASearchWould(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String shape = List.of("path", "ring", "tree").get(random.nextInt(3));
        Skeleton graph = graph(shape, 4 + random.nextInt(60), random.nextInt(8), random);
        Work work = Work.unlimited();
        Wiring actual = new Wiring(graph);
        Wiring expected = new Wiring(graph);
        NearTreeShuffle shuffle = new NearTreeShuffle(graph, actual, work);
        for (int attempt = 0; attempt < 300; attempt++) {
            int first = random.nextInt(graph.arcCount());
            int second = random.nextInt(graph.arcCount());
            shuffle.trySwap(first, second);
            if (expected.canJoin(first, second)) {
                int formerMate = expected.mate(first);
                expected.join(first, second);
                if (!expected.reaches(0, graph.nodeCount(), work)) {
                    expected.join(first, formerMate);
                }
            }
            assertThat(actual.mate(first)).isEqualTo(expected.mate(first));
        }
    }

    /** The limits are the 99.9th percentiles of chi-square, with one degree of freedom less than there are graphs. */
    @ParameterizedTest
    @CsvSource({"322111, 12, 31.3", "332211, 16, 37.7", "22222, 12, 31.3"})
    void samplesAreUniform(String digits, int realisations, double limit) {
        Work work = Work.unlimited();
        int[] degrees = digits.chars().map(digit -> digit - '0').toArray();
        Skeleton start = Skeleton.ofEdges(degrees.length, IntArrayList.wrap(Realization.of(degrees, work)));
        int each = 100;
        Map<Set<Long>, Long> seen = IntStream.range(0, each * realisations)
                .mapToObj(seed -> NearTreeShuffle.of(start, 10, new SplittableRandom(seed), work))
                .map(wiring -> IntStream.range(0, start.arcCount())
                        .mapToObj(stub -> IntPairs.unordered(wiring.owner(stub), wiring.neighbor(stub)))
                        .collect(Collectors.toSet()))
                .collect(Collectors.groupingBy(edges -> edges, Collectors.counting()));
        assertThat(seen).hasSize(realisations);
        assertThat(seen.values().stream()
                        .mapToDouble(count -> Math.pow(count - (double) each, 2) / each)
                        .sum())
                .isLessThan(limit);
    }

    /** With further edges, in a fixed number or for each thousand nodes. Quadratic work would grow 64-fold. */
    @ParameterizedTest
    @CsvSource({"ring, 0, 0", "path, 0, 0", "tree, 0, 0", "tree, 5, 0", "ring, 5, 0", "tree, 0, 12", "ring, 0, 12"})
    void eightTimesTheNodesTakeLittleMoreThanEightTimesTheSteps(String shape, int fixed, int perThousand) {
        assertThat(checkpoints(shape, 8000, fixed + 8 * perThousand))
                .isBetween(1L, 14 * checkpoints(shape, 1000, fixed + perThousand));
    }

    /** A checkpoint comes every few thousand rotations, and with every window. */
    private static long checkpoints(String shape, int nodes, int further) {
        AtomicLong count = new AtomicLong();
        Work work = new Work(new MemoryBudget(Long.MAX_VALUE), 1, count::incrementAndGet);
        Skeleton graph = graph(shape, nodes, further, new SplittableRandom(1));
        assertThat(NullModels.rewire(graph, 2, 1, work).count()).isEqualTo(graph.arcCount() / 2);
        return count.get();
    }
}
