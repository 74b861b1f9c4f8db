package org.milepost.internal.disk.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;

/**
 * A priority queue of pairs of longs. New pairs go to a heap in half of the spare memory. A full heap is spilled as a
 * sorted run, and when the runs use up the other half for their buffers they are merged into one.
 *
 * <p>N pairs cost O(N/B + N²/M²) transfers. A queue that merges by tiers would cost O(sort(N)), which is better only
 * beyond about M²/B pairs.
 */
public final class ExternalQueue {
    private static final int WIDTH = 2;

    private final BlockStore store;
    private final int maxHeapBlocks;
    private final int maxRuns;
    private final Map<Run.Reader, Run> runs = new HashMap<>();
    private final PriorityQueue<Run.Reader> heads = new PriorityQueue<>(Run.Reader::compareTo);
    private long[] heap;
    private int size;

    /** The pair that {@link #poll} took. */
    public long key;

    public long value;

    public ExternalQueue(BlockStore store) {
        this.store = store;
        maxHeapBlocks = store.spareBlocks() / 2;
        maxRuns = maxHeapBlocks - 2;
        heap = store.borrow(1);
    }

    public void add(long newKey, long newValue) {
        if (WIDTH * size == heap.length) {
            makeRoom();
        }
        heap[WIDTH * size] = newKey;
        heap[WIDTH * size + 1] = newValue;
        for (int at = size++; at > 0 && isLess(at, (at - 1) / 2); at = (at - 1) / 2) {
            ExternalSort.swap(heap, at, (at - 1) / 2, WIDTH);
        }
    }

    /** The heap starts small, since most searches never fill it. */
    private void makeRoom() {
        int blocks = heap.length / store.blockLongs;
        if (2 * blocks <= maxHeapBlocks) {
            store.charge(blocks);
            heap = Arrays.copyOf(heap, 2 * heap.length);
            return;
        }
        if (runs.size() == maxRuns) {
            Run merged = ExternalSort.drain(heads, WIDTH, store);
            List.copyOf(runs.keySet()).forEach(this::retire);
            open(merged);
        }
        ExternalSort.sortInMemory(heap, size, WIDTH, store.work);
        open(ExternalSort.write(heap, size, WIDTH, store, false));
        size = 0;
    }

    private void open(Run run) {
        Run.Reader reader = run.read(store);
        runs.put(reader, run);
        advance(reader);
    }

    private void advance(Run.Reader reader) {
        if (reader.next()) {
            heads.add(reader);
        } else {
            retire(reader);
        }
    }

    private void retire(Run.Reader reader) {
        reader.close();
        Objects.requireNonNull(runs.remove(reader)).delete(store);
    }

    /** Takes a pair of least key, unless the queue is empty. */
    public boolean poll() {
        Run.Reader spilled = heads.peek();
        if (spilled != null && (size == 0 || spilled.get(0) < heap[0])) {
            key = spilled.get(0);
            value = spilled.get(1);
            advance(heads.remove());
            return true;
        }
        if (size == 0) {
            return false;
        }
        key = heap[0];
        value = heap[1];
        ExternalSort.swap(heap, 0, --size, WIDTH);
        for (int at = 0, child = 1; child < size; at = child, child = 2 * at + 1) {
            child += child + 1 < size && isLess(child + 1, child) ? 1 : 0;
            if (!isLess(child, at)) {
                break;
            }
            ExternalSort.swap(heap, at, child, WIDTH);
        }
        return true;
    }

    private boolean isLess(int first, int second) {
        return ExternalSort.compare(heap, first, second, WIDTH) < 0;
    }
}
