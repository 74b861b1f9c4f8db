package org.milepost.internal.disk.bfs;

import it.unimi.dsi.fastutil.ints.IntList;
import org.milepost.internal.disk.lists.Cursor;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * Breadth-first searches from the members of one cluster of an undirected graph, which advance together over one
 * {@link HotPool}. A level's record is as in {@link Levels}, then the mask of the searches that reach the node now.
 *
 * <p>Two sources are at most c − 1 hops apart, and so are two nodes of any cluster. Every search has therefore used
 * every list of a cluster within 2(c − 1) rounds of its loading, and no cluster is loaded twice.
 */
final class Lockstep {
    static final int SEARCHES = 2;
    private static final int WIDTH = 3;

    final HotPool pool;
    private final BlockStore store;
    private Run previous;
    private Run current;
    private int depth;

    /** The sources rise, and the i-th has the i-th bit. */
    Lockstep(Clusters clusters, long address, IntList sources, BlockStore store) {
        this.store = store;
        pool = new HotPool(clusters, 2 * (clusters.span() - 1), store);
        previous = new Run.Writer(store, WIDTH).finish();
        Run.Writer first = new Run.Writer(store, WIDTH);
        for (int bit = 0; bit < sources.size(); bit++) {
            first.add(IntPairs.of(sources.getInt(bit), 0)).add(address).add(1L << bit);
        }
        current = first.finish();
    }

    Run current() {
        return current;
    }

    int depth() {
        return depth;
    }

    /** Returns whether any search reaches another node. */
    boolean advance() {
        store.work.checkpoint();
        Run.Writer neighbors = new Run.Writer(store, WIDTH);
        pool.forEachArc(
                current,
                (tail, head, headAddress) ->
                        neighbors.add(IntPairs.of(head, 0)).add(headAddress).add(tail.get(SEARCHES)));
        Run next = subtractLastTwoLevels(ExternalSort.sort(neighbors.finish(), store));
        previous.delete(store);
        previous = current;
        current = next;
        depth++;
        return next.size() > 0;
    }

    private Run subtractLastTwoLevels(Run sorted) {
        Run.Writer next = new Run.Writer(store, WIDTH);
        try (Cursor candidate = new Cursor(sorted, store);
                Join inCurrent = new Join(current, store);
                Join inPrevious = new Join(previous, store)) {
            while (candidate.more()) {
                long key = candidate.get(Levels.NODE_AND_PARENT);
                long address = candidate.get(Levels.PAYLOAD);
                long arriving = 0;
                for (; candidate.isAt(key); candidate.advance()) {
                    arriving |= candidate.get(SEARCHES);
                }
                int node = IntPairs.major(key);
                arriving &= ~(searchesAt(node, inCurrent) | searchesAt(node, inPrevious));
                if (arriving != 0) {
                    next.add(key).add(address).add(arriving);
                }
            }
        }
        return next.finish();
    }

    private static long searchesAt(int node, Join level) {
        return level.has(node) ? level.reader.get(SEARCHES) : 0;
    }

    void delete() {
        previous.delete(store);
        current.delete(store);
        pool.delete();
    }
}
