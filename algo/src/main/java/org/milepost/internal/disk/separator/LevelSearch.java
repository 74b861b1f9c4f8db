package org.milepost.internal.disk.separator;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * Puts edges in the order of a {@link Slab}, by the breadth-first search of Munagala and Ranade (1999). The merge that
 * subtracts the last two levels also tells each edge's level, so the edges need no further sort.
 *
 * <p>Components follow one another, each searched from a node on its rim, where levels are narrow. To find the next
 * component, it keeps a bit for each node of a window of numbers that fits the budget.
 */
final class LevelSearch {
    private static final int WINDOW_SHARE_DIVISOR = 8;

    private final BlockStore store;
    private final Lists lists;
    private final Run.Writer edges;
    private final long[] window;
    private int windowStart;
    private int level;

    private LevelSearch(Run input, int field, BlockStore store) {
        this.store = store;
        lists = new Lists(input, field, store);
        edges = new Run.Writer(store, Slab.WIDTH);
        window = store.borrow(store.spareBlocks() / WINDOW_SHARE_DIVISOR);
    }

    /** The skeleton of the edges whose ends are in one field of a run. */
    static Slab of(Run input, int field, BlockStore store) {
        return new LevelSearch(input, field, store).searchAll();
    }

    private Slab searchAll() {
        Run unvisited = lists.nodes();
        while (unvisited.size() > 0) {
            unvisited = subtract(unvisited, searchWindow(unvisited));
        }
        unvisited.delete(store);
        lists.delete();
        store.giveBack(window);
        return new Slab(edges.finishOnDisk(), Slab.Origin.SEARCH);
    }

    /** Searches the components that have a node in the first window, and returns their nodes. */
    private Run searchWindow(Run unvisited) {
        Arrays.fill(window, 0);
        Run.Writer visited = new Run.Writer(store, 1);
        try (Run.Reader node = unvisited.read(store)) {
            node.next();
            windowStart = node.high(0);
            do {
                int bit = node.high(0) - windowStart;
                if ((window[bit / Long.SIZE] >>> bit & 1) == 0) {
                    search(search(node.high(0), null), visited);
                }
            } while (node.next() && isInWindow(node.high(0)));
        }
        return visited.finish();
    }

    private boolean isInWindow(int node) {
        return (node - windowStart) / Long.SIZE < window.length;
    }

    private Run subtract(Run unvisited, Run visited) {
        Run.Writer rest = new Run.Writer(store, 1);
        Run gone = visited;
        if (visited.size() < unvisited.size()) {
            gone = ExternalSort.sort(visited, store);
            try (Run.Reader node = unvisited.read(store);
                    Join isGone = new Join(gone, store)) {
                while (node.next()) {
                    if (!isGone.has(node.high(0))) {
                        rest.copy(node);
                    }
                }
            }
        }
        gone.delete(store);
        unvisited.delete(store);
        return rest.finish();
    }

    /** Returns a node of the last level. Without {@code visited} it records nothing. */
    private int search(int source, Run.@Nullable Writer visited) {
        Run previous = new Run.Writer(store, 1).finish();
        Run current = new Run.Writer(store, 1).add(IntPairs.of(source, 0)).finish();
        int farthest = source;
        while (current.size() > 0) {
            store.work.checkpoint();
            try (Run.Reader node = current.read(store)) {
                while (node.next()) {
                    farthest = node.high(0);
                    if (visited != null) {
                        visit(farthest, visited);
                    }
                }
            }
            Run next = advance(previous, current, visited != null);
            previous.delete(store);
            previous = current;
            current = next;
        }
        previous.delete(store);
        current.delete(store);
        return farthest;
    }

    private void visit(int node, Run.Writer visited) {
        visited.add(IntPairs.of(node, 0));
        if (isInWindow(node)) {
            window[(node - windowStart) / Long.SIZE] |= 1L << (node - windowStart);
        }
    }

    private Run advance(Run previous, Run current, boolean records) {
        Run leaving = lists.leaving(current);
        Run.Writer next = new Run.Writer(store, 1);
        try (Run.Reader arc = leaving.read(store);
                Join inPrevious = new Join(previous, store);
                Join inCurrent = new Join(current, store)) {
            for (int last = -1; arc.next(); last = arc.high(0)) {
                int head = arc.high(0);
                boolean flat = inCurrent.has(head);
                if (flat || inPrevious.has(head)) {
                    if (records && (!flat || head < arc.low(0))) {
                        edges.add(IntPairs.of(level, flat ? 1 : 0)).add(arc.get(0));
                    }
                } else if (head != last) {
                    next.add(IntPairs.of(head, 0));
                }
            }
        }
        level += records ? 1 : 0;
        leaving.delete(store);
        return next.finish();
    }
}
