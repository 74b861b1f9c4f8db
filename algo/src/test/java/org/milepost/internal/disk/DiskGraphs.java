package org.milepost.internal.disk;

import java.util.stream.IntStream;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/** Copies graphs to disk. {@link #TINY} has blocks of 8 longs and the least budget, so that small inputs spill. */
public final class DiskGraphs {
    public static final BlockStore.Geometry TINY = new BlockStore.Geometry(8, BlockStore.MIN_BLOCKS);

    private DiskGraphs() {}

    /** The least budget, with blocks of this size. */
    public static BlockStore.Geometry blocksOf(int longs) {
        return new BlockStore.Geometry(longs, BlockStore.MIN_BLOCKS);
    }

    public static DiskGraph onDisk(Graph graph, BlockStore.Geometry geometry, Work work) {
        DiskGraph.Builder builder = new DiskGraph.Builder(geometry, work);
        IntStream.range(0, graph.edgeCount())
                .forEach(edge -> builder.addEdge(
                        graph.source(edge), graph.target(edge), graph.weight(edge), graph.isUndirected(edge), -edge));
        return builder.build(graph.nodeCount());
    }
}
