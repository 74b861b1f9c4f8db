package org.milepost.internal.labels;

import java.util.Arrays;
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
    public Writer newWriter(int height) {
        double[] label = new double[height];
        double[] ancestor = new double[height];
        return new Writer() {
            @Override
            public void begin(int depth) {
                Arrays.fill(label, 0, depth, Double.POSITIVE_INFINITY);
                label[depth] = 0;
            }

            @Override
            public void through(double cost, int address, int depth) {
                System.arraycopy(pages[LabelLayout.page(address)], LabelLayout.offset(address), ancestor, 0, depth + 1);
                lower(label, ancestor, cost, depth + 1);
            }

            @Override
            public void finish(int address, int depth) {
                System.arraycopy(label, 0, pages[LabelLayout.page(address)], LabelLayout.offset(address), depth + 1);
            }
        };
    }

    private static void lower(double[] label, double[] ancestor, double cost, int length) {
        for (int i = 0; i < length; i++) {
            label[i] = Math.min(label[i], ancestor[i] + cost);
        }
    }
}
