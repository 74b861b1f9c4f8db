package org.milepost.internal.oracle.labels;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Hands out addresses for labels. They are packed into pages, because together they can pass 2^31 entries and because a
 * fragmented heap may have no room for one huge array. An {@code int} address counts units of four entries.
 */
final class Pages {
    private static final int UNIT_BITS = 2;
    private static final int PAGE_BITS = 23;
    private static final int UNITS_PER_PAGE_BITS = PAGE_BITS - UNIT_BITS;
    private static final int UNITS_PER_PAGE = 1 << UNITS_PER_PAGE_BITS;

    /** Leaves room for the array header, so that a page does not spill into one more heap region. */
    private static final int USABLE_UNITS = UNITS_PER_PAGE - 4;

    private static final int MAX_PAGES = 1 << (31 - UNITS_PER_PAGE_BITS);

    /** The most entries that can be addressed, with room for what is lost at the end of each page. */
    static final long MAX_ENTRIES = (MAX_PAGES * 63L / 64) << PAGE_BITS;

    private final IntArrayList unitsUsed = IntArrayList.of(0);

    /** What a label of this length takes. */
    static int padded(int length) {
        return (((length - 1) >> UNIT_BITS) + 1) << UNIT_BITS;
    }

    /** Addresses rise, until they overflow beyond {@link #MAX_ENTRIES}. */
    int add(int length) {
        int units = padded(length) >> UNIT_BITS;
        if (unitsUsed.topInt() + units > USABLE_UNITS) {
            unitsUsed.add(0);
        }
        int used = unitsUsed.popInt();
        int address = unitsUsed.size() << UNITS_PER_PAGE_BITS | used;
        unitsUsed.add(used + units);
        return address;
    }

    static int page(int address) {
        return address >>> UNITS_PER_PAGE_BITS;
    }

    static int offset(int address) {
        return (address & (UNITS_PER_PAGE - 1)) << UNIT_BITS;
    }

    int count() {
        return unitsUsed.size();
    }

    int length(int page) {
        return unitsUsed.getInt(page) << UNIT_BITS;
    }

    long entryCount() {
        return unitsUsed.intStream().asLongStream().sum() << UNIT_BITS;
    }
}
