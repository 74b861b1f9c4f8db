package org.milepost.internal.plugin.projection.graph;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Numbers the projected nodes from 0, in the order of their ids, so that results come in a repeatable order. */
public final class NodeIndex {
    static final int ABSENT = -1;

    /** A bit map is used while it has at most this many ids for each node. Beyond that a hash table is smaller. */
    private static final int MAX_SPARSENESS = 64;

    private final long[] indexToId;
    private final long firstId;
    /** For each 64 ids, their bits and the number of nodes before them. It stays in cache, as a direct table would not. */
    private final long[] bitsAndCounts;

    private final @Nullable Long2IntOpenHashMap idToIndex;

    private NodeIndex(long[] sortedIds, Work work) {
        indexToId = sortedIds;
        firstId = sortedIds.length == 0 ? 0 : sortedIds[0];
        long span = sortedIds.length == 0 ? 0 : sortedIds[sortedIds.length - 1] - firstId + 1;
        if (span <= Math.min((long) MAX_SPARSENESS * sortedIds.length, Growth.MAX_ARRAY_LENGTH)) {
            work.reserve(span / 4, "the index of the nodes");
            bitsAndCounts = new long[2 * (int) ((span + 63) / 64)];
            idToIndex = null;
            for (int index = sortedIds.length - 1; index >= 0; index--) {
                long offset = sortedIds[index] - firstId;
                bitsAndCounts[2 * (int) (offset / 64)] |= 1L << offset;
                bitsAndCounts[2 * (int) (offset / 64) + 1] = index;
            }
        } else {
            work.reserve(hashBytes(), "the index of the nodes");
            bitsAndCounts = new long[0];
            idToIndex = new Long2IntOpenHashMap(sortedIds.length);
            idToIndex.defaultReturnValue(ABSENT);
            for (int index = 0; index < sortedIds.length; index++) {
                work.tick(index);
                idToIndex.put(sortedIds[index], index);
            }
        }
    }

    public int size() {
        return indexToId.length;
    }

    /** {@link #ABSENT} if the node is not projected. */
    int indexOf(long id) {
        long offset = id - firstId;
        if (offset >>> 6 < bitsAndCounts.length / 2) {
            int word = 2 * (int) (offset >>> 6);
            long bit = 1L << offset;
            return (bitsAndCounts[word] & bit) == 0
                    ? ABSENT
                    : (int) bitsAndCounts[word + 1] + Long.bitCount(bitsAndCounts[word] & (bit - 1));
        }
        return idToIndex == null ? ABSENT : idToIndex.get(id);
    }

    boolean sameAs(NodeIndex other) {
        return Arrays.equals(indexToId, other.indexToId);
    }

    long id(int index) {
        return indexToId[index];
    }

    long sizeInBytes() {
        return Bytes.of(indexToId, bitsAndCounts) + (idToIndex == null ? 0 : hashBytes());
    }

    private long hashBytes() {
        return 12L * HashCommon.arraySize(indexToId.length, 0.75f);
    }

    /** Takes ids in any order, with repeats. */
    static final class Builder {
        private final LongArrayList ids = new LongArrayList();
        private final Work work;
        private final Growth growth;
        private long compactAt = 1 << 12;

        Builder(Work work) {
            this.work = work;
            growth = new Growth(work, Long.BYTES, "the nodes of the projection");
        }

        void add(long id) {
            work.step(ids.size());
            if (ids.size() == compactAt) {
                compact();
            }
            growth.ensure(ids.size() + 1L);
            ids.add(id);
        }

        /** A query names a node once for each of its relationships, and those must not all be held. */
        private void compact() {
            long[] sorted = ids.elements();
            Arrays.sort(sorted, 0, ids.size());
            int distinct = 0;
            for (int i = 0; i < ids.size(); i++) {
                if (i == 0 || sorted[i] != sorted[distinct - 1]) {
                    sorted[distinct++] = sorted[i];
                }
            }
            ids.size(distinct);
            compactAt = Math.max(compactAt, 2L * distinct);
        }

        NodeIndex build() {
            compact();
            work.reserve((long) Long.BYTES * ids.size(), "the nodes of the projection");
            NodeIndex index = new NodeIndex(ids.toLongArray(), work);
            growth.release();
            return index;
        }
    }
}
