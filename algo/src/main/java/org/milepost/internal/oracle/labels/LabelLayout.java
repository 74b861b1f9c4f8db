package org.milepost.internal.oracle.labels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.TooLargeException;

/**
 * Where each label lies. Labels are packed into pages, because together they can pass 2^31 entries and because a
 * fragmented heap may have no room for one huge array. An {@code int} address counts units of four entries.
 */
final class LabelLayout {
    private static final int UNIT_BITS = 2;
    private static final int PAGE_BITS = 23;
    private static final int UNITS_PER_PAGE_BITS = PAGE_BITS - UNIT_BITS;
    private static final int UNITS_PER_PAGE = 1 << UNITS_PER_PAGE_BITS;

    /** Leaves room for the array header, so that a page does not spill into one more heap region. */
    private static final int USABLE_UNITS = UNITS_PER_PAGE - 4;

    private static final int MAX_PAGES = 1 << (31 - UNITS_PER_PAGE_BITS);

    final int[] positionToAnchor;
    final int[] positionToAddress;
    private final IntArrayList pageLengths = new IntArrayList();

    LabelLayout(EliminationTree tree) {
        positionToAnchor = Twigs.anchors(tree);
        positionToAddress = new int[tree.nodeCount()];
        int used = 0;
        for (int position = 0; position < tree.nodeCount(); position++) {
            if (positionToAnchor[position] != position) {
                positionToAddress[position] = positionToAddress[positionToAnchor[position]];
                continue;
            }
            int units = (tree.depth(position) >> UNIT_BITS) + 1;
            if (used + units > USABLE_UNITS) {
                pageLengths.add(used << UNIT_BITS);
                used = 0;
            }
            positionToAddress[position] = pageLengths.size() << UNITS_PER_PAGE_BITS | used;
            used += units;
        }
        pageLengths.add(used << UNIT_BITS);
    }

    static int page(int address) {
        return address >>> UNITS_PER_PAGE_BITS;
    }

    static int offset(int address) {
        return (address & (UNITS_PER_PAGE - 1)) << UNIT_BITS;
    }

    /** Throws if the addresses have overflowed. */
    void checkAddressable() {
        if (pageCount() > MAX_PAGES) {
            throw new TooLargeException(
                    "The labels have " + entryCount() + " entries, and at most " + ((long) MAX_PAGES << PAGE_BITS)
                            + " can be addressed.",
                    "Use method: 'hierarchy'.");
        }
    }

    int pageCount() {
        return pageLengths.size();
    }

    int pageLength(int page) {
        return pageLengths.getInt(page);
    }

    long entryCount() {
        return pageLengths.intStream().asLongStream().sum();
    }
}
