package org.milepost.internal.oracle.labels;

import static org.milepost.internal.graph.WeightProfile.INT_INFINITY;

import java.util.Arrays;
import java.util.List;
import org.milepost.internal.work.Work;

/**
 * Labels of 16-bit entries, for one direction. Neighbours are at similar distances from a hub, so a cell keeps each
 * depth's least entry once, in a row of an {@link IntLabelTable}, and its nodes keep only their offsets from that. The
 * cells' rows are few and lie together, so they stay in cache.
 *
 * <p>Two codes stand for infinity and for an offset that is too large. A label begins with the address of its row, and the
 * number of its entries before the first code, so that nearly all queries can ignore the codes. A wide label is a row of its
 * own, and has only that header here.
 */
final class NarrowLabels {
    static final int HEADER = 3;

    /** The address of a run of zeros, which are every wide label's offsets. */
    static final int ZEROS = 0;

    private static final char INFINITE = Character.MAX_VALUE;
    private static final char TOO_LARGE = INFINITE - 1;

    /** In place of the number of plain entries. */
    private static final char WIDE = Character.MAX_VALUE;

    private final IntLabelTable rows;
    private final char[][] pages;

    NarrowLabels(IntLabelTable rows, LabelLayout layout, Work work) {
        this.rows = rows;
        pages = new char[layout.offsets.count()][];
        for (int page = 0; page < pages.length; page++) {
            work.checkpoint();
            pages[page] = new char[layout.offsets.length(page)];
        }
        for (int position = 0; position < layout.tree.nodeCount(); position++) {
            if (layout.positionToAnchor[position] == position) {
                int address = layout.positionToAddress[position];
                char[] page = pages[Pages.page(address)];
                page[Pages.offset(address)] = (char) (layout.positionToRow[position] >>> Character.SIZE);
                page[Pages.offset(address) + 1] = (char) layout.positionToRow[position];
                page[Pages.offset(address) + 2] = layout.wide.get(position) ? WIDE : 0;
            }
        }
    }

    private static int row(char[] page, int header) {
        return page[header] << Character.SIZE | page[header + 1];
    }

    /** As {@link LabelTable#join}. NaN if an offset that matters was too large. */
    double join(int address, NarrowLabels other, int otherAddress, int length) {
        char[] first = pages[Pages.page(address)];
        char[] second = other.pages[Pages.page(otherAddress)];
        int i = Pages.offset(address);
        int j = Pages.offset(otherAddress);
        int row = row(first, i);
        int otherRow = row(second, j);
        int plain = first[i + 2];
        int otherPlain = second[j + 2];
        if (length > Math.min(plain, otherPlain)) {
            return joinWithCodes(address, other, otherAddress, length);
        }
        return leastSum(
                rows.page(row),
                Pages.offset(row),
                plain == WIDE ? pages[0] : first,
                plain == WIDE ? ZEROS : i + HEADER,
                other.rows.page(otherRow),
                Pages.offset(otherRow),
                otherPlain == WIDE ? pages[0] : second,
                otherPlain == WIDE ? ZEROS : j + HEADER,
                length);
    }

    private static double leastSum(
            int[] firstRow, int a, char[] first, int i, int[] secondRow, int b, char[] second, int j, int length) {
        int best = INT_INFINITY;
        for (int depth = 0; depth < length; depth++) {
            best = Math.min(best, firstRow[a + depth] + secondRow[b + depth] + first[i + depth] + second[j + depth]);
        }
        return IntLabelTable.widen(best);
    }

    private double joinWithCodes(int address, NarrowLabels other, int otherAddress, int length) {
        double best = Double.POSITIVE_INFINITY;
        for (int depth = 0; depth < length; depth++) {
            double sum = entry(address, depth) + other.entry(otherAddress, depth);
            if (Double.isNaN(sum)) {
                return sum;
            }
            best = sum < best ? sum : best;
        }
        return best < INT_INFINITY ? best : Double.POSITIVE_INFINITY;
    }

    /** NaN if its offset was too large. */
    double entry(int address, int depth) {
        char[] page = pages[Pages.page(address)];
        int header = Pages.offset(address);
        char offset = page[header + 2] == WIDE ? 0 : page[header + HEADER + depth];
        return offset < TOO_LARGE
                ? rows.entry(row(page, header), depth) + offset
                : offset == INFINITE ? Double.POSITIVE_INFINITY : Double.NaN;
    }

    /** A node of a cell: where its full entries are, where its offsets go, and its label's length. */
    record Member(int entries, int offsets, int length) {}

    /** Stores the entries of a cell's labels from one depth up to another. */
    void store(int row, List<Member> members, IntLabelTable full, int from, int to) {
        int end = Math.min(to, members.stream().mapToInt(Member::length).max().orElseThrow());
        int[] least = new int[Math.max(end, from)];
        Arrays.fill(least, from, least.length, INT_INFINITY);
        for (Member member : members) {
            int[] entries = full.page(member.entries);
            for (int depth = from, start = Pages.offset(member.entries), last = Math.min(end, member.length);
                    depth < last;
                    depth++) {
                least[depth] = Math.min(least[depth], entries[start + depth]);
            }
        }
        for (int depth = from; depth < end; depth++) {
            rows.page(row)[Pages.offset(row) + depth] = least[depth] == INT_INFINITY ? 0 : least[depth];
        }
        members.forEach(member -> store(member, full.page(member.entries), least, from, Math.min(end, member.length)));
    }

    private void store(Member member, int[] entries, int[] least, int from, int to) {
        char[] page = pages[Pages.page(member.offsets)];
        int start = Pages.offset(member.offsets) + HEADER;
        int highest = 0;
        for (int depth = from, source = Pages.offset(member.entries); depth < to; depth++) {
            int entry = entries[source + depth];
            int offset = entry == INT_INFINITY ? INFINITE : Math.min(entry - least[depth], TOO_LARGE);
            page[start + depth] = (char) offset;
            highest = Math.max(highest, offset);
        }
        int plain = page[start - 1];
        if (plain >= from && (plain < to || highest >= TOO_LARGE)) {
            plain = highest >= TOO_LARGE ? from : to;
            while (plain < member.length && page[start + plain] < TOO_LARGE) {
                plain++;
            }
            page[start - 1] = (char) plain;
        }
    }
}
