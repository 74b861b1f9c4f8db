package org.milepost.internal.disk.regions;

import java.util.function.BiFunction;
import org.milepost.MilepostException;
import org.milepost.internal.disk.separator.Division;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** The steps of a build, and its limits. Sizes are checked before the cliques or tiles are written. */
final class RegionBuild {
    /** The tiles of a planar graph in this many regions grow as the graph does. */
    private static final int PREFERRED_REGIONS = 32;

    private static final int MIN_PREFERRED_SIZE = 256;

    /** Without {@code maxBytes} the file may take 32 times the 24 bytes of each arc. */
    private static final long DEFAULT_BYTES_PER_ARC = 32 * 24;

    private static final long MIN_DEFAULT_BYTES = 64 << 20;

    private final DiskGraph graph;
    private final long maxBytes;
    private final Work work;

    RegionBuild(DiskGraph graph, long maxBytes, Work work) {
        this.graph = graph;
        this.work = work;
        this.maxBytes = maxBytes != RegionIndex.DEFAULT_MAX_BYTES
                ? maxBytes
                : Math.max(MIN_DEFAULT_BYTES, DEFAULT_BYTES_PER_ARC * graph.arcs.size());
    }

    RegionIndex run(int requestedSize, BiFunction<Integer, BlockStore, Division> divider) {
        if (graph.summary().minWeight() < 0) {
            throw new MilepostException("The method 'regions' needs weights of zero or more, and the graph has one of "
                    + graph.summary().minWeight() + ". Project it on the heap.");
        }
        Layout layout;
        Appender out;
        int regionSize;
        long allowed;
        try (Work dividing = work.child(() -> {})) {
            BlockStore store = graph.open(dividing);
            Budget budget = Budget.of(store);
            regionSize = regionSize(requestedSize, budget);
            // A sort takes all that is spare, and the objects around its buffers need room too.
            store.charge(Math.min(store.spareBlocks() / 4, store.spareBlocks() - BlockStore.MIN_BLOCKS));
            Division division = divider.apply(regionSize, store);
            out = new Appender(budget.transfers(work));
            dividing.phase("numbering boundary nodes", 0);
            Portals portals = new Portals(graph.nodeCount(), division, store, out);
            Shape shape = portals.shape;
            allowed = Math.min(maxBytes, ScratchFile.freeSpace(work) / 2);
            checkFits(shape, budget, allowed);
            // The region takes the place of the store's buffers, which are reserved and now idle.
            long headers = new RegionWriter(shape, graph.summary().undirected(), out, dividing)
                    .writeAll(division, portals.byRegion, store);
            layout = new Layout(
                    out.flush(), budget, shape, portals.homes, portals.firstMembers, headers, Layout.NO_TILES, 0);
        }
        if (Long.BYTES * out.position() + TileSweep.fileBytes(layout) <= addressable(allowed, layout.budget())) {
            try (Work tiling = work.child(() -> {})) {
                layout = new TileSweep(layout, tiling).writeAll(out);
            }
        }
        return new RegionIndex(layout, regionSize, Long.BYTES * out.position());
    }

    private int regionSize(int requested, Budget budget) {
        long largest = budget.regionBytes() / RegionWriter.BYTES_PER_NODE;
        if (requested == RegionIndex.DEFAULT_REGION_SIZE) {
            return (int) Math.min(largest, Math.max(MIN_PREFERRED_SIZE, graph.nodeCount() / PREFERRED_REGIONS));
        }
        if (requested < RegionIndex.MIN_REGION_SIZE) {
            throw new MilepostException(
                    "regionSize is " + requested + ". Use at least " + RegionIndex.MIN_REGION_SIZE + ".");
        }
        if (Math.min(requested, graph.nodeCount()) > largest) {
            throw new TooLargeException(
                    "Regions of " + requested + " nodes do not fit a memoryBudget of " + Bytes.describe(budget.bytes())
                            + ".",
                    "Use a regionSize of at most " + largest + ", or project the graph with a larger memoryBudget.");
        }
        return (int) Math.min(requested, largest);
    }

    private void checkFits(Shape shape, Budget budget, long allowed) {
        long needed = (long) (RegionWriter.fileBytes(shape) + (double) Long.BYTES * budget.blockLongs());
        long limit = addressable(allowed, budget);
        if (needed > limit) {
            throw new TooLargeException(
                    "The regions need up to " + Bytes.describe(needed) + " of disk, and may take "
                            + Bytes.describe(limit) + ". Of " + shape.nodes() + " nodes, " + shape.portals()
                            + " lie between regions.",
                    (limit == maxBytes ? "Raise maxBytes" : "Free some disk space")
                            + ". If most nodes lie between regions, the graph has no small separators: use a smaller"
                            + " regionSize, or query the graph without an oracle.");
        }
    }

    /** Blocks are numbered by ints. */
    private static long addressable(long bytes, Budget budget) {
        return Math.min(bytes, (long) Long.BYTES * budget.blockLongs() * Integer.MAX_VALUE);
    }
}
