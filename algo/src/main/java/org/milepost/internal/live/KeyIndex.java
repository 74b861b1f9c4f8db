package org.milepost.internal.live;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Numbers distinct keys from 0, and finds a key's number. Immutable. */
public final class KeyIndex {
    public static final int ABSENT = -1;

    /** A bit map is used while it spans at most this many numbers for each key. Beyond that a hash table is smaller. */
    private static final int MAX_SPARSENESS = 32;

    private static final String PURPOSE = "the index of the ids";

    private final long[] keys;
    private final boolean ascending;
    private final long firstKey;

    /** For each 64 numbers, their bits and the count of keys before them. It stays in cache, as a table would not. */
    private final long[] bitsAndCounts;

    /** With linear probing. A slot holds one more than an index. */
    private final int[] table;

    /** Takes ownership of the keys, which keep their order. */
    public KeyIndex(long[] keys, Work work) {
        this.keys = keys;
        ascending = IntStream.range(1, keys.length).allMatch(i -> keys[i - 1] < keys[i]);
        firstKey = keys.length == 0 ? 0 : keys[0];
        long span = keys.length == 0 ? 0 : keys[keys.length - 1] - firstKey + 1;
        if (ascending
                && span >= keys.length
                && span <= Math.min((long) MAX_SPARSENESS * keys.length, Growth.MAX_ARRAY_LENGTH)) {
            work.reserve(span / 4, PURPOSE);
            bitsAndCounts = new long[2 * (int) ((span + 63) / 64)];
            table = new int[0];
            for (int index = keys.length - 1; index >= 0; index--) {
                long offset = keys[index] - firstKey;
                bitsAndCounts[2 * (int) (offset / 64)] |= 1L << offset;
                bitsAndCounts[2 * (int) (offset / 64) + 1] = index;
            }
        } else {
            int slots = (int) Math.min(Growth.MAX_ARRAY_LENGTH, keys.length * 3L / 2 + 1);
            work.reserve(4L * slots, PURPOSE);
            bitsAndCounts = new long[0];
            table = new int[slots];
            for (int index = 0; index < keys.length; index++) {
                work.tick(index);
                table[slotOf(keys[index])] = index + 1;
            }
        }
    }

    private int slotOf(long key) {
        int slot = (int) (((HashCommon.murmurHash3(key) >>> 32) * table.length) >>> 32);
        while (table[slot] != 0 && keys[table[slot] - 1] != key) {
            slot = slot + 1 == table.length ? 0 : slot + 1;
        }
        return slot;
    }

    public int size() {
        return keys.length;
    }

    public int indexOf(long key) {
        long offset = key - firstKey;
        if (offset >>> 6 < bitsAndCounts.length / 2) {
            int word = 2 * (int) (offset >>> 6);
            long bit = 1L << offset;
            return (bitsAndCounts[word] & bit) == 0
                    ? ABSENT
                    : (int) bitsAndCounts[word + 1] + Long.bitCount(bitsAndCounts[word] & (bit - 1));
        }
        return table.length == 0 ? ABSENT : table[slotOf(key)] - 1;
    }

    public long key(int index) {
        return keys[index];
    }

    boolean isAscending() {
        return ascending;
    }

    public boolean sameAs(KeyIndex other) {
        return Arrays.equals(keys, other.keys);
    }

    public long sizeInBytes() {
        return Bytes.of(keys, bitsAndCounts, table);
    }

    /** Takes keys in any order, with repeats, and numbers them in ascending order. */
    public static final class Builder {
        private final LongArrayList keys = new LongArrayList();
        private final Work work;
        private final Growth growth;
        private long compactAt = 1 << 12;

        public Builder(Work work) {
            this.work = work;
            growth = new Growth(work, Long.BYTES, "the nodes of the projection");
        }

        public void add(long key) {
            work.step(keys.size());
            if (keys.size() == compactAt) {
                compact();
            }
            growth.ensure(keys.size() + 1L);
            keys.add(key);
        }

        /** A query names a node once for each of its relationships, and those must not all be held. */
        private void compact() {
            long[] sorted = keys.elements();
            Arrays.sort(sorted, 0, keys.size());
            int distinct = 0;
            for (int i = 0; i < keys.size(); i++) {
                if (i == 0 || sorted[i] != sorted[distinct - 1]) {
                    sorted[distinct++] = sorted[i];
                }
            }
            keys.size(distinct);
            compactAt = Math.max(compactAt, 2L * distinct);
        }

        public KeyIndex build() {
            compact();
            work.reserve((long) Long.BYTES * keys.size(), "the nodes of the projection");
            KeyIndex index = new KeyIndex(keys.toLongArray(), work);
            growth.release();
            return index;
        }
    }
}
