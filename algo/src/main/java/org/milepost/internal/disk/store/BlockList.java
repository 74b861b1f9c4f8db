package org.milepost.internal.disk.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The numbers of a run's blocks. They are on the heap and grow with the data, so a group of consecutive ones, as a lone
 * writer gets them, is kept as its first.
 */
final class BlockList {
    private static final int GROUP = 32;

    /** For each full group its first block if they are consecutive, and otherwise the complement of its place in {@link #listed}. */
    private final IntArrayList groups = new IntArrayList();

    /** The scattered groups, and then the one that is not full. */
    private final IntArrayList listed = new IntArrayList();

    private int size;

    void add(int block) {
        listed.add(block);
        if (++size % GROUP == 0) {
            int from = listed.size() - GROUP;
            if (isConsecutive(from)) {
                groups.add(listed.getInt(from));
                listed.size(from);
            } else {
                groups.add(~from);
            }
        }
    }

    private boolean isConsecutive(int from) {
        for (int i = 1; i < GROUP; i++) {
            if (listed.getInt(from + i) != listed.getInt(from) + i) {
                return false;
            }
        }
        return true;
    }

    int get(int index) {
        if (index / GROUP == groups.size()) {
            return listed.getInt(listed.size() - (size - index));
        }
        int group = groups.getInt(index / GROUP);
        return group >= 0 ? group + index % GROUP : listed.getInt(~group + index % GROUP);
    }

    int size() {
        return size;
    }

    /** Gives up the room to grow. */
    BlockList trimmed() {
        groups.trim();
        listed.trim();
        return this;
    }

    long sizeInBytes() {
        return (long) Integer.BYTES * (groups.size() + listed.size());
    }
}
