package org.milepost.internal.analysis.allpairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class HagerupTest {
    private static List<AllPairs.Row> rows(Graph graph, Work work) {
        return AllPairs.rows(graph, AllPairs.Method.HAGERUP, null, Integer.MAX_VALUE, work)
                .toList();
    }

    /** A one-way ring, with this many chords from each node to random ones. */
    private static Graph ring(int nodes, int chords, DoubleSupplier weights) {
        SplittableRandom random = new SplittableRandom(nodes);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < nodes; node++) {
            builder.addEdge(node, (node + 1) % nodes, weights.getAsDouble(), false);
            for (int chord = 0; chord < chords; chord++) {
                builder.addEdge(node, random.nextInt(nodes), weights.getAsDouble(), false);
            }
        }
        return builder.build(nodes);
    }

    /** Checks the distances from a few sources, and returns the most slices that one took. */
    private static long mostSlices(Graph graph) {
        Work work = Work.unlimited();
        int nodes = graph.nodeCount();
        Hagerup search = new Hagerup(graph, ComponentHierarchy.of(graph, work), work);
        RowBuilder builder = new RowBuilder(nodes, null, Integer.MAX_VALUE);
        long most = 0;
        for (int source : new int[] {0, nodes / 2, nodes - 1}) {
            long before = search.slices();
            double[] plain = Reference.distancesFrom(graph, source)[0];
            assertThat(builder.build(source, search).distances())
                    .isEqualTo(IntStream.range(0, nodes)
                            .filter(node -> node != source)
                            .mapToDouble(node -> plain[node])
                            .toArray());
            most = Math.max(most, search.slices() - before);
        }
        return most;
    }

    @Test
    void aSourceTakesFewerThanSixSlicesANodeWhateverTheWeights() {
        SplittableRandom random = new SplittableRandom(1);
        List<DoubleSupplier> kinds = List.of(
                () -> (double) ((1L << 40) - 1 - random.nextInt(1000)),
                () -> (double) random.nextLong(1L << random.nextInt(41)),
                () -> random.nextInt(4));
        for (int nodes : new int[] {40, 400, 4000}) {
            for (DoubleSupplier weights : kinds) {
                assertThat(mostSlices(ring(nodes, 0, weights))).isBetween(1L, 6L * nodes - 1);
                assertThat(mostSlices(ring(nodes, 2, weights))).isBetween(1L, 6L * nodes - 1);
            }
        }
    }

    @Property(tries = 100)
    void hierarchiesOfManyLevelsGiveExactDistances(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = 1 + random.nextInt(60);
        int levels = 1 + random.nextInt(12);
        Graph graph = ring(nodes, random.nextInt(4), () -> random.nextInt(1 << random.nextInt(levels + 1)));
        assertThat(mostSlices(graph)).isLessThan(6L * nodes);
    }

    @Test
    void onlyRealMergersBecomeComponents() {
        // A cycle of zeros, a node that joins it at level 3, one that joins at level 11, and one that never does.
        Graph graph =
                RandomGraphs.of(5, false, 0, 1, 0, 1, 0, 0, 1, 2, 1, 2, 0, 7, 2, 3, 40, 3, 0, 1024, 4, 3, 1 << 20);
        ComponentHierarchy tree = ComponentHierarchy.of(graph, Work.unlimited());
        assertThat(tree.leafCount()).isEqualTo(4);
        assertThat(Arrays.copyOf(tree.level, tree.count())).containsExactly(0, 0, 0, 0, 3, 11);
        assertThat(tree.nodeToPosition).containsExactly(1, 1, 2, 3, 0);
    }

    @Test
    void weightsMustBeWholeAndSmallEnoughToAdd() {
        double largest = 0x1p60;
        assertThat(rows(RandomGraphs.of(2, true, 0, 1, largest), Work.unlimited()))
                .allSatisfy(row -> assertThat(row.distances()).containsExactly(largest));
        Map.of(1.5, "weighs 1.5", 2 * largest, "at most " + (1L << 60), 1e200, "weighs 1.0E200", -1.0, "zero or more")
                .forEach((weight, words) -> assertThatThrownBy(
                                () -> rows(RandomGraphs.of(2, false, 0, 1, weight), Work.unlimited()))
                        .isInstanceOf(MilepostException.class)
                        .hasMessageContainingAll("'hagerup'", words, "Use "));
    }

    @Test
    void aHierarchyThatDoesNotFitIsRefused() {
        Graph graph = ring(1000, 1, () -> 1);
        assertThatThrownBy(() -> rows(graph, new Work(new MemoryBudget(50_000), 1, () -> {})))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("the hierarchy of components");
    }

    @Test
    void oneSearchCanBeCancelled() {
        Graph graph = ring(5000, 1, () -> 1);
        Work cancelled = new Work(new MemoryBudget(Long.MAX_VALUE), 1, () -> {
            throw new CancellationException();
        });
        assertThatThrownBy(() -> ComponentHierarchy.of(graph, cancelled)).isInstanceOf(CancellationException.class);
        Hagerup search = new Hagerup(graph, ComponentHierarchy.of(graph, Work.unlimited()), cancelled);
        assertThatThrownBy(() -> new RowBuilder(5000, null, 1).build(0, search))
                .isInstanceOf(CancellationException.class);
    }
}
