package org.milepost.internal.disk.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.separator.Cuts;
import org.milepost.internal.work.Work;

/**
 * A cut through a <em>corridor</em>, some consecutive levels of a slab that fit memory. A maximum flow from its first
 * level to its last finds the fewest nodes that part them. These are never more than a level has, and on roads, which
 * narrow at every river, they are a small share of it.
 *
 * @param from the position of the corridor's first edge
 * @param to the position after its last
 * @param isBefore for each of its edges, whether it goes to the earlier side
 * @param score separator nodes for each pair of edges parted
 */
record CorridorCut(long from, long to, BitSet isBefore, double score) {
    private static final int BYTES_PER_EDGE = 25;
    private static final int BYTES_PER_NODE = 8 + Cuts.BETWEEN_BYTES_PER_NODE;

    /** Readers and writers beside the corridor. */
    private static final int BUFFERS = 4;

    /**
     * The best cut in corridors that overlap by half and cover a window of positions.
     *
     * @param lightest where a light level starts, which is the cut if no corridor has a better
     */
    static CorridorCut best(Slab slab, long from, long lightest, long to, BlockStore store) {
        CorridorCut best = atLevel(slab, lightest, store);
        int blocks = store.spareBlocks() - BUFFERS;
        long bytes = (long) blocks * store.blockLongs * Long.BYTES;
        store.charge(blocks);
        for (long start = from; start < to && best.score > 0; ) {
            Extent extent = Extent.after(slab, start, to, bytes, store);
            if (extent.from < extent.to) {
                CorridorCut cut = through(slab, extent.from, extent.to, bytes, store);
                best = cut != null && cut.score < best.score ? cut : best;
            }
            start = extent.next;
        }
        store.charge(-blocks);
        return best;
    }

    private static CorridorCut atLevel(Slab slab, long start, BlockStore store) {
        try (LevelScan level = new LevelScan(slab, start, store)) {
            level.next();
            return new CorridorCut(start, start, new BitSet(), score(level.weight, start, slab));
        }
    }

    private static double score(int separator, long before, Slab slab) {
        return separator / Math.max(Double.MIN_NORMAL, (double) before * (slab.size() - before));
    }

    /** Whole levels that fit memory, and where to look for the next such. */
    private record Extent(long from, long to, long next) {
        static Extent after(Slab slab, long start, long limit, long bytes, BlockStore store) {
            try (LevelScan level = new LevelScan(slab, start, store)) {
                // The first level may have begun earlier.
                level.next();
                long from = level.end;
                long to = from;
                long needed = 0;
                while (level.next() && level.end <= limit) {
                    // As a rule each node has an edge that leads up to it, besides those that the corridor starts from.
                    needed += (level.end - level.start) * BYTES_PER_EDGE + level.risingEdges * BYTES_PER_NODE;
                    needed += to == from ? (long) level.weight * BYTES_PER_NODE : 0;
                    if (needed > bytes) {
                        return new Extent(from, to, (from + to) / 2);
                    }
                    to = level.end;
                }
                return new Extent(from, to, limit);
            }
        }
    }

    /** Null if the corridor has more nodes than were expected, and than fit. */
    private static @Nullable CorridorCut through(Slab slab, long from, long to, long bytes, BlockStore store) {
        int[] ends = new int[2 * (int) (to - from)];
        IntArrayList sources = new IntArrayList();
        IntArrayList sinks = new IntArrayList();
        try (Run.Reader edge = slab.edges().read(store).seek(from)) {
            for (int at = 0; at < ends.length && edge.next(); at += 2) {
                ends[at] = edge.high(Slab.ENDS);
                ends[at + 1] = edge.low(Slab.ENDS);
            }
            int[] nodes = Subgraph.renumber(ends);
            if ((to - from) * BYTES_PER_EDGE + (long) nodes.length * BYTES_PER_NODE > bytes) {
                return null;
            }
            listEntrances(edge.seek(from), nodes, sources);
            listEntrances(edge.seek(to), nodes, sinks);
            Skeleton graph = Skeleton.ofEdges(nodes.length, IntArrayList.wrap(ends));
            int[] separator = Cuts.between(graph, sources.toIntArray(), sinks.toIntArray(), store.work);
            BitSet isBefore = edgesBefore(graph, ends, sources, separator, store.work);
            return new CorridorCut(from, to, isBefore, score(separator.length, from + isBefore.cardinality(), slab));
        }
    }

    /** Those of the nodes from which edges lead up to the reader's next level. */
    private static void listEntrances(Run.Reader edge, int[] nodes, IntArrayList entrances) {
        boolean more = edge.next();
        for (int level = Slab.level(edge), last = -1; more && Slab.level(edge) == level; more = edge.next()) {
            int node = Slab.isFlat(edge) ? -1 : Arrays.binarySearch(nodes, edge.high(Slab.ENDS));
            if (node > last) {
                entrances.add(node);
                last = node;
            }
        }
    }

    private static BitSet edgesBefore(Skeleton graph, int[] ends, IntArrayList sources, int[] separator, Work work) {
        BreadthFirst search = new BreadthFirst(graph);
        for (int node : separator) {
            search.visit(node, 0, work);
        }
        sources.forEach(source -> search.visit(source, Integer.MAX_VALUE, work));
        BitSet isInside = new BitSet(graph.nodeCount());
        for (int i = separator.length; i < search.count(); i++) {
            isInside.set(search.order()[i]);
        }
        BitSet isBefore = new BitSet(ends.length / 2);
        for (int edge = 0; edge < ends.length / 2; edge++) {
            isBefore.set(edge, isInside.get(ends[2 * edge]) || isInside.get(ends[2 * edge + 1]));
        }
        return isBefore;
    }

    /** Copies each of the corridor's edges to its side. */
    void part(Slab slab, Run.Writer before, Run.Writer after, BlockStore store) {
        try (Run.Reader edge = slab.edges().read(store).seek(from)) {
            for (int i = 0; i < to - from && edge.next(); i++) {
                (isBefore.get(i) ? before : after).copy(edge);
            }
        }
    }
}
