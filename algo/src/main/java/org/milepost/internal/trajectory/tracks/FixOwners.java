package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.milepost.internal.work.Work;

/** The serial of the entity that has each fix, by the fix's id. A fork shares all pages until it writes to them. */
final class FixOwners {
    static final int NONE = -1;

    private static final int PAGE_BITS = 10;
    private static final int PAGE_BYTES = 48 + (Integer.BYTES << PAGE_BITS);

    /** A cell holds one more than a serial. */
    private final Long2ObjectOpenHashMap<int[]> pages;

    private final LongSet own = new LongOpenHashSet();

    FixOwners() {
        pages = new Long2ObjectOpenHashMap<>();
    }

    FixOwners(FixOwners parent) {
        pages = parent.pages.clone();
    }

    int get(long id) {
        int[] page = pages.get(id >> PAGE_BITS);
        return page == null ? NONE : page[(int) id & (page.length - 1)] - 1;
    }

    void set(long id, int serial, Work work) {
        int[] page = pages.get(id >> PAGE_BITS);
        if (own.add(id >> PAGE_BITS)) {
            work.reserve(PAGE_BYTES, "the ids of the fixes");
            page = page == null ? new int[1 << PAGE_BITS] : page.clone();
            pages.put(id >> PAGE_BITS, page);
        }
        page[(int) id & (page.length - 1)] = serial + 1;
    }

    long sizeInBytes() {
        return (long) PAGE_BYTES * pages.size();
    }
}
