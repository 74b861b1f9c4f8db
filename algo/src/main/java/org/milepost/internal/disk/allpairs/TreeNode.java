package org.milepost.internal.disk.allpairs;

import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.graph.IntPairs;

/**
 * The layout of one node of a tournament tree: its entries, its bound, and its buffer of signals. Each of these is a key
 * and a tag, whose low half is an id. All zeros are an empty node without a bound.
 *
 * @param capacity of the entries, and of the buffer
 */
record TreeNode(Pages longs, long start, int capacity) {
    /** The key of the bound of a node that has nothing below it. */
    static final long UNBOUNDED = Long.MAX_VALUE;

    private static final int ENTRY_COUNT = 0;
    private static final int SIGNAL_COUNT = 1;
    private static final int BOUND_KEY = 2;
    private static final int BOUND_TAG = 3;
    private static final int HEADER = 4;

    static int longsFor(int capacity) {
        return HEADER + 4 * capacity;
    }

    static int capacityOf(int longs) {
        return (longs - HEADER) / 4;
    }

    static boolean isLess(long key, long tag, long otherKey, long otherTag) {
        return key < otherKey || (key == otherKey && tag < otherTag);
    }

    int size() {
        return (int) longs.get(start + ENTRY_COUNT);
    }

    /** Entries are sorted with the greatest first, so that the least is taken without a shift. */
    long key(int entry) {
        return longs.get(start + HEADER + 2L * entry);
    }

    long tag(int entry) {
        return longs.get(start + HEADER + 2L * entry + 1);
    }

    /** The entry with this id, or -1. */
    int find(int id) {
        int entry = size() - 1;
        while (entry >= 0 && IntPairs.minor(tag(entry)) != id) {
            entry--;
        }
        return entry;
    }

    void insert(long key, long tag) {
        int entry = size();
        longs.set(start + ENTRY_COUNT, entry + 1L);
        for (; entry > 0 && isLess(key(entry - 1), tag(entry - 1), key, tag); entry--) {
            put(entry, key(entry - 1), tag(entry - 1));
        }
        put(entry, key, tag);
    }

    void remove(int entry) {
        int last = size() - 1;
        for (int at = entry; at < last; at++) {
            put(at, key(at + 1), tag(at + 1));
        }
        longs.set(start + ENTRY_COUNT, last);
    }

    boolean isBounded() {
        return boundKey() != UNBOUNDED;
    }

    boolean isWithinBound(long key, long tag) {
        return !isLess(boundKey(), longs.get(start + BOUND_TAG), key, tag);
    }

    void setBound(long key, long tag) {
        longs.set(start + BOUND_KEY, UNBOUNDED - key);
        longs.set(start + BOUND_TAG, tag);
    }

    private long boundKey() {
        return UNBOUNDED - longs.get(start + BOUND_KEY);
    }

    int signals() {
        return (int) longs.get(start + SIGNAL_COUNT);
    }

    long signalKey(int signal) {
        return key(capacity + signal);
    }

    long signalTag(int signal) {
        return tag(capacity + signal);
    }

    void addSignal(long key, long tag) {
        int signal = signals();
        longs.set(start + SIGNAL_COUNT, signal + 1L);
        put(capacity + signal, key, tag);
    }

    void clearSignals() {
        longs.set(start + SIGNAL_COUNT, 0);
    }

    private void put(int place, long key, long tag) {
        longs.set(start + HEADER + 2L * place, key);
        longs.set(start + HEADER + 2L * place + 1, tag);
    }
}
