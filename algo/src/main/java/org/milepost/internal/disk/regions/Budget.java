package org.milepost.internal.disk.regions;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.work.Work;

/**
 * A graph's memory budget, as this package shares it out. Writing a region takes up to three quarters. A query holds it
 * in one direction, which is half of that, and gives a tenth each to at most five buffers.
 */
record Budget(int blockLongs, long bytes) {
    private static final int SHARES = 10;
    private static final int MIN_PAGES = 4;
    private static final long MIN_STORE_BYTES = 4096;

    /** A smaller region would save less than the objects of a call take. */
    private static final long MIN_REGION_BYTES = 1 << 16;

    /** The store must have lent nothing yet. */
    static Budget of(BlockStore store) {
        return new Budget(store.blockLongs, (long) Long.BYTES * store.blockLongs * store.spareBlocks());
    }

    long regionBytes() {
        return Math.max(MIN_REGION_BYTES, bytes / 4 * 3);
    }

    /** The blocks in one share. */
    int pages() {
        return (int) Math.max(MIN_PAGES, bytes / SHARES / Long.BYTES / blockLongs);
    }

    /** For moving blocks whose buffers are reserved elsewhere. */
    BlockStore transfers(Work work) {
        return new BlockStore(new BlockStore.Geometry(blockLongs, 1), work);
    }

    /** For a queue or a sort: one share, or less if less is of use. */
    BlockStore store(long usefulBytes, Work work) {
        return new BlockStore(
                BlockStore.Geometry.forBudget(Math.max(MIN_STORE_BYTES, Math.min(usefulBytes, bytes / SHARES))), work);
    }
}
