package org.milepost.internal.disk.distances;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.disk.DiskGraphs;
import org.milepost.internal.disk.regions.RegionIndex.Reached;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.work.Work;

class DiskSweepTest {
    @Test
    void theTiesAroundAHubWaitOnDisk() {
        int leaves = 100_000;
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Work work = Work.unlimited()) {
            DiskGraph.Builder star = new DiskGraph.Builder(BlockStore.Geometry.forBudget(1 << 19), work);
            IntStream.rangeClosed(1, leaves).forEach(leaf -> star.addEdge(0, leaf, 1, false, leaf));
            DiskGraph graph = star.build(leaves + 1);
            // The first run loads classes.
            firstTwo(graph, work);

            long before = threads.getCurrentThreadAllocatedBytes();
            List<Reached> found = firstTwo(graph, work);

            // An object for each leaf would take more.
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(24L * leaves);
            assertThat(found).containsExactly(new Reached(0, 0, -1), new Reached(1, 1, 0));
        }
    }

    private static List<Reached> firstTwo(DiskGraph graph, Work work) {
        return DiskSweep.from(SweptArcs.of(graph), 0, 1, edge -> true, work)
                .limit(2)
                .toList();
    }

    @Test
    void tiesAlongEdgesOfNoWeightComeByNode() {
        int last = 500;
        try (Work work = Work.unlimited()) {
            DiskGraph.Builder chain = new DiskGraph.Builder(DiskGraphs.TINY, work);
            IntStream.range(0, last).forEach(node -> chain.addEdge(node + 1, node, 0, false, node));

            assertThat(DiskSweep.from(SweptArcs.of(chain.build(last + 1)), last, 0, edge -> true, work))
                    .containsExactlyElementsOf(IntStream.rangeClosed(0, last)
                            .mapToObj(node -> new Reached(node, 0, node == last ? -1 : node))
                            .toList());
        }
    }
}
