package org.milepost.internal.disk.separator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Run;

/**
 * Divides a graph on disk into regions, by the multiway separator of Arge, Brodal and Toma (2004).
 *
 * <ol>
 *   <li>A breadth-first search of the skeleton is cut into slabs at light levels ({@link LevelCuts}).
 *   <li>A small slab is cut again in the same way. A shallow one is cut across, along tree cycles if it can be embedded ({@link CycleCut})
 *       within the budget, and otherwise by levels grown anew inside it.
 *   <li>What fits memory is cut by flows ({@link PieceDivision}).
 * </ol>
 *
 * <p>Any graph is divided correctly. A mesh or a road network of n nodes gets O(n/R) regions of at most R nodes, with
 * O(√R) boundary nodes each. The source proves that for all planar graphs of bounded degree, but is given their
 * embedding, and new levels have no such guarantee. The cuts move O(sort(n)) blocks, and each search seeks once a node.
 */
public final class MultiwaySeparator {
    final Steps steps = new Steps();
    private final BlockStore store;

    MultiwaySeparator(BlockStore store) {
        this.store = store;
    }

    /** Each region has at most {@code regionSize} nodes, which must be at least 2. */
    public static Division divide(DiskGraph graph, int regionSize, BlockStore store) {
        return new MultiwaySeparator(store).divide(graph, regionSize);
    }

    Division divide(DiskGraph graph, int regionSize) {
        if (regionSize < 2) {
            throw new IllegalArgumentException("A region of " + regionSize + " nodes holds no arc");
        }
        store.work.phase("growing levels", 0);
        Slab whole = search(graph.arcs, DiskGraph.TAIL_AND_HEAD);
        Pieces pieces = new Pieces(Limits.of(regionSize, whole.size(), graph.arcs.size()), steps, store);
        cutIntoPieces(whole, pieces);
        return pieces.divide().finish(graph);
    }

    private Slab search(Run edges, int field) {
        long before = store.reads() + store.writes();
        Slab slab = LevelSearch.of(edges, field, store);
        steps.searches++;
        steps.searchTransfers += store.reads() + store.writes() - before;
        return slab;
    }

    private void cutIntoPieces(Slab whole, Pieces pieces) {
        store.work.phase("cutting at levels", whole.size());
        Deque<Slab> pending = new ArrayDeque<>();
        if (whole.size() > 0) {
            pending.push(whole);
        }
        while (!pending.isEmpty()) {
            Slab slab = pending.pop();
            if (!pieces.take(slab)) {
                if (slab.origin() == Slab.Origin.SHALLOW) {
                    pending.push(search(slab.edges(), Slab.ENDS));
                } else {
                    steps.levelCuts++;
                    List<Slab> parts = LevelCuts.cut(slab, ways(slab, pieces), pieces.typicalEdges(), store);
                    // In their order, so that neighbouring regions get near numbers.
                    for (int i = parts.size() - 1; i >= 0; i--) {
                        pending.push(parts.get(i));
                    }
                }
            }
            slab.edges().delete(store);
        }
    }

    /** The source's (M/B²)^(1/4) slabs at a time, but none smaller than a region. */
    private int ways(Slab slab, Pieces pieces) {
        double recordsPerBlock = (double) store.blockLongs / Slab.WIDTH;
        long ways = (long) Math.pow(store.spareBlocks() / recordsPerBlock, 0.25);
        return (int) Math.max(2, Math.min(ways, slab.size() / pieces.regionEdges()));
    }
}
