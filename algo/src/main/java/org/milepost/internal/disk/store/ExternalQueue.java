package org.milepost.internal.disk.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A priority queue of records, ordered by their fields in turn: an array heap (Brengel, Crauser, Ferragina and Meyer,
 * 1999).
 *
 * <p>New records go to a heap in half of the queue's memory. A full heap is spilled as a sorted run of tier 0, and the
 * other half holds a block of each run. When no block is left, the runs of the lowest tier become one of the next tier.
 * With k such blocks, t tiers take about (k + t choose t) heaps, and a record is rewritten once a tier. So N records
 * cost O(sort(N)) transfers, as long as t is at most √k.
 */
public final class ExternalQueue implements AutoCloseable {
    /** A heap, three runs, and the output of their merge. */
    public static final int MIN_BLOCKS = 6;

    private final BlockStore store;
    private final int width;
    private final int maxHeapBlocks;
    private final int maxRuns;
    /** Oldest first, so tiers never rise along the list. */
    private final List<Spill> spills = new ArrayList<>();

    private final PriorityQueue<Spill> heads = new PriorityQueue<>((a, b) -> a.reader.compareRecords(b.reader));
    private final long[] least;
    private long[] heap;
    private int size;
    private boolean leastIsSpilled;

    /** The first field of the record that {@link #peek} or {@link #poll} found. */
    public long key;

    /** Its last field. */
    public long value;

    private record Spill(Run run, Run.Reader reader, int tier) {}

    /** For pairs, in all the memory that is spare now. */
    public ExternalQueue(BlockStore store) {
        this(store, 2, store.spareBlocks());
    }

    /** Borrows up to {@code blocks} as it grows, so the caller must leave that many spare whenever it adds. */
    public ExternalQueue(BlockStore store, int width, int blocks) {
        int recordBlocks = (width - 1) / store.blockLongs + 1;
        if (blocks < MIN_BLOCKS * recordBlocks) {
            throw new IllegalStateException("A queue of width " + width + " does not fit " + blocks + " blocks");
        }
        this.store = store;
        this.width = width;
        maxHeapBlocks = (blocks - 1) / 2;
        maxRuns = blocks - 1 - maxHeapBlocks;
        least = new long[width];
        heap = store.borrow(recordBlocks);
    }

    public void add(long newKey, long newValue) {
        int at = append(2);
        heap[at] = newKey;
        heap[at + 1] = newValue;
        siftUp();
    }

    public void add(long... fields) {
        int at = append(fields.length);
        System.arraycopy(fields, 0, heap, at, width);
        siftUp();
    }

    /** Finds the least record, unless the queue is empty. */
    public boolean peek() {
        Spill spill = heads.peek();
        leastIsSpilled = spill != null && (size == 0 || isBelowHeap(spill.reader));
        if (spill != null && leastIsSpilled) {
            for (int field = 0; field < width; field++) {
                least[field] = spill.reader.get(field);
            }
        } else if (size > 0) {
            System.arraycopy(heap, 0, least, 0, width);
        } else {
            return false;
        }
        key = least[0];
        value = least[width - 1];
        return true;
    }

    /** Takes the least record, unless the queue is empty. */
    public boolean poll() {
        if (!peek()) {
            return false;
        }
        if (leastIsSpilled) {
            advance(heads.remove());
        } else {
            ExternalSort.swap(heap, 0, --size, width);
            siftDown();
        }
        return true;
    }

    /** A field of the record that {@link #peek} or {@link #poll} found. */
    public long get(int field) {
        return least[field];
    }

    /** Gives back the memory and the disk. */
    @Override
    public void close() {
        heads.clear();
        List.copyOf(spills).forEach(this::retire);
        store.giveBack(heap);
        heap = new long[0];
        size = 0;
    }

    private int append(int fields) {
        if (fields != width) {
            throw new IllegalArgumentException(fields + " fields for a queue of width " + width);
        }
        if (heap.length - width * size < width) {
            makeRoom();
        }
        return width * size++;
    }

    /** The heap starts small, since most searches never fill it. */
    private void makeRoom() {
        int blocks = heap.length / store.blockLongs;
        if (2 * blocks <= maxHeapBlocks) {
            store.charge(blocks);
            heap = Arrays.copyOf(heap, 2 * heap.length);
            return;
        }
        if (spills.size() == maxRuns) {
            mergeLowestTier();
        }
        ExternalSort.sortInMemory(heap, size, width, store.work);
        open(ExternalSort.write(heap, size, width, store, false), 0);
        size = 0;
    }

    /** A run that is alone in the lowest tier joins the merge of the next. */
    private void mergeLowestTier() {
        int tier = spills.get(spills.size() - 2).tier;
        List<Spill> lowest = spills.stream().filter(spill -> spill.tier <= tier).toList();
        heads.removeIf(spill -> spill.tier <= tier);
        PriorityQueue<Run.Reader> readers = new PriorityQueue<>(Run.Reader::compareRecords);
        lowest.forEach(spill -> readers.add(spill.reader));
        Run merged = ExternalSort.drain(readers, width, store);
        lowest.forEach(this::retire);
        open(merged, tier + 1);
    }

    private void open(Run run, int tier) {
        Spill spill = new Spill(run, run.read(store), tier);
        spills.add(spill);
        advance(spill);
    }

    private void advance(Spill spill) {
        if (spill.reader.next()) {
            heads.add(spill);
        } else {
            retire(spill);
        }
    }

    private void retire(Spill spill) {
        spills.remove(spill);
        spill.reader.close();
        spill.run.delete(store);
    }

    private boolean isBelowHeap(Run.Reader reader) {
        int field = 0;
        while (field < width - 1 && reader.get(field) == heap[field]) {
            field++;
        }
        return reader.get(field) < heap[field];
    }

    private void siftUp() {
        for (int at = size - 1; at > 0 && isLess(at, (at - 1) / 2); at = (at - 1) / 2) {
            ExternalSort.swap(heap, at, (at - 1) / 2, width);
        }
    }

    private void siftDown() {
        for (int at = 0; at < size / 2; ) {
            int child = 2 * at + 1;
            child += child + 1 < size && isLess(child + 1, child) ? 1 : 0;
            if (!isLess(child, at)) {
                break;
            }
            ExternalSort.swap(heap, at, child, width);
            at = child;
        }
    }

    private boolean isLess(int first, int second) {
        return ExternalSort.compare(heap, first, second, width) < 0;
    }
}
