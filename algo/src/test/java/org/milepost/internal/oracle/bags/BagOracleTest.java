package org.milepost.internal.oracle.bags;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.Work;
import org.milepost.testing.CountedArrays;
import org.milepost.testing.Effort;
import org.milepost.testing.NarrowGraphs;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class BagOracleTest {
    private final Work work = Work.unlimited();

    /** Checks answers, the number of entries and the sums of each query. Returns the details. */
    private Map<String, Object> checkCounts(Graph graph, int width) {
        Groundwork groundwork = new Groundwork(graph, OracleOptions.of("bags"), null, null, Work.unlimited());
        CountedArrays arrays = new CountedArrays(groundwork.profile());
        BagOracle oracle = new BagOracle(groundwork, arrays);
        int count = graph.nodeCount();
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(count);
        assertThat(oracle.details()).containsEntry("width", width);
        assertThat((int) oracle.details().get("height")).isLessThanOrEqualTo(levels);
        assertThat(LongStream.of(arrays.lengths()))
                .hasSize(groundwork.profile().directions())
                .allMatch(entries -> entries <= (long) count * (width + 1) * levels);
        int[] nodes = new SplittableRandom(1).ints(200, 0, count).toArray();
        double[][] expected = Reference.distancesFrom(graph, nodes[0], nodes[1]);
        for (int i = 0; i < nodes.length; i++) {
            int source = nodes[i % 2];
            int target = i < 180 ? nodes[i] : (source + i - 180) % count;
            double distance = expected[i % 2][target];
            long[] reads = arrays.readsDuring(
                    () -> assertThat(oracle.distance(source, target, work)).isEqualTo(distance));
            assertThat((reads[0] + reads[1]) / 2).isBetween(1L, width + 1L);
        }
        return oracle.details();
    }

    @Test
    void aLadderOfAnyLengthTakesThreeSums() {
        for (int rungs = 10; rungs <= Effort.cases(10_000, 100_000); rungs *= 10) {
            assertThat(checkCounts(RandomGraphs.grid(2, rungs, 1), 2)).containsEntry("fillEdges", rungs - 1L);
        }
    }

    @Test
    void aKTreeTakesOneSumMoreThanKAndNoFill() {
        for (int nodes = 30; nodes <= Effort.cases(3000, 30_000); nodes *= 10) {
            for (int k : new int[] {1, 3, 6}) {
                assertThat(checkCounts(NarrowGraphs.kTree(nodes, k, k == 3), k)).containsEntry("fillEdges", 0L);
            }
        }
    }

    @Test
    void chordalGraphsNeedNoFill() {
        Graph chainedCliques = cliques(6, new int[][] {{0, 2, 3}, {0, 1, 3}, {1, 3, 4, 5}});
        assertThat(checkCounts(chainedCliques, 3)).containsEntry("fillEdges", 0L);
        // The node of least degree lies between the cliques, and eliminating it first would join them.
        Graph dumbbell = cliques(9, new int[][] {{0, 1, 2, 3}, {3, 4}, {4, 5}, {5, 6, 7, 8}});
        assertThat(checkCounts(dumbbell, 3)).containsEntry("fillEdges", 0L);
    }

    private static Graph cliques(int nodes, int[][] cliques) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int[] clique : cliques) {
            for (int i = 0; i < clique.length; i++) {
                for (int j = 0; j < i; j++) {
                    builder.addEdge(clique[i], clique[j], 1, true);
                }
            }
        }
        return builder.build(nodes);
    }
}
