package org.milepost.internal.oracle.thin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.Reference;

/** Entries, monotone blocks and reads, on two-way grids whose side doubles. */
class ThinCountTest {
    private static final int QUERIES = 17;

    private final Work work = Work.unlimited();

    private static final List<Thin> GRIDS = IntStream.rangeClosed(4, Effort.cases(7, 8))
            .mapToObj(power -> Thin.twoWayGrid((1 << power) - 1))
            .toList();

    private static double log2(int value) {
        return Math.log(value) / Math.log(2);
    }

    @Test
    void entriesAreTheSquaresOfTheBoundaries() {
        Thin thin = GRIDS.get(0);
        Graph graph = thin.graph();
        int squares = 0;
        for (int region = 0; region < thin.regions().count(); region++) {
            Set<Integer> boundary = new HashSet<>();
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                if (thin.regions().contains(region, graph.source(edge))
                        && !thin.regions().contains(region, graph.target(edge))) {
                    boundary.add(graph.target(edge));
                }
            }
            squares += boundary.size() * boundary.size();
        }
        assertThat(thin.tables().entryCount()).isEqualTo(squares);
    }

    /** Each doubling adds two levels of regions, and a level has at most 18 entries a node. Labels would double. */
    @Test
    void entriesGrowAsNLogN() {
        double before = 0;
        for (Thin thin : GRIDS) {
            int nodes = thin.graph().nodeCount();
            double perNode = (double) thin.tables().entryCount() / nodes;
            assertThat(perNode).isLessThan(18 * log2(nodes));
            if (before > 0) {
                assertThat(perNode - before).isBetween(1.0, 36.0);
            }
            before = perNode;
        }
    }

    /** A path with a leaf at each node is eliminated from one end, and that end has many neighbours that go last. */
    @Test
    void smallSideBranchesDoNotMultiplyTheTables() {
        for (int length = 32; length <= 256; length *= 2) {
            GraphBuilder builder = new GraphBuilder(work);
            for (int i = 0; i < length; i++) {
                builder.addEdge(i, length + i, 1, true);
                builder.addEdge(length + i, length + Math.max(0, i - 1), 1, true);
                builder.addEdge(length, 2 * length + i, 1, true);
            }
            Thin thin = Thin.of(
                    builder.build(3 * length), IntStream.range(0, 3 * length).toArray());
            // Unmerged, each node of the path would have a table of length² entries.
            assertThat((double) thin.tables().entryCount()).isLessThan(2.5 * log2(length) * length * length);
        }
    }

    @Test
    void everyBlockIsMonotone() {
        for (Thin thin : GRIDS) {
            assertThat(thin.tables().monotoneBlockCount())
                    .isPositive()
                    .isEqualTo(thin.tables().blockCount());
        }
    }

    @Test
    void halvingFindsWhatAScanFindsWithinItsBoundOnReads() {
        SplittableRandom random = new SplittableRandom(1);
        for (Thin thin : GRIDS) {
            TablePush halving = new TablePush(thin.regions(), thin.tables());
            TablePush scan = new TablePush(thin.regions(), thin.tables());
            for (int region = 1; region < thin.regions().count(); region++) {
                int size = thin.regions().boundarySize(region);
                int rows = BoundaryTables.middle(0, size);
                int columns = size - rows;
                Direction direction = random.nextBoolean() ? Direction.OUTGOING : Direction.INCOMING;
                halving.start(region, direction);
                scan.start(region, direction);
                for (int row = 0; row < rows; row++) {
                    int distance = random.nextInt(300);
                    halving.addRow(row, distance);
                    scan.addRow(row, distance);
                }
                long before = halving.reads();
                halving.pushBlock(0, rows, rows, size, true);
                scan.pushBlock(0, rows, rows, size, false);
                assertThat((double) (halving.reads() - before))
                        .isBetween((double) columns, rows * (log2(columns) + 1) + columns);
                assertThat(IntStream.range(rows, size).allMatch(i -> halving.distance(i) == scan.distance(i)))
                        .isTrue();
            }
        }
    }

    @Test
    void readsGrowClearlyLessThanFourfold() {
        double before = Double.POSITIVE_INFINITY;
        for (Thin thin : GRIDS.subList(1, GRIDS.size())) {
            SplittableRandom random = new SplittableRandom(1);
            int[] sources = random.ints(QUERIES, 0, thin.graph().nodeCount()).toArray();
            double[][] expected = Reference.distancesFrom(thin.graph(), sources);
            ThinQuery query = thin.query();
            for (int i = 0; i < QUERIES; i++) {
                int target = random.nextInt(thin.graph().nodeCount());
                assertThat(query.distance(sources[i], target, work)).isEqualTo(expected[i][target]);
            }
            double reads = (double) (query.fromSource.reads() + query.toTarget.reads()) / QUERIES;
            assertThat(reads).isPositive().isLessThan(3.5 * before);
            before = reads;
        }
    }
}
