package org.milepost.internal.oracle.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.CountedArrays;
import org.milepost.testing.Effort;
import org.milepost.testing.NarrowGraphs;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class BlockOracleTest {
    private final Work work = Work.unlimited();

    /**
     * Checks answers, the number of cells, and the reads of each query. Returns the cells that all queries read.
     *
     * @param numbersPerRootDistance zero where the tree keeps them
     */
    private long checkCounts(Graph graph, long cellCount, int numbersPerRootDistance) {
        Groundwork groundwork = new Groundwork(graph, OracleOptions.of("blocks"), null, null, Work.unlimited());
        CountedArrays arrays = new CountedArrays(groundwork.profile());
        BlockOracle oracle = new BlockOracle(groundwork, arrays);
        assertThat(arrays.lengths()[0]).isEqualTo(cellCount);
        assertThat(LongStream.of(arrays.lengths()).skip(1).sum())
                .isEqualTo((long) graph.nodeCount()
                        * numbersPerRootDistance
                        * groundwork.profile().directions());
        int[] nodes = new SplittableRandom(1).ints(200, 0, graph.nodeCount()).toArray();
        double[][] expected = Reference.distancesFrom(graph, nodes[0], nodes[1]);
        long cellsRead = 0;
        for (int i = 0; i < nodes.length; i++) {
            int source = nodes[i % 2];
            int target = nodes[i];
            double distance = expected[i % 2][target];
            long[] reads = arrays.readsDuring(() ->
                    Reference.assertDistance(graph, oracle.distance(source, target, work), distance, source, target));
            assertThat(reads[0]).isLessThanOrEqualTo(1);
            assertThat(reads[1]).isBetween((long) numbersPerRootDistance, 4L * numbersPerRootDistance);
            cellsRead += reads[0];
            if (i < 6 && distance < Double.POSITIVE_INFINITY) {
                int[] edges = oracle.route(source, target, work).edges();
                Reference.assertDistance(
                        graph, Reference.assertSimplePath(graph, edges, source, target), distance, source, target);
            }
        }
        return cellsRead;
    }

    @Test
    void aPathOfAnyLengthTakesFourRootDistancesAndNoTable() {
        for (int nodes = 100; nodes <= Effort.cases(10_000, 1_000_000); nodes *= 10) {
            Graph path = NarrowGraphs.tree(nodes, true, node -> node - 1);
            checkCounts(path, 0, 0);
            checkCounts(
                    path.withWeights(new SplittableRandom(1).doubles(nodes - 1L).toArray()), 0, 2);
            checkCounts(NarrowGraphs.tree(nodes, false, node -> node / 3), 0, 2);
        }
    }

    @Test
    void aMillionNodesInARowDoNotOverflowTheStack() {
        Graph path = NarrowGraphs.tree(1_000_000, true, node -> node - 1);
        DistanceIndex oracle = Oracles.forDistances(path, OracleOptions.of("blocks"), work);
        assertThat(oracle.distance(999_999, 0, work))
                .isEqualTo(IntStream.range(0, path.edgeCount())
                        .mapToDouble(path::weight)
                        .sum());
        assertThat(oracle.sizeInBytes()).isLessThan(18L * path.nodeCount());
    }

    @Test
    void trianglesTakeNineCellsEachAndAQueryReadsOne() {
        for (int count = 30; count <= Effort.cases(3000, 300_000); count *= 10) {
            checkCounts(RandomGraphs.shuffled(NarrowGraphs.triangles(count, true, true), 1), 9L * count, 0);
            assertThat(checkCounts(NarrowGraphs.triangles(count, false, true), 9L * count, 0)
                            + checkCounts(NarrowGraphs.triangles(count, false, false), 9L * count, 2))
                    .isPositive();
        }
    }

    @Test
    void aLongSideOfATriangleIsNotTaken() {
        Graph triangle = RandomGraphs.of(3, true, 0, 1, 1, 0, 2, 1, 1, 2, 5);
        assertThat(Oracles.forDistances(triangle, OracleOptions.of("blocks"), work)
                        .distance(1, 2, work))
                .isEqualTo(2);
    }

    @Test
    void smallWeightsBeyondAHugeOneKeepTheirDigits() {
        Graph path = NarrowGraphs.tree(2000, true, node -> node - 1);
        double[] weights = new double[path.edgeCount()];
        Arrays.setAll(weights, edge -> edge == 0 ? 1e12 : 0.001);
        checkCounts(path.withWeights(weights), 0, 2);
    }

    @Test
    void weightsTooFarApartForTwoDoublesAreSummedStepByStep() {
        Graph path = RandomGraphs.of(6, true, 0, 1, 1e200, 1, 2, 1e100, 2, 3, 0.25, 3, 4, 0, 4, 5, 3);
        DistanceIndex oracle = Oracles.forDistances(path, OracleOptions.of("blocks"), work);
        assertThat(oracle.distance(5, 2, work)).isEqualTo(3.25);
        assertThat(oracle.distance(3, 4, work)).isZero();
        assertThat(oracle.distance(1, 5, work)).isEqualTo(1e100);
    }

    @Test
    void aLargeBlockIsRefusedByItsPredictedSize() {
        OracleOptions options = OracleOptions.of("blocks").withMaxBytes(100_000_000);
        assertThatThrownBy(() -> Oracles.build(RandomGraphs.grid(100, 100, 1), options, work))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("'blocks'", "400.", "maxBytes");
    }
}
