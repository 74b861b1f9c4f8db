package org.milepost.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.disk.DiskGraphs.onDisk;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.analysis.triangles.HeapTriangles;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class DiskTrianglesTest {
    @Property(tries = 150)
    void trianglesAreThoseOnTheHeap(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 60);
        try (Work work = Work.unlimited()) {
            Triangles disk = new DiskTriangles(onDisk(graph, new BlockStore.Geometry(4, BlockStore.MIN_BLOCKS), work));
            Triangles heap = new HeapTriangles(graph);
            List<Triangles.Triangle> listed = disk.list(work).toList();
            assertThat(listed).doesNotHaveDuplicates();
            assertThat(Set.copyOf(listed)).isEqualTo(Set.copyOf(heap.list(work).toList()));
            assertThat(disk.count(work)).usingRecursiveComparison().isEqualTo(heap.count(work));
        }
    }

    @Test
    void triangleTransfersFollowTheBound() {
        Graph graph = RandomGraphs.expander(1000, 20_000, 1);
        BlockStore.Geometry geometry = new BlockStore.Geometry(64, BlockStore.MIN_BLOCKS);
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, geometry, work);
            BlockStore store = disk.open(work);
            assertThat(new DiskTriangles(disk).list(store).count())
                    .isEqualTo(new HeapTriangles(graph).list(work).count());
            double scan = (double) graph.edgeCount() / geometry.blockLongs();
            // Two readers pass over the graph for each load, after a preparation of two sorts.
            assertThat((double) store.reads())
                    .isLessThan(2 * scan * (scan / (geometry.budgetBlocks() - 3) + 1) + 12 * scan);
        }
    }
}
