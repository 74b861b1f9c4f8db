package org.milepost.internal.work;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Sorts that can be cancelled. A library sort of a hundred million numbers would not return for seconds. */
public final class Sorting {
    /** The library sorts this many in some tens of milliseconds. */
    private static final int UNINTERRUPTED = 1 << 18;

    private Sorting() {}

    /** The numbers below {@code count} in the given order, equal ones ascending. */
    public static int[] indexes(int count, IntComparator order, Work work) {
        int[] indexes = IntStream.range(0, count).toArray();
        long[] comparisons = {0};
        IntArrays.mergeSort(indexes, (a, b) -> {
            work.tick(comparisons[0]++);
            return order.compare(a, b);
        });
        return indexes;
    }

    /** In parallel. There must be no NaN and no negative zero. */
    public static void sort(double[] values, Work work) {
        sort(values, 0, values.length, new SplittableRandom(0), work);
    }

    private static void sort(double[] values, int from, int to, SplittableRandom random, Work work) {
        if (to - from <= UNINTERRUPTED) {
            Arrays.sort(values, from, to);
            return;
        }
        double pivot =
                random.ints(31, from, to).mapToDouble(i -> values[i]).sorted().toArray()[15];
        int left = from;
        int right = to - 1;
        while (left <= right) {
            while (values[left] < pivot) {
                left++;
            }
            while (values[right] > pivot) {
                right--;
            }
            if (left <= right) {
                work.tick(left);
                DoubleArrays.swap(values, left++, right--);
            }
        }
        int[] ends = {from, right + 1, left, to};
        SplittableRandom[] randoms = {random.split(), random.split()};
        Parallel.forEach(work, 2, half -> sort(values, ends[2 * half], ends[2 * half + 1], randoms[half], work));
    }
}
