package org.milepost.internal.oracle.labels;

import java.io.Writer;
import java.util.Arrays;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/** Labels of 64-bit entries, for weights that {@link IntLabelTable} cannot hold exactly. */
final class DoubleLabelTable implements LabelTable {
    private final double[][] pages;

    DoubleLabelTable(LabelLayout layout, Work work) {
        pages = new double[layout.pageCount()][];
        for (int page = 0; page < pages.length; page++) {
            work.checkpoint();
            pages[page] = new double[layout.pageLength(page)];
        }
    }

    @Override
    public double join(int address, LabelTable other, int otherAddress, int length) {
        double[] first = pages[LabelLayout.page(address)];
        double[] second = ((DoubleLabelTable) other).pages[LabelLayout.page(otherAddress)];
        int firstOffset = LabelLayout.offset(address);
        int secondOffset = LabelLayout.offset(otherAddress);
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
        return pages[LabelLayout.page(address)][LabelLayout.offset(address) + depth];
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
            public void through(double cost, int address, int depth) {
                int count = Math.min(length, depth + 1 - from);
                if (count > 0) {
                    System.arraycopy(
                            pages[LabelLayout.page(address)], LabelLayout.offset(address) + from, ancestor, 0, count);
                    lower(label, ancestor, cost, count);
                }
            }

            @Override
            public long difference(int address) {
                double[] page = pages[LabelLayout.page(address)];
                int offset = LabelLayout.offset(address) + from;
                int first = Arrays.mismatch(label, 0, length, page, offset, offset + length);
                int end = length;
                while (first >= 0 && label[end - 1] == page[offset + end - 1]) {
                    end--;
                }
                return first < 0 ? 0 : IntPairs.of(from + first, from + end);
            }

            @Override
            public void finish(int address) {
                System.arraycopy(
                        label, 0, pages[LabelLayout.page(address)], LabelLayout.offset(address) + from, length);
            }
        };
    }

    private static void lower(double[] label, double[] ancestor, double cost, int length) {
        for (int i = 0; i < length; i++) {
            label[i] = Math.min(label[i], ancestor[i] + cost);
        }
    }
}
