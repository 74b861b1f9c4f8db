package org.milepost.internal.graph.separator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class NestedDissectionTest {
    private static int[] order(Graph graph, int concurrency) {
        Work work = new Work(new MemoryBudget(Long.MAX_VALUE), concurrency, () -> {});
        return NestedDissection.order(Skeleton.of(graph, work), Integer.MAX_VALUE, work);
    }

    private static int height(Graph graph) {
        Work work = Work.unlimited();
        return EliminationTree.of(Skeleton.of(graph, work), order(graph, 2), work)
                .height();
    }

    @Property(tries = 300)
    void listsEveryNodeOnce(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 300);
        assertThat(Arrays.stream(order(graph, 2)).sorted().toArray())
                .isEqualTo(IntStream.range(0, graph.nodeCount()).toArray());
    }

    /** The hash is that of the order which 0.1.0 finds. Users' stored hub labels depend on it. */
    @Test
    void theFrozenOrderIsThatOfTheFirstRelease() {
        Work work = Work.unlimited();
        int side = 120;
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(work);
        for (int node = 0; node < side * side; node++) {
            for (int step : new int[] {1, side}) {
                if (node + step < side * side && random.nextInt(5) > 0) {
                    builder.addEdge(node, node + step, 1, false);
                }
            }
        }
        int[] order = NestedDissection.frozenOrder(Skeleton.of(builder.build(side * side), work), 10_000, work);
        assertThat(Arrays.hashCode(order)).isEqualTo(791482395);
    }

    @Test
    void isTheSameAtAnyConcurrency() {
        Graph graph = RandomGraphs.grid(170, 150, 1);
        assertThat(order(graph, 5)).isEqualTo(order(graph, 1));
    }

    @Test
    void aGridIsAtMostThreeSidesDeep() {
        assertThat(height(RandomGraphs.grid(100, 100, 1))).isLessThanOrEqualTo(300);
    }

    @Test
    void aLadderIsLogarithmicallyDeep() {
        assertThat(height(RandomGraphs.grid(2, 20_000, 1))).isLessThan(60);
    }

    @Test
    void findsTheBridgesBetweenTwoLargeGrids() {
        int side = 60;
        int half = side * side;
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < 2 * half; node++) {
            if (node % side < side - 1) {
                builder.addEdge(node, node + 1, 1, false);
            }
            boolean bridge = node < half && node % side % 20 == 10;
            if (node % half < half - side || bridge) {
                builder.addEdge(node, node + side, 1, false);
            }
        }
        Work work = Work.unlimited();
        int[] separator = Separators.find(Skeleton.of(builder.build(2 * half), work), 2 * half, side, false, work);
        assertThat(Arrays.stream(Objects.requireNonNull(separator))
                        .map(node -> node % side)
                        .sorted()
                        .toArray())
                .containsExactly(10, 30, 50);
    }
}
