package org.milepost.internal.disk.separator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/**
 * The slabs that need no further cut on disk, because they fit memory or are regions already. They wait until all are
 * known, since only then can one sort tell which nodes they share.
 */
final class Pieces {
    /** The buffers that are open while a piece is in memory. */
    private static final int BUFFERS = 6;

    private final Limits limits;
    private final Steps steps;
    private final BlockStore store;
    private final int memoryBlocks;
    private final Run.Writer edges;
    /** For each piece its numbers of nodes and edges. */
    private final Run.Writer sizes;
    /** Node and piece. */
    private final Run.Writer members;

    private int count;

    Pieces(Limits limits, Steps steps, BlockStore store) {
        this.steps = steps;
        this.limits = limits;
        this.store = store;
        memoryBlocks = store.spareBlocks() - BUFFERS;
        edges = new Run.Writer(store, Slab.WIDTH);
        sizes = new Run.Writer(store, 2);
        members = new Run.Writer(store, 1);
    }

    private long memoryBytes() {
        return (long) memoryBlocks * store.blockLongs * Long.BYTES;
    }

    private static long bytesToCut(long nodeCount, long edgeCount) {
        return PieceDivision.BYTES_PER_NODE * nodeCount + PieceDivision.BYTES_PER_EDGE * edgeCount;
    }

    /** About the size of a piece of a mesh. */
    long typicalEdges() {
        return 2 * Math.max(limits.nodes(), memoryBytes() / bytesToCut(1, 2));
    }

    long regionEdges() {
        return limits.edges();
    }

    /** Copies the slab, if it is small enough. */
    boolean take(Slab slab) {
        if (slab.size() > limits.edges() && bytesToCut(0, slab.size()) > memoryBytes()) {
            return false;
        }
        Run nodes = slab.nodes(store);
        boolean isSmall =
                limits.allow(nodes.size(), slab.size()) || bytesToCut(nodes.size(), slab.size()) <= memoryBytes();
        if (isSmall) {
            try (Run.Reader node = nodes.read(store);
                    Run.Reader edge = slab.edges().read(store)) {
                while (node.next()) {
                    members.add(IntPairs.of(node.high(0), count));
                }
                while (edge.next()) {
                    edges.copy(edge);
                }
            }
            sizes.add(nodes.size()).add(slab.size());
            count++;
            store.work.advance(slab.size());
        }
        nodes.delete(store);
        return isSmall;
    }

    /** Cuts each piece into regions. */
    Regions divide() {
        Run allEdges = edges.finishOnDisk();
        Run allSizes = sizes.finishOnDisk();
        Run shared = sharedNodes();
        store.work.phase("cutting regions", allEdges.size());
        Regions regions = new Regions(limits, store);
        try (Run.Reader size = allSizes.read(store);
                Run.Reader edge = allEdges.read(store);
                Join sharing = new Join(shared, store)) {
            for (int piece = 0; size.next(); piece++) {
                if (bytesToCut(size.get(0), size.get(1)) <= memoryBytes()) {
                    store.charge(memoryBlocks);
                    divideInMemory(piece, (int) size.get(1), edge, sharing, regions);
                    store.charge(-memoryBlocks);
                } else {
                    regions.open(size.get(0), size.get(1), forEachShared(piece, sharing, node -> {}));
                    for (long i = 0; i < size.get(1) && edge.next(); i++) {
                        regions.add(edge.high(Slab.ENDS), edge.low(Slab.ENDS));
                    }
                }
                store.work.advance(size.get(1));
            }
        }
        List.of(allEdges, allSizes, shared).forEach(run -> run.delete(store));
        return regions;
    }

    /** Piece and node, sorted, for the nodes of several pieces. */
    private Run sharedNodes() {
        Run byNode = ExternalSort.sort(members.finish(), store);
        Run.Writer shared = new Run.Writer(store, 1);
        try (Run.Reader member = byNode.read(store)) {
            for (long last = -1; member.next(); last = member.get(0)) {
                int node = member.high(0);
                if (IntPairs.major(last) == node) {
                    shared.add(IntPairs.of(IntPairs.minor(last), node)).add(IntPairs.of(member.low(0), node));
                }
            }
        }
        byNode.delete(store);
        return Lists.distinct(shared.finish(), store);
    }

    /** Returns their number. */
    private static int forEachShared(int piece, Join sharing, IntConsumer action) {
        int found = 0;
        for (boolean more = sharing.has(piece); more; found++) {
            action.accept(sharing.reader.low(0));
            more = sharing.reader.next() && sharing.reader.high(0) == piece;
        }
        return found;
    }

    /** Tree cycles have a bound, and flows have none but usually cut fewer nodes. */
    private PieceDivision betterDivision(Piece piece, BitSet isShared, Work work) {
        int[] parts = piece.partsByCycles(limits.nodes(), work);
        PieceDivision byFlows = new PieceDivision(piece.graph(), isShared, any -> 0, limits, work);
        if (parts == null) {
            return byFlows;
        }
        steps.cycleCuts++;
        PieceDivision byCycles = new PieceDivision(piece.graph(), isShared, edge -> parts[edge], limits, work);
        return byCycles.boundaryNodes() <= byFlows.boundaryNodes() ? byCycles : byFlows;
    }

    private void divideInMemory(int number, int edgeCount, Run.Reader edge, Join sharing, Regions regions) {
        Piece piece = Piece.read(edge, edgeCount);
        int[] nodes = piece.graph().nodes();
        BitSet isShared = new BitSet(nodes.length);
        forEachShared(number, sharing, node -> isShared.set(Arrays.binarySearch(nodes, node)));
        // The store has reserved this memory already. The cutters may not reserve it again, nor more.
        try (Work work = new Work(new MemoryBudget(memoryBytes()), 1, store.work::checkpoint)) {
            PieceDivision division = betterDivision(piece, isShared, work);
            for (int i = 0; i < division.regionCount(); i++) {
                Subgraph region = division.region(i);
                regions.open(region.nodes().length, region.edgeCount(), division.boundaryNodes(region));
                for (int at = 0; at < region.ends().length; at += 2) {
                    regions.add(nodes[region.nodes()[region.ends()[at]]], nodes[region.nodes()[region.ends()[at + 1]]]);
                }
            }
        }
    }
}
