package org.milepost.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.work.Work;
import org.milepost.testing.Checkpoints;

/** The blocks that small jobs move. Every transfer is a checkpoint. */
class DiskTransfersTest {
    private static final BlockStore.Geometry TINY = new BlockStore.Geometry(8, BlockStore.MIN_BLOCKS);

    @Test
    void aDistanceDoesNotReadThePathBack() {
        int hops = 800;
        try (Work building = Work.unlimited()) {
            DiskGraph.Builder path = new DiskGraph.Builder(TINY, building);
            for (int node = 0; node < hops; node++) {
                path.addEdge(node, node + 1, 2, false, node);
            }
            DiskSearch search = new DiskSearch(path.build(hops + 1));
            int arcBlocks = 3 * hops / TINY.blockLongs();

            long forDistance = Checkpoints.during(
                    work -> assertThat(search.distance(0, hops, work)).isEqualTo(2.0 * hops));
            long forRoute = Checkpoints.during(work -> assertThat(
                            Objects.requireNonNull(search.route(0, hops, work)).distance())
                    .isEqualTo(2.0 * hops));

            assertThat(forDistance).isEqualTo(arcBlocks);
            assertThat(forRoute).isGreaterThan(forDistance);
        }
    }

    @Test
    void oneBlockSortedToDiskIsWrittenOnceAndHoldsNoMemory() {
        try (Work work = Work.unlimited()) {
            BlockStore store = new BlockStore(TINY, work);
            Run input = new Run.Writer(store, 1).add(3).add(1).add(2).finish();

            Run sorted = ExternalSort.sortToDisk(input, store);

            assertThat(store.writes()).isEqualTo(1);
            assertThat(store.spareBlocks()).isEqualTo(TINY.budgetBlocks());
            assertThat(new long[] {sorted.lookUp(0, 0), sorted.lookUp(1, 0), sorted.lookUp(2, 0)})
                    .containsExactly(1, 2, 3);
        }
    }
}
