package org.milepost.internal.disk.allpairs;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.allpairs.TournamentTrees.Entry;
import org.milepost.internal.disk.allpairs.TournamentTrees.Shape;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.TooLargeException;

/**
 * The queues of many Dijkstra searches on an undirected graph, which settle each node once without remembering it
 * (Kumar and Schwabe, 1996).
 *
 * <p>When u offers a key k to its neighbour v, then v is settled at k or before, and offers u a key in return. A second
 * queue cancels that offer by deleting u twice: before the nodes of key k are settled, for a v that came earlier, and
 * after them, for a v among them. So that an offer always exceeds the key of its maker, a key is a distance and the
 * number of latest steps that added nothing to it.
 */
final class Frontiers implements AutoCloseable {
    private static final Comparator<Entry> BY_KEY =
            Comparator.comparingLong(Entry::key).thenComparingInt(Entry::rank);

    private final DiskGraph graph;
    private final int arcs;
    private final BlockStore store;
    private final TournamentTrees offers;
    /** The id of a deletion before is the arc of its offer. That of a deletion after comes past all arcs. */
    private final TournamentTrees deletions;

    private long steps;

    /** Takes up to half of the spare memory. {@code otherBytes} is what the caller needs of the disk. */
    Frontiers(DiskGraph graph, int searches, double otherBytes, BlockStore store) {
        if (graph.arcs.size() > Integer.MAX_VALUE / 2) {
            throw new TooLargeException(
                    "The method 'concurrent' takes at most " + Integer.MAX_VALUE / 4 + " relationships.",
                    "Use method: 'regions'.");
        }
        this.graph = graph;
        this.store = store;
        arcs = (int) graph.arcs.size();
        int capacity = Math.max(2, TreeNode.capacityOf(store.blockLongs / treesPerBlock(searches)));
        Shape ofOffers = new Shape(searches, graph.nodeCount(), capacity, true);
        Shape ofDeletions = new Shape(searches, 2 * arcs, capacity, false);
        requireDisk(ofOffers.bytes() + ofDeletions.bytes() + otherBytes, searches);
        int blocks = store.spareBlocks() / 4;
        offers = new TournamentTrees(ofOffers, blocks, store);
        deletions = new TournamentTrees(ofDeletions, blocks, store);
    }

    /** More trees a block make a round's pass over the roots cheaper, and each signal dearer. This evens the two. */
    private int treesPerBlock(int searches) {
        double nodes = Math.max(2, graph.nodeCount());
        double log = Math.log(nodes) / Math.log(2);
        double even = 2 * Math.sqrt(store.blockLongs / 2.0 * nodes / (Math.max(nodes, arcs) * log));
        return (int) Math.max(1, Math.min(searches, even));
    }

    private void requireDisk(double bytes, int searches) {
        long addressable = (long) Integer.MAX_VALUE * store.blockLongs * Long.BYTES;
        long allowed = Math.min(addressable, ScratchFile.freeSpace(store.work) / 2);
        if (bytes > allowed) {
            throw new TooLargeException(
                    "The method 'concurrent' may need " + Bytes.describe((long) bytes) + " of disk for " + searches
                            + " sources, and can use " + Bytes.describe(allowed) + ".",
                    "Ask among fewer nodes, or use method: 'regions'.");
        }
    }

    void start(int search, int source) {
        store.work.tick(steps++);
        offers.update(search, new Entry(Records.key(0), 0, source));
    }

    /** The arc leads from a node that the search has just settled to the node that the entry names. */
    void offer(int search, Entry entry, int arc) {
        store.work.tick(steps++);
        offers.update(search, entry);
        deletions.update(search, new Entry(entry.key(), entry.rank(), arc));
        deletions.update(search, new Entry(entry.key(), entry.rank(), arcs + arc));
    }

    /** The search's next node, or null at its end. The node's offers must be made before the next call. */
    @Nullable
    Entry settle(int search) {
        while (!offers.isEmpty(search)) {
            store.work.tick(steps++);
            if (deletions.isEmpty(search) || !isDue(deletions.least(search), offers.least(search))) {
                return offers.takeLeast(search);
            }
            offers.delete(search, tail(deletions.takeLeast(search).id() % arcs));
        }
        return null;
    }

    private boolean isDue(Entry deletion, Entry offer) {
        int order = BY_KEY.compare(deletion, offer);
        return order < 0 || (order == 0 && deletion.id() < arcs);
    }

    private int tail(int arc) {
        int low = 0;
        for (int high = graph.nodeCount(); high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (graph.firstArc(middle) <= arc) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public void close() {
        offers.close();
        deletions.close();
    }
}
