package org.milepost.internal.oracle.labels;

import java.io.Writer;
import java.util.Arrays;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/** Labels of 64-bit entries, for weights that {@link IntLabelTable} cannot hold exactly. */
final class DoubleLabelTable implements LabelTable {
    private final double[][] pages;

    DoubleLabelTable(Pages layout, Work work) {
        pages = new double[layout.count()][];
        for (int page = 0; page < pages.length; page++) {
            work.checkpoint();
            pages[page] = new double[layout.length(page)];
        }
    }

    @Override
    public double join(int address, LabelTable other, int otherAddress, int length) {
        double[] first = pages[Pages.page(address)];
        double[] second = ((DoubleLabelTable) other).pages[Pages.page(otherAddress)];
        int firstOffset = Pages.offset(address);
        int secondOffset = Pages.offset(otherAddress);
        // Non-negative doubles are ordered as their bits are, and an integer minimum has the shorter latency.
        long best = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
        for (int depth = 0; depth < length; depth++) {
            double sum = first[firstOffset + depth] + second[secondOffset + depth];
            long excess = Double.doubleToRawLongBits(sum) - best;
            best += excess & (excess >> 63);
        }
        return Double.longBitsToDouble(best);
    }

    @Override
    public double entry(int address, int depth) {
        return pages[Pages.page(address)][Pages.offset(address) + depth];
    }

    @Override
    public boolean mayOverflow() {
        return false;
    }

    @Override
    public Writer newWriter(int height) {
        double[] label = new double[height];
        double[] ancestor = new double[height];
        return new Writer() {
            /** The arrays hold the entries from this depth on. */
            private int from;

            private int length;

            @Override
            public void begin(int depth, int from, int to) {
                this.from = from;
                length = to - from;
                Arrays.fill(label, 0, length, Double.POSITIVE_INFINITY);
                if (to > depth) {
                    label[depth - from] = 0;
                }
            }

            @Override
            public boolean covers(int depth, double cost) {
                // Sums round differently along different ways, and a repair must give what a build does.
                return false;
            }

            @Override
            public void offer(int depth, double cost) {
                label[depth - from] = Math.min(label[depth - from], cost);
            }

            @Override
            public double entry(int depth) {
                return label[depth - from];
            }

            @Override
            public double join(Writer other) {
                double best = Double.POSITIVE_INFINITY;
                for (int i = 0; i < length; i++) {
                    best = Math.min(best, label[i] + other.entry(i));
                }
                return best;
            }

            @Override
            public void through(double cost, LabelTable table, int address, int depth) {
                int count = Math.min(length, depth + 1 - from);
                if (count > 0) {
                    System.arraycopy(
                            ((DoubleLabelTable) table).pages[Pages.page(address)],
                            Pages.offset(address) + from,
                            ancestor,
                            0,
                            count);
                    lower(label, ancestor, cost, count);
                }
            }

            @Override
            public long difference(int address) {
                double[] page = pages[Pages.page(address)];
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
                System.arraycopy(
                        label,
                        0,
                        ((DoubleLabelTable) table).pages[Pages.page(address)],
                        Pages.offset(address) + from,
                        length);
            }
        };
    }

    private static void lower(double[] label, double[] ancestor, double cost, int length) {
        for (int i = 0; i < length; i++) {
            label[i] = Math.min(label[i], ancestor[i] + cost);
        }
    }
}
