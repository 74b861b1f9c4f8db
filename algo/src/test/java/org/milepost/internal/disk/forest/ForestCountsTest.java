package org.milepost.internal.disk.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.internal.disk.DiskGraphs.onDisk;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

/** The memory, rewrites and transfers of the forests on growing graphs with shuffled ids. */
class ForestCountsTest {
    private static final BlockStore.Geometry GEOMETRY = new BlockStore.Geometry(256, BlockStore.MIN_BLOCKS);

    @ParameterizedTest
    @ValueSource(ints = {35, 50, 71})
    void boruvkaAndPrimReserveOnlyTheBudgetAndKeepTheirBounds(int side) {
        Graph grid = RandomGraphs.shuffled(RandomGraphs.grid(side, side, 1), 1);
        try (Work building = Work.unlimited()) {
            DiskGraph disk = onDisk(grid, GEOMETRY, building);
            double scan = (double) disk.arcs.size() * disk.arcs.width / GEOMETRY.blockLongs();
            double sort = 2 * scan * Math.ceil(Math.log(scan) / Math.log(GEOMETRY.budgetBlocks()));

            assertThat(transfersWithinBudget(ForestMethod.BORUVKA, disk) / sort).isLessThan(10);
            assertThat((transfersWithinBudget(ForestMethod.PRIM, disk) - grid.nodeCount()) / sort)
                    .isLessThan(5);
            assertThatThrownBy(() -> transfersWithinBudget(ForestMethod.SEMI_EXTERNAL, disk))
                    .isInstanceOf(TooLargeException.class);
        }
    }

    private static long transfersWithinBudget(ForestMethod method, DiskGraph disk) {
        long budget = (long) Long.BYTES * GEOMETRY.blockLongs() * GEOMETRY.budgetBlocks();
        try (Work work = new Work(new MemoryBudget(budget), 1, () -> {})) {
            BlockStore store = disk.open(work);
            assertThat(method.edges(disk, store).count()).isEqualTo(disk.nodeCount() - 1L);
            return store.reads() + store.writes();
        }
    }

    /** With weights like the marks of a ruler, a phase only pairs the nodes: one rewrite a phase would take log(nB/m). */
    @ParameterizedTest
    @ValueSource(ints = {64, 1024, 16384})
    void theFullFileIsRewrittenLogLogTimes(int blockLongs) {
        int nodes = 1 << 13;
        GraphBuilder path = new GraphBuilder(Work.unlimited());
        for (int node = 1; node < nodes; node++) {
            path.addEdge(node - 1, node, Integer.numberOfTrailingZeros(node), true);
        }
        try (Work work = Work.unlimited()) {
            BlockStore.Geometry geometry = new BlockStore.Geometry(blockLongs, BlockStore.MIN_BLOCKS);
            DiskGraph disk = onDisk(RandomGraphs.shuffled(path.build(nodes), 1), geometry, work);
            BlockStore store = disk.open(work);
            Boruvka boruvka = new Boruvka(null, store);

            assertThat(boruvka.span(Arcs.of(disk, store)).size()).isEqualTo(nodes - 1L);

            double halvings = Math.log((double) nodes * blockLongs / Arcs.WIDTH / disk.arcs.size()) / Math.log(2);
            assertThat((double) boruvka.rewrites()).isBetween(1.0, Math.ceil(Math.log(halvings + 1) / Math.log(1.5)));
        }
    }
}
