package org.milepost.internal.disk.regions;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.work.ScratchFile;

/**
 * An array of longs on disk, behind a cache that evicts the block used longest ago. Blocks are reserved as the cache
 * fills, so a job that touches little takes little.
 */
final class Pages {
    private static final long UNWRITTEN = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
    private static final int NO_BLOCK = -1;

    private final BlockStore store;
    private final int capacity;
    private final int shift;
    private final int mask;
    /** Null for scratch pages, which go to the store's file. */
    private final @Nullable ScratchFile finished;

    private final Int2IntOpenHashMap pageToBlock = new Int2IntOpenHashMap();
    private final Int2ObjectLinkedOpenHashMap<Page> cache = new Int2ObjectLinkedOpenHashMap<>();
    private @Nullable Page latest;

    private static final class Page {
        final long[] longs;
        int number;
        boolean dirty;

        Page(int length) {
            longs = new long[length];
        }
    }

    private Pages(@Nullable ScratchFile finished, BlockStore store, int capacity) {
        this.finished = finished;
        this.store = store;
        this.capacity = capacity;
        shift = Integer.numberOfTrailingZeros(store.blockLongs);
        mask = store.blockLongs - 1;
        pageToBlock.defaultReturnValue(NO_BLOCK);
    }

    /** Only to be read. */
    static Pages of(ScratchFile file, BlockStore store, int capacity) {
        return new Pages(file, store, capacity);
    }

    /** At first every cell is an infinite distance. */
    static Pages scratch(BlockStore store, int capacity) {
        return new Pages(null, store, capacity);
    }

    long get(long index) {
        return page(index).longs[(int) index & mask];
    }

    void set(long index, long value) {
        Page page = page(index);
        page.longs[(int) index & mask] = value;
        page.dirty = true;
    }

    double distance(long index) {
        return Double.longBitsToDouble(get(index));
    }

    void setDistance(long index, double distance) {
        set(index, Double.doubleToRawLongBits(distance));
    }

    void read(long from, long[] into, int count) {
        for (int done = 0; done < count; ) {
            int offset = (int) (from + done) & mask;
            int length = Math.min(count - done, mask + 1 - offset);
            System.arraycopy(page(from + done).longs, offset, into, done, length);
            done += length;
        }
    }

    void readDistances(long from, double[] into, int count) {
        for (int done = 0; done < count; ) {
            long[] longs = page(from + done).longs;
            for (int offset = (int) (from + done) & mask; offset <= mask && done < count; offset++) {
                into[done++] = Double.longBitsToDouble(longs[offset]);
            }
        }
    }

    /** Makes every scratch cell infinite again. */
    void clear() {
        store.free(pageToBlock.values().toIntArray());
        pageToBlock.clear();
        for (Page page : cache.values()) {
            Arrays.fill(page.longs, UNWRITTEN);
            page.dirty = false;
        }
    }

    private Page page(long index) {
        int number = (int) (index >> shift);
        Page page = latest;
        if (page == null || page.number != number) {
            page = cache.getAndMoveToLast(number);
            if (page == null) {
                page = load(number);
            }
            latest = page;
        }
        return page;
    }

    private Page load(int number) {
        Page page = vacantPage();
        page.number = number;
        if (finished != null) {
            store.read(finished, number, page.longs);
        } else if (pageToBlock.containsKey(number)) {
            store.read(store.file(), pageToBlock.get(number), page.longs);
        } else {
            Arrays.fill(page.longs, UNWRITTEN);
        }
        cache.putAndMoveToLast(number, page);
        return page;
    }

    private Page vacantPage() {
        if (cache.size() < capacity) {
            store.work.reserve((long) Long.BYTES * store.blockLongs, "the buffers of the regions oracle");
            return new Page(store.blockLongs);
        }
        Page oldest = cache.removeFirst();
        if (oldest.dirty) {
            int stale = pageToBlock.put(oldest.number, store.write(oldest.longs));
            if (stale != NO_BLOCK) {
                store.free(new int[] {stale});
            }
            oldest.dirty = false;
        }
        return oldest;
    }
}
