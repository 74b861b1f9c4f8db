package org.milepost.internal.oracle.transit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.Reference;

/** Buchholz's level grids (2000), in which express edges join the multiples of 4, and of 16. */
class LevelGridTest {
    private static final int SIDE = 17;

    private final Work work = Fixtures.work();
    private final Graph grid = Fixtures.lattice(SIDE, 1, 4);

    private static int node(int x, int y) {
        return y * SIDE + x;
    }

    private static boolean isExpress(int node) {
        return node % SIDE % 4 == 0 && node / SIDE % 4 == 0;
    }

    @Test
    void theExpressLevelIsExactPastEightHops() {
        Suitability test = new Suitability(grid);
        int[] express = IntStream.range(0, grid.nodeCount())
                .filter(LevelGridTest::isExpress)
                .toArray();

        assertThat(test.distance(node(2, 2), node(10, 2))).isEqualTo(8);
        assertThat(throughExpress(test, express, node(2, 2), node(10, 2))).isEqualTo(9);
        for (int source = 0; source < grid.nodeCount(); source += Effort.cases(7, 1)) {
            for (int target = 0; target < source; target++) {
                if (test.hops(source, target) > 8) {
                    Reference.assertDistance(
                            grid,
                            throughExpress(test, express, source, target),
                            test.distance(source, target),
                            source,
                            target);
                }
            }
        }
    }

    private static double throughExpress(Suitability test, int[] express, int source, int target) {
        double best = Double.POSITIVE_INFINITY;
        int[] exits = test.accessNodes(target, express, 4);
        for (int entry : test.accessNodes(source, express, 4)) {
            for (int exit : exits) {
                best = Math.min(
                        best, test.distance(source, entry) + test.distance(entry, exit) + test.distance(exit, target));
            }
        }
        return best;
    }

    @Test
    void accessNodesAreTheAscentSets() {
        int[] nodeToMember = IntStream.range(0, grid.nodeCount())
                .map(node -> isExpress(node) ? node : -1)
                .toArray();
        Surroundings around = new Surroundings(grid, Skeleton.of(grid, work));

        around.explore(node(11, 10), 4, Direction.OUTGOING, work);
        assertThat(around.access(nodeToMember).members()).containsExactlyInAnyOrder(node(12, 8), node(12, 12));
        around.explore(node(7, 4), 4, Direction.OUTGOING, work);
        assertThat(around.access(nodeToMember).members()).containsExactly(node(8, 4));
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 65})
    void farPairsReadOnlyAccessRowsAndTables(int side) {
        Graph graph = side == SIDE ? grid : Fixtures.lattice(side, 1, 4, 16);
        DistanceIndex oracle = Fixtures.oracle(graph, "transit 2 0 2");
        HopBounds filter = new HopBounds(Skeleton.of(graph, work), work);
        int[] sources = new SplittableRandom(side)
                .ints(Effort.cases(2, 200), 0, graph.nodeCount())
                .toArray();
        double[][] expected = Reference.distancesFrom(graph, sources);
        int[] pairsByLevel = new int[3];

        for (int i = 0; i < sources.length; i++) {
            for (int target = 0; target < graph.nodeCount(); target++) {
                int bound = filter.atLeast(sources[i], target);
                double answer = bound > 2
                        ? Fixtures.withoutSearch(oracle, sources[i], target)
                        : oracle.distance(sources[i], target, work);
                Reference.assertDistance(graph, answer, expected[i][target], sources[i], target);
                pairsByLevel[Math.min(2, Math.max(0, bound - 1) / 2)]++;
            }
        }
        assertThat(oracle.details()).containsEntry("radii", List.of(2, 4));
        assertThat(pairsByLevel).doesNotContain(0);
        assertThat(pairsByLevel[0]).as("pairs searched").isLessThan(sources.length * graph.nodeCount() / 5);
    }
}
