package org.milepost.internal.analysis.allpairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class PhasedTest {
    private static List<AllPairs.Row> rows(Graph graph, int k, Work work) {
        return AllPairs.rows(graph, AllPairs.Method.PHASED, null, k, work).toList();
    }

    @Test
    void aCompleteDagKeepsOnlyItsPathAndTakesQuadraticVisits() {
        for (int nodes : new int[] {50, 100, 200, 400}) {
            Graph graph = Examples.completeDag(nodes);
            Phased phased = new Phased(graph, Integer.MAX_VALUE, Work.unlimited());
            assertThat(phased.keptCount()).isEqualTo(nodes - 1);
            // A sweep from each node would make n³/6.
            assertThat(phased.arcVisits()).isBetween((long) graph.edgeCount(), 4L * nodes * nodes);
            assertThat(new RowBuilder(nodes, null, 1).build(0, phased).distances())
                    .containsExactly(1.0 - nodes);
        }
    }

    @Test
    void visitsFollowTheKeptArcsOnRandomWeights() {
        for (int nodes : new int[] {100, 200, 400}) {
            Graph shape = Examples.completeDag(nodes);
            Graph graph = shape.withWeights(new SplittableRandom(nodes)
                    .ints(shape.edgeCount(), -1000, 1000)
                    .asDoubleStream()
                    .toArray());
            Phased phased = new Phased(graph, Integer.MAX_VALUE, Work.unlimited());
            assertThat(phased.keptCount()).isLessThan(5 * nodes);
            assertThat(phased.arcVisits()).isLessThan(graph.edgeCount() + (3L * phased.keptCount() + nodes) * nodes);
        }
    }

    @Test
    void lightArcsBeyondAHugeRebateKeepTheirDigits() {
        Graph graph = RandomGraphs.of(4, false, 0, 1, -1e12, 1, 2, -0.001, 2, 3, 0.003, 1, 3, 0.002001);
        assertThat(rows(graph, Integer.MAX_VALUE, Work.unlimited()).get(1).distances())
                .containsExactly(-0.001, -0.001 + 0.003);
    }

    @Test
    void theNearestAreNearestByTrueDistance() {
        // Node 3 lowers node 2's height, so that node 1 comes first in the list of node 0.
        Graph graph = RandomGraphs.of(4, false, 0, 1, 2, 0, 2, 1, 3, 2, -10);
        assertThat(rows(graph, 1, Work.unlimited()).get(0).targets()).containsExactly(2);
    }

    @Test
    void aNegativeWeightAndACycleAreRefusedTogether() {
        Graph graph = RandomGraphs.of(3, false, 0, 1, -1, 1, 2, 1, 2, 1, 1);
        assertThatThrownBy(() -> rows(graph, 1, Work.unlimited()))
                .isInstanceOfSatisfying(
                        CycleException.class, cycle -> assertThat(cycle.edges()).containsExactlyInAnyOrder(1, 2));
    }

    @Test
    void negativeWeightsReserveFullListsEvenForTheNearest() {
        Graph negative = Examples.completeDag(200);
        Graph zeros = negative.withWeights(new double[negative.edgeCount()]);
        Supplier<Work> small = () -> new Work(new MemoryBudget(1_300_000), 1, () -> {});
        assertThat(rows(zeros, 1, small.get())).hasSize(200);
        assertThatThrownBy(() -> rows(negative, 1, small.get()))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("the lists of the phased method");
    }

    @Test
    void everyPhaseCanBeCancelled() {
        Graph graph = Examples.completeDag(50);
        int[] checks = {0};
        Work[] work = new Work[1];
        work[0] = new Work(new MemoryBudget(Long.MAX_VALUE), 1, () -> {
            if (work[0].progress().phase().equals("lengthening the lists") && ++checks[0] == 40) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> new Phased(graph, 1, work[0])).isInstanceOf(CancellationException.class);
    }
}
