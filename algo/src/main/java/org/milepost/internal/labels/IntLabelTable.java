package org.milepost.internal.labels;

import static org.milepost.internal.graph.WeightProfile.INT_INFINITY;

import java.util.Arrays;
import org.milepost.internal.work.Work;

/**
 * Labels of 32-bit entries. An entry is confined to a subtree and so may exceed every true distance; one that passes
 * {@link WeightProfile#INT_INFINITY} is on no shortest path and is stored as infinite.
 */
final class IntLabelTable implements LabelTable {
    private final int[][] pages;

    IntLabelTable(LabelLayout layout, Work work) {
        pages = new int[layout.pageCount()][];
        for (int page = 0; page < pages.length; page++) {
            work.checkpoint();
            pages[page] = new int[layout.pageLength(page)];
        }
    }

    @Override
    public double join(int address, LabelTable other, int otherAddress, int length) {
        int[] first = pages[LabelLayout.page(address)];
        int[] second = ((IntLabelTable) other).pages[LabelLayout.page(otherAddress)];
        int firstOffset = LabelLayout.offset(address);
        int secondOffset = LabelLayout.offset(otherAddress);
        int best = INT_INFINITY;
        for (int depth = 0; depth < length; depth++) {
            best = Math.min(best, first[firstOffset + depth] + second[secondOffset + depth]);
        }
        return widen(best);
    }

    @Override
    public double entry(int address, int depth) {
        return widen(pages[LabelLayout.page(address)][LabelLayout.offset(address) + depth]);
    }

    private static double widen(int entry) {
        return entry == INT_INFINITY ? Double.POSITIVE_INFINITY : entry;
    }

    @Override
    public Writer newWriter(int height) {
        int[] label = new int[height];
        int[] ancestor = new int[height];
        return new Writer() {
            @Override
            public void begin(int depth) {
                Arrays.fill(label, 0, depth, INT_INFINITY);
                label[depth] = 0;
            }

            @Override
            public void through(double cost, int address, int depth) {
                // The JIT vectorises the loop only if both arrays share one index, which is worth the copy.
                System.arraycopy(pages[LabelLayout.page(address)], LabelLayout.offset(address), ancestor, 0, depth + 1);
                lower(label, ancestor, (int) Math.min(cost, INT_INFINITY), depth + 1);
            }

            @Override
            public void finish(int address, int depth) {
                System.arraycopy(label, 0, pages[LabelLayout.page(address)], LabelLayout.offset(address), depth + 1);
            }
        };
    }

    private static void lower(int[] label, int[] ancestor, int cost, int length) {
        for (int i = 0; i < length; i++) {
            // A branch-free minimum: Java 17 does not vectorise Math.min on ints here.
            int excess = ancestor[i] + cost - label[i];
            label[i] += excess & (excess >> 31);
        }
    }
}
