package org.milepost.internal.disk.store;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.ScratchFile;

/**
 * An array of longs on disk, behind a cache that evicts the block used longest ago. Buffers are taken as the cache
 * fills, so a job that touches little takes little. A writable array gets a file of its own once it outgrows them,
 * which goes when the job ends.
 */
public final class Pages implements AutoCloseable {
    private final BlockStore store;
    private final Kind kind;
    private final int capacity;
    private final int shift;
    private final int mask;
    private final BitSet written = new BitSet();
    private final Int2ObjectLinkedOpenHashMap<Page> cache = new Int2ObjectLinkedOpenHashMap<>();
    private @Nullable ScratchFile file;
    private @Nullable Page latest;

    private enum Kind {
        FINISHED,
        DISTANCES,
        ZEROS
    }

    private static final class Page {
        final long[] longs;
        int number;
        boolean dirty;

        Page(long[] longs) {
            this.longs = longs;
        }
    }

    private Pages(Kind kind, @Nullable ScratchFile file, BlockStore store, int capacity) {
        this.kind = kind;
        this.file = file;
        this.store = store;
        this.capacity = capacity;
        shift = Integer.numberOfTrailingZeros(store.blockLongs);
        mask = store.blockLongs - 1;
    }

    /** Only to be read. Its buffers are reserved beside the store's. */
    public static Pages of(ScratchFile file, BlockStore store, int capacity) {
        return new Pages(Kind.FINISHED, file, store, capacity);
    }

    /** At first every cell is an infinite distance. Its buffers are reserved beside the store's. */
    public static Pages ofDistances(BlockStore store, int capacity) {
        return new Pages(Kind.DISTANCES, null, store, capacity);
    }

    /** At first every cell is zero. Its buffers are borrowed from the store until it is closed. */
    public static Pages ofZeros(BlockStore store, int capacity) {
        return new Pages(Kind.ZEROS, null, store, capacity);
    }

    public long get(long index) {
        return page(index).longs[(int) index & mask];
    }

    public void set(long index, long value) {
        Page page = page(index);
        page.longs[(int) index & mask] = value;
        page.dirty = true;
    }

    public double distance(long index) {
        return Double.longBitsToDouble(get(index));
    }

    public void setDistance(long index, double distance) {
        set(index, Double.doubleToRawLongBits(distance));
    }

    public void read(long from, long[] into, int count) {
        for (int done = 0; done < count; ) {
            int offset = (int) (from + done) & mask;
            int length = Math.min(count - done, mask + 1 - offset);
            System.arraycopy(page(from + done).longs, offset, into, done, length);
            done += length;
        }
    }

    public void readDistances(long from, double[] into, int count) {
        for (int done = 0; done < count; ) {
            long[] longs = page(from + done).longs;
            for (int offset = (int) (from + done) & mask; offset <= mask && done < count; offset++) {
                into[done++] = Double.longBitsToDouble(longs[offset]);
            }
        }
    }

    /** Makes every cell of a writable array what it was at first. */
    public void clear() {
        written.clear();
        cache.values().forEach(this::blank);
    }

    @Override
    public void close() {
        if (kind == Kind.ZEROS) {
            cache.values().forEach(page -> store.giveBack(page.longs));
        }
        cache.clear();
        latest = null;
    }

    private void blank(Page page) {
        Arrays.fill(page.longs, kind == Kind.ZEROS ? 0 : Double.doubleToRawLongBits(Double.POSITIVE_INFINITY));
        page.dirty = false;
    }

    private Page page(long index) {
        int number = Math.toIntExact(index >> shift);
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
        Page page = cache.size() < capacity ? new Page(newBuffer()) : evict();
        page.number = number;
        if (kind == Kind.FINISHED || written.get(number)) {
            store.read(file(), number, page.longs);
        } else {
            blank(page);
        }
        cache.putAndMoveToLast(number, page);
        return page;
    }

    private long[] newBuffer() {
        if (kind == Kind.ZEROS) {
            return store.borrow(1);
        }
        store.work.reserve((long) Long.BYTES * store.blockLongs, "the buffers of a graph on disk");
        return new long[store.blockLongs];
    }

    private Page evict() {
        Page oldest = cache.removeFirst();
        if (oldest.dirty) {
            store.write(file(), oldest.number, oldest.longs);
            written.set(oldest.number);
            oldest.dirty = false;
        }
        return oldest;
    }

    private ScratchFile file() {
        if (file == null) {
            file = ScratchFile.create(store.work);
        }
        return file;
    }
}
