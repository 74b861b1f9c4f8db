package org.milepost.internal.disk.forest;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;

/**
 * A minimum spanning forest by Borůvka's contraction (1926) in superphases, wholly on disk (Arge, Brodal and Toma, 2004).
 *
 * <p>A superphase extracts each node's r {@link LightestArcs}, runs log r {@link BoruvkaPhase}s on those alone, and only
 * then rewrites the full file. That leaves about one node in r, so the next can afford to extract more. Once at most
 * m/B nodes remain, a seek for each costs no more than a scan, and {@link Prim} finishes.
 *
 * <p>O(sort(m) log log(nB/m)) transfers, and no memory but the budget. {@link Superphases} is faster where 40 bytes a
 * node fit the heap.
 */
public final class Boruvka {
    /** One in so many blocks of the budget is left for the runs' lists of blocks, which the store does not count. */
    private static final int BOOKKEEPING_SHARE = 8;

    private final BlockStore store;
    private final Run.Writer forest;
    private final @Nullable Members members;
    private int rewrites;

    /** {@code members}, if given, end up grouped by component. */
    Boruvka(@Nullable Members members, BlockStore store) {
        this.store = store;
        this.members = members;
        forest = new Run.Writer(store, 2);
    }

    /** The weight and index of each edge of the forest, sorted. */
    public static Run forest(DiskGraph graph, BlockStore store) {
        store.work.phase("contracting", 0);
        int bookkeeping = store.spareBlocks() / BOOKKEEPING_SHARE;
        store.charge(bookkeeping);
        Run forest = new Boruvka(null, store).span(Arcs.of(graph, store));
        store.charge(-bookkeeping);
        return forest;
    }

    /**
     * The weight and id of each edge of the forest, sorted. Keeps the input, and needs 16 spare blocks.
     *
     * @param edges in any order and direction: a pair of nodes, a weight below {@code Long.MAX_VALUE}, and an id that no
     *     edge with other ends has
     */
    public static Run forest(Run edges, BlockStore store) {
        return new Boruvka(null, store).span(Arcs.bothWays(edges, store));
    }

    /** Deletes the arcs, which must go both ways. */
    Run span(Arcs all) {
        long arcBlocks = all.run().size() * Arcs.WIDTH / store.blockLongs;
        Arcs arcs = all;
        for (; arcs.tails() > arcBlocks; rewrites++) {
            Run groups = superphase(arcs, arcsPerNode(rewrites));
            arcs = arcs.contracted(groups, store);
            report(groups);
        }
        Run.Writer trees = new Run.Writer(store, 1);
        Prim.grow(arcs, forest, trees::add, store);
        report(ExternalSort.sort(trees.finish(), store));
        return ExternalSort.sort(forest.finish(), store);
    }

    /** How often the full file was contracted. */
    int rewrites() {
        return rewrites;
    }

    /** The root of N, where N = 2^(1.5^i) is about the factor by which the nodes have shrunk before superphase i. */
    static int arcsPerNode(int superphase) {
        return (int) Math.ceil(Math.sqrt(Math.pow(2, Math.pow(1.5, superphase))));
    }

    /** Returns sorted pairs of a node and its group. */
    private Run superphase(Arcs arcs, int perNode) {
        Members groups = new Members(arcs.run(), store);
        Arcs extracted = LightestArcs.of(arcs, perNode, store);
        for (int size = 1; size < perNode; size *= 2) {
            Run merged = BoruvkaPhase.merge(extracted, forest, store);
            groups.follow(merged);
            if (2 * size < perNode) {
                extracted = extracted.contracted(merged, store);
            }
            merged.delete(store);
        }
        extracted.run().delete(store);
        return groups.finish();
    }

    private void report(Run groups) {
        if (members != null) {
            members.follow(groups);
        }
        groups.delete(store);
    }
}
