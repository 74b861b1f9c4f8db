package org.milepost.internal.disk.separator;

import java.util.Arrays;
import java.util.function.LongToIntFunction;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * The adjacency lists of a skeleton on disk. It finds a list by the first tail of each block, and keeps as many
 * blocks as fit half the spare memory, which spares a search of a small slab all its seeks.
 */
final class Lists {
    /** What a search needs for its buffers and to sort. */
    private static final int SEARCH_BLOCKS = 16;

    /** Tail and head, sorted, with each edge both ways. */
    private final Run arcs;

    private final int[] blockToFirstTail;
    private final long[] firstArcs;
    private final BlockStore store;

    /** Of the edges whose ends are in one field of a run, without their directions, loops and repeats. */
    Lists(Run edges, int field, BlockStore store) {
        this.store = store;
        Run.Writer both = new Run.Writer(store, 1);
        try (Run.Reader edge = edges.read(store)) {
            while (edge.next()) {
                if (edge.high(field) != edge.low(field)) {
                    both.add(edge.get(field)).add(IntPairs.of(edge.low(field), edge.high(field)));
                }
            }
        }
        arcs = distinct(both.finish(), store);
        blockToFirstTail = new int[(int) ((arcs.size() + store.blockLongs - 1) / store.blockLongs)];
        firstArcs =
                store.borrow(Math.min(blockToFirstTail.length, Math.max(0, store.spareBlocks() - SEARCH_BLOCKS) / 2));
        try (Run.Reader arc = arcs.read(store)) {
            for (int at = 0; at < firstArcs.length && arc.next(); at++) {
                firstArcs[at] = arc.get(0);
            }
            Arrays.setAll(blockToFirstTail, block -> IntPairs.major(arc((long) block * store.blockLongs, arc)));
        }
    }

    private long arc(long index, Run.Reader reader) {
        if (index < firstArcs.length) {
            return firstArcs[(int) index];
        }
        reader.seek(index).next();
        return reader.get(0);
    }

    /** Sorts records of one field, drops their repeats, and deletes the input. */
    static Run distinct(Run input, BlockStore store) {
        Run sorted = ExternalSort.sort(input, store);
        Run.Writer distinct = new Run.Writer(store, 1);
        try (Run.Reader record = sorted.read(store)) {
            for (long last = -1; record.next(); last = record.get(0)) {
                if (record.get(0) != last) {
                    distinct.copy(record);
                }
            }
        }
        sorted.delete(store);
        return distinct.finish();
    }

    /** Sorted, each in the high half of a record. */
    Run nodes() {
        Run.Writer nodes = new Run.Writer(store, 1);
        try (Run.Reader arc = arcs.read(store)) {
            for (int last = -1; arc.next(); last = arc.high(0)) {
                if (arc.high(0) != last) {
                    nodes.add(IntPairs.of(arc.high(0), 0));
                }
            }
        }
        return nodes.finish();
    }

    /** Head and tail of each arc that leaves the nodes, sorted. */
    Run leaving(Run nodes) {
        Run.Writer leaving = new Run.Writer(store, 1);
        try (Run.Reader node = nodes.read(store);
                Run.Reader arc = arcs.read(store)) {
            while (node.next()) {
                int tail = node.high(0);
                for (long at = firstArc(tail, arc); at < arcs.size() && IntPairs.major(arc(at, arc)) == tail; at++) {
                    leaving.add(IntPairs.of(IntPairs.minor(arc(at, arc)), tail));
                }
            }
        }
        return ExternalSort.sort(leaving.finish(), store);
    }

    private long firstArc(int tail, Run.Reader arc) {
        long block = Math.max(0, firstAtLeast(tail, 0, blockToFirstTail.length, at -> blockToFirstTail[(int) at]) - 1);
        long from = block * store.blockLongs;
        return firstAtLeast(
                tail, from, Math.min(arcs.size(), from + store.blockLongs), at -> IntPairs.major(arc(at, arc)));
    }

    private static long firstAtLeast(int key, long from, long to, LongToIntFunction keyAt) {
        long low = from;
        for (long high = to; low < high; ) {
            long middle = (low + high) >>> 1;
            if (keyAt.applyAsInt(middle) < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void delete() {
        arcs.delete(store);
        store.giveBack(firstArcs);
    }
}
