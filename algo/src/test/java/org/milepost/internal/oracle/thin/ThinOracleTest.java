package org.milepost.internal.oracle.thin;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;

/** Exactness where the source's form fails, and on orders that no dissection would choose. */
class ThinOracleTest {
    private final Work work = Work.unlimited();

    private static int[] randomOrder(int nodes, long seed) {
        return IntArrays.shuffle(IntStream.range(0, nodes).toArray(), new Random(seed));
    }

    @Test
    void anyOrderIsExactOnAnyGraph() {
        for (long seed = 0; seed < Effort.cases(100, 3000); seed++) {
            Graph graph = RandomGraphs.any(seed, 30);
            Thin.of(graph, randomOrder(graph.nodeCount(), seed)).assertExact();
        }
    }

    @Test
    void aRingNeedsNoShortCycle() {
        int nodes = 1000;
        GraphBuilder builder = new GraphBuilder(work);
        IntStream.range(0, nodes).forEach(node -> builder.addEdge(node, (node + 1) % nodes, 1, true));
        DistanceIndex oracle = Oracles.forDistances(builder.build(nodes), OracleOptions.of("thin"), work);
        assertThat((int) oracle.details().get("tableEntries")).isBetween(1, 4 * nodes);
        for (int target = 0; target < nodes; target++) {
            assertThat(oracle.distance(0, target, work)).isEqualTo(Math.min(target, nodes - target));
        }
    }

    /** The centre is 0, the inner triangle 1 to 3 and the outer 4 to 6. Both 4 and 6 are best reached through 1. */
    @Test
    void aNodeIsNotConfinedToWhatItsNeighboursChose() {
        Graph graph = RandomGraphs.of(
                7, true, 0, 1, 1, 0, 2, 1, 0, 3, 1, 1, 2, 1, 2, 3, 1, 3, 1, 1, 1, 4, 1, 2, 5, 1, 3, 6, 3, 4, 5, 1, 5, 6,
                3, 6, 4, 1);
        for (long seed = 0; seed < Effort.cases(100, 5000); seed++) {
            Thin thin = Thin.of(graph, randomOrder(7, seed));
            assertThat(thin.query().distance(0, 5, work)).isEqualTo(2);
            thin.assertExact();
        }
    }

    /** The centre is 0 and the rings are 1 to 6 and 7 to 12. A node outside, 13, makes the outer ring a separator. */
    @Test
    void twoRingsOfSixAreExact() {
        for (long seed = 0; seed < 500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            GraphBuilder builder = new GraphBuilder(work);
            for (int inner = 1; inner <= 6; inner++) {
                int next = inner % 6 + 1;
                int[] ends = {0, inner, inner, next, inner, inner + 6, inner + 6, next + 6, inner + 6, 13};
                for (int i = 0; i < ends.length; i += 2) {
                    builder.addEdge(ends[i], ends[i + 1], 1 + random.nextInt(20), true);
                }
            }
            Thin thin = Thin.of(builder.build(14), 13, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
            assertThat(thin.tables().entryCount()).isEqualTo(2 * 6 * 6);
            thin.assertExact();
        }
    }

    /** The region is 0 and 1. Its boundary 2 to 4 has a free edge of its own, and a free way round through 5. */
    @Test
    void tablesHoldOnlyPathsThroughTheInterior() {
        Graph graph = RandomGraphs.of(6, false, 2, 0, 1, 0, 1, 2, 1, 3, 4, 0, 4, 8, 2, 3, 0, 2, 5, 0, 5, 4, 0);
        Thin thin = Thin.of(graph, 5, 0, 1, 2, 3, 4);
        int region = thin.regions().home(0);
        double none = Double.POSITIVE_INFINITY;
        double[][] expected = {{none, 7, 9}, {none, none, none}, {none, none, none}};
        for (int cell = 0; cell < 9; cell++) {
            int from = thin.tables().slot(region, cell / 3);
            int to = thin.tables().slot(region, cell % 3);
            assertThat(thin.tables().entry(thin.tables().firstEntry(region) + cell))
                    .isEqualTo(expected[from][to]);
        }
    }

    /** A path alternates between the separator and one region, which node 0 holds together. */
    @Test
    void roundsGoOnWhileAPathReentersARegion() {
        int crossings = 12;
        GraphBuilder builder = new GraphBuilder(work);
        for (int i = 0; i < crossings; i++) {
            int detour = 1 + i;
            int stop = 1 + crossings + i;
            builder.addEdge(stop, detour, 1, false);
            builder.addEdge(detour, stop + 1, 1, false);
            builder.addEdge(0, detour, 1, false);
        }
        int leaf = 2 * crossings + 2;
        builder.addEdge(leaf, 1 + crossings, 1, false);
        int[] order =
                IntStream.concat(IntStream.of(leaf), IntStream.range(0, leaf)).toArray();
        ThinQuery query = Thin.of(builder.build(leaf + 1), order).query();
        assertThat(query.distance(leaf, leaf - 1, work)).isEqualTo(1 + 2 * crossings);
        assertThat(query.fromSource.mostRounds()).isEqualTo(crossings + 1);
    }

    @Test
    void roundingMakesNoTies() {
        assertThat(Sums.isLess(0.001, 1e15, 0.002, 1e15)).isTrue();
        assertThat(Sums.isLess(1e15, 0.002, 0.001, 1e15)).isFalse();
        assertThat(Sums.isLess(1, 4, 2, 3)).isFalse();
    }
}
