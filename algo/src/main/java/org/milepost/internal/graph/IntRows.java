package org.milepost.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.milepost.internal.work.Work;

/**
 * A list of ints for each node, grown at its end. Rows are arrays of their own, so their total may pass 2^31. One thread
 * writes at a time.
 */
public final class IntRows {
    private static final int[] EMPTY = new int[0];
    private static final int ARRAY_HEADER = 16;
    private static final int RESERVATION_STEP = 1 << 16;

    private final int[][] rows;
    private final int[] lengths;
    private final Work work;
    private long unreserved;
    private long total;

    public IntRows(int rowCount, Work work) {
        work.reserve(12L * rowCount, "the labels");
        this.work = work;
        rows = new int[rowCount][];
        lengths = new int[rowCount];
        Arrays.fill(rows, EMPTY);
    }

    public void add(int row, int value) {
        int length = lengths[row]++;
        if (length == rows[row].length) {
            int capacity = length + Math.max(4, length / 8 * 2);
            unreserved += 4L * (capacity - length) + (length == 0 ? ARRAY_HEADER : 0);
            if (unreserved > RESERVATION_STEP) {
                work.reserve(unreserved, "the labels");
                unreserved = 0;
            }
            rows[row] = Arrays.copyOf(rows[row], capacity);
        }
        rows[row][length] = value;
        total++;
    }

    /** The row, with spare capacity after its {@link #length}. */
    public int[] row(int row) {
        return rows[row];
    }

    public int length(int row) {
        return lengths[row];
    }

    /** The number of ints in all rows. */
    public long total() {
        return total;
    }

    /** The rows at their exact lengths. Nothing may be added afterwards. */
    public int[][] finish() {
        for (int row = 0; row < rows.length; row++) {
            work.tick(row);
            rows[row] = IntArrays.trim(rows[row], lengths[row]);
        }
        return rows;
    }

    public static long sizeInBytes(int[][] rows) {
        return Arrays.stream(rows)
                .mapToLong(row -> 4 + (row.length == 0 ? 0 : ARRAY_HEADER + (row.length + 1L) / 2 * 8))
                .sum();
    }
}
