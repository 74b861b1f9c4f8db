package org.milepost.internal.disk.lists;

import java.util.function.IntPredicate;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * Walks around each tree of a forest, down and up every edge (Tarjan and Vishkin, 1985).
 *
 * <p>The arc that follows (u, v) is the one after (v, u) in the cyclic list of v's arcs. That makes one cycle of each
 * tree, which {@link ListRanking} puts in order: O(sort(n)) transfers.
 */
public final class EulerTours {
    /** The fields of a step: its tour, the number of steps before it there, and its tail and head as a pair. */
    public static final int TOUR = 0;

    public static final int POSITION = 1;
    public static final int ARC = 2;
    public static final int WIDTH = 3;

    private EulerTours() {}

    /**
     * Returns the steps, sorted. A tour starts anywhere in its tree, and has an arbitrary number.
     *
     * @param edges of a forest, each once and in any order, with both ends as a pair in the first field; deleted
     */
    public static Run of(Run edges, BlockStore store) {
        Run ranks = ListRanking.rank(links(bothWays(edges, store), store), store);
        Run.Writer steps = new Run.Writer(store, WIDTH);
        try (Cursor arc = new Cursor(ranks, store)) {
            for (; arc.more(); arc.advance()) {
                steps.add(arc.get(ListRanking.LIST))
                        .add(arc.get(ListRanking.RANK))
                        .add(arc.get(ListRanking.ID));
            }
        }
        return ExternalSort.sort(steps.finish(), store);
    }

    /**
     * As {@link #of}, but each tour starts at its tree's root, which is also its number. The root is the least node
     * that {@code isPreferred}, or else the least node. Of an edge's two arcs, the earlier one leads to the child.
     */
    public static Run rooted(Run edges, IntPredicate isPreferred, BlockStore store) {
        Run tours = of(edges, store);
        Run.Writer rotated = new Run.Writer(store, WIDTH);
        try (Run.Reader again = tours.read(store);
                Cursor step = new Cursor(tours, store)) {
            for (long first = 0, length; step.more(); first += length) {
                long best = Long.MAX_VALUE;
                long start = 0;
                length = 0;
                for (long tour = step.get(TOUR); step.isAt(tour); step.advance(), length++) {
                    int node = step.reader.high(ARC);
                    long priority = IntPairs.of(isPreferred.test(node) ? 0 : 1, node);
                    if (priority < best) {
                        best = priority;
                        start = length;
                    }
                }
                for (long position = 0; position < length; position++) {
                    again.seek(first + (start + position) % length).next();
                    rotated.add(IntPairs.minor(best)).add(position).add(again.get(ARC));
                }
            }
        }
        return ExternalSort.sort(rotated.finish(), store);
    }

    private static Run bothWays(Run edges, BlockStore store) {
        Run.Writer arcs = new Run.Writer(store, 1);
        try (Cursor edge = new Cursor(edges, store)) {
            for (; edge.more(); edge.advance()) {
                arcs.add(edge.get(0)).add(opposite(edge.get(0)));
            }
        }
        return ExternalSort.sort(arcs.finish(), store);
    }

    private static Run links(Run sortedArcs, BlockStore store) {
        Run.Writer links = new Run.Writer(store, ListRanking.WIDTH);
        try (Cursor arcs = new Cursor(sortedArcs, store)) {
            for (long firstOfNode = arcs.get(0); arcs.more(); ) {
                long arc = arcs.get(0);
                arcs.advance();
                boolean isLast = !arcs.more() || arcs.reader.high(0) != IntPairs.major(arc);
                links.add(opposite(arc)).add(isLast ? firstOfNode : arcs.get(0)).add(1);
                firstOfNode = isLast ? arcs.get(0) : firstOfNode;
            }
        }
        return links.finish();
    }

    private static long opposite(long arc) {
        return Long.rotateLeft(arc, Integer.SIZE);
    }
}
