package org.milepost.internal.oracle.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.testing.MethodSpelling.options;

import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class StoredPathsTest {
    private static final int SPINE = 50;

    private final Work work = Work.unlimited();

    private static final class Counting extends PlanarReachabilityOracle {
        int labelQueries;
        int parentReads;

        Counting(Graph graph, String spelling) {
            super(new Groundwork(graph, options(spelling), null, null, Work.unlimited()));
        }

        @Override
        long meeting(int source, int target) {
            labelQueries++;
            return super.meeting(source, target);
        }

        @Override
        int follow(int edge, int from) {
            parentReads++;
            return super.follow(edge, from);
        }
    }

    /** For an acyclic graph, whose edges are those of its condensation. */
    private void assertCount(Counting oracle, int source, int target) {
        oracle.labelQueries = 0;
        oracle.parentReads = 0;
        int[] edges = Objects.requireNonNull(oracle.route(source, target, work)).edges();
        Reference.assertSimplePath(oracle.graph(), edges, source, target);
        assertThat(oracle.labelQueries).isEqualTo(1);
        assertThat(oracle.parentReads).isEqualTo(edges.length);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 1000, 10_000})
    void deadEndsAlongTheWayCostNothing(int deadEnds) {
        GraphBuilder builder = new GraphBuilder(work);
        for (int node = 1; node < SPINE; node++) {
            builder.addEdge(node - 1, node, 1, false);
        }
        for (int i = 0; i < deadEnds; i++) {
            builder.addEdge(i % (SPINE - 1), SPINE + i, 1, false);
        }
        Graph comb = builder.build(SPINE + deadEnds);
        Counting stored = new Counting(comb, "reach planar paths");
        assertCount(stored, 0, SPINE - 1);
        assertCount(stored, 0, SPINE + deadEnds - 1);

        Counting walking = new Counting(comb, "reach planar");
        assertThat(walking.route(0, SPINE - 1, work)).isNotNull();
        assertThat(walking.labelQueries).isGreaterThanOrEqualTo(SPINE - 1);
    }

    @Test
    void aPathTakesOneQueryAndOneReadAnEdgeOnGrowingGrids() {
        for (int side = 8; side <= Effort.cases(32, 256); side *= 2) {
            Counting oracle = new Counting(RandomGraphs.planarDag(side, side, false, 1), "reach planar paths");
            SplittableRandom random = new SplittableRandom(side);
            int half = side / 2;
            for (int pair = 0; pair < 100; pair++) {
                int source = random.nextInt(half) * side + random.nextInt(half);
                assertCount(oracle, source, source + random.nextInt(half) * side + 1 + random.nextInt(half));
            }
        }
    }

    @Test
    void storedPathsAtMostDoubleTheLabelsAndLeaveThePortableOnesAlone() {
        Graph grid = RandomGraphs.planarDag(20, 20, false, 1);
        Counting plain = new Counting(grid, "reach planar");
        Counting stored = new Counting(grid, "reach planar paths");
        assertThat(stored.indexBytes()).isBetween(plain.indexBytes() * 3 / 2, plain.indexBytes() * 2);
        assertThat(stored.label(210, 1)).isEqualTo(plain.label(210, 1));
    }
}
