package org.milepost.internal.oracle.labels;

import static org.milepost.internal.graph.WeightProfile.INT_INFINITY;

import java.io.Writer;
import java.util.Arrays;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/**
 * Labels of 32-bit entries. An entry is confined to a subtree and so may exceed every true distance; one that passes
 * {@link WeightProfile#INT_INFINITY} is on no shortest path and is stored as infinite.
 */
final class IntLabelTable implements LabelTable {
    /** Two numbers below this cannot add up to infinity. */
    private static final int HALF_RANGE = (INT_INFINITY + 1) / 2;

    private final int[][] pages;
    private boolean mayOverflow;

    IntLabelTable(Pages layout, Work work) {
        pages = new int[layout.count()][];
        for (int page = 0; page < pages.length; page++) {
            work.checkpoint();
            pages[page] = new int[layout.length(page)];
        }
    }

    @Override
    public double join(int address, LabelTable other, int otherAddress, int length) {
        int[] first = pages[Pages.page(address)];
        int[] second = ((IntLabelTable) other).pages[Pages.page(otherAddress)];
        int firstOffset = Pages.offset(address);
        int secondOffset = Pages.offset(otherAddress);
        int best = INT_INFINITY;
        for (int depth = 0; depth < length; depth++) {
            best = Math.min(best, first[firstOffset + depth] + second[secondOffset + depth]);
        }
        return widen(best);
    }

    @Override
    public double entry(int address, int depth) {
        return widen(pages[Pages.page(address)][Pages.offset(address) + depth]);
    }

    int[] page(int address) {
        return pages[Pages.page(address)];
    }

    static double widen(int entry) {
        return entry == INT_INFINITY ? Double.POSITIVE_INFINITY : entry;
    }

    @Override
    public boolean mayOverflow() {
        return mayOverflow;
    }

    @Override
    public Writer newWriter(int height) {
        return new IntWriter(height);
    }

    private final class IntWriter implements Writer {
        /** The arrays hold the entries from the depth {@link #from} on. */
        private final int[] label;

        private final int[] ancestor;
        private int from;
        private int length;

        IntWriter(int height) {
            label = new int[height];
            ancestor = new int[height];
        }

        @Override
        public void begin(int depth, int from, int to) {
            this.from = from;
            length = to - from;
            Arrays.fill(label, 0, length, INT_INFINITY);
            if (to > depth) {
                label[depth - from] = 0;
            }
        }

        @Override
        public void through(double cost, LabelTable table, int address, int depth) {
            int count = Math.min(length, depth + 1 - from);
            int units = saturated(cost);
            if (count > 0) {
                // The JIT vectorises the loop only if both arrays share one index, which is worth the copy.
                System.arraycopy(
                        ((IntLabelTable) table).page(address), Pages.offset(address) + from, ancestor, 0, count);
                lower(label, ancestor, units, count);
            }
        }

        private int saturated(double cost) {
            if (cost >= HALF_RANGE && cost < Double.POSITIVE_INFINITY) {
                mayOverflow = true;
            }
            return (int) Math.min(cost, INT_INFINITY);
        }

        @Override
        public boolean covers(int depth, double cost) {
            return depth >= from && depth < from + length && entry(depth) <= cost;
        }

        @Override
        public void offer(int depth, double cost) {
            label[depth - from] = Math.min(label[depth - from], saturated(cost));
        }

        @Override
        public double entry(int depth) {
            return widen(label[depth - from]);
        }

        @Override
        public double join(Writer other) {
            int[] second = ((IntWriter) other).label;
            int best = INT_INFINITY;
            for (int i = 0; i < length; i++) {
                best = Math.min(best, label[i] + second[i]);
            }
            if (best == INT_INFINITY && (hasLargeEntry(label, length) || hasLargeEntry(second, length))) {
                mayOverflow = true;
            }
            return widen(best);
        }

        @Override
        public long difference(int address) {
            int[] page = page(address);
            int offset = Pages.offset(address) + from;
            int first = Arrays.mismatch(label, 0, length, page, offset, offset + length);
            int end = length;
            while (first >= 0 && label[end - 1] == page[offset + end - 1]) {
                end--;
            }
            return first < 0 ? 0 : IntPairs.of(from + first, from + end);
        }

        @Override
        public void finish(LabelTable table, int address) {
            if (hasLargeEntry(label, length)) {
                mayOverflow = true;
            }
            System.arraycopy(label, 0, ((IntLabelTable) table).page(address), Pages.offset(address) + from, length);
        }
    }

    /** Adding one carries infinity, and nothing else, past the bit of {@link #HALF_RANGE}. */
    private static boolean hasLargeEntry(int[] label, int length) {
        int bits = 0;
        for (int i = 0; i < length; i++) {
            bits |= label[i] + 1;
        }
        return (bits & HALF_RANGE) != 0;
    }

    private static void lower(int[] label, int[] ancestor, int cost, int length) {
        for (int i = 0; i < length; i++) {
            // A branch-free minimum: Java 17 does not vectorise Math.min on ints here.
            int excess = ancestor[i] + cost - label[i];
            label[i] += excess & (excess >> 31);
        }
    }
}
