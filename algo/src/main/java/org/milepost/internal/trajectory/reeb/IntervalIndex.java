package org.milepost.internal.trajectory.reeb;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.internal.work.Bytes;

/** Closed integer intervals in order of their starts, searchable for those that meet a range. Immutable. */
public final class IntervalIndex {
    static final int BYTES_PER_INTERVAL = 9;

    private static final int FAN_OUT_BITS = 5;

    private final int[] starts;
    /** Level 0 holds the ends, and each level above the greatest of every 32 below. */
    private final int[][] latestEnds;

    public IntervalIndex(int[] starts, int[] ends) {
        this.starts = starts;
        List<int[]> levels = new ArrayList<>(List.of(ends));
        for (int[] below = ends; below.length > 1; below = levels.get(levels.size() - 1)) {
            int[] level = new int[((below.length - 1) >> FAN_OUT_BITS) + 1];
            for (int i = 0; i < below.length; i++) {
                level[i >> FAN_OUT_BITS] = Math.max(level[i >> FAN_OUT_BITS], below[i]);
            }
            levels.add(level);
        }
        latestEnds = levels.toArray(int[][]::new);
    }

    public int size() {
        return starts.length;
    }

    public int start(int interval) {
        return starts[interval];
    }

    public int end(int interval) {
        return latestEnds[0][interval];
    }

    public boolean meets(int interval, int from, int to) {
        return start(interval) <= to && end(interval) >= from;
    }

    /** Lazily, in order, and in logarithmic time each. */
    public IntStream meeting(int from, int to) {
        return IntStream.iterate(next(0, from), i -> i < size() && starts[i] <= to, i -> next(i + 1, from));
    }

    /** How many end at or before a value, in time proportional to those that span it. */
    public int endedBy(int value) {
        int started = 0;
        for (int high = size(); started < high; ) {
            int middle = (started + high) >>> 1;
            started = starts[middle] <= value ? middle + 1 : started;
            high = starts[middle] <= value ? high : middle;
        }
        return started - (int) meeting(value + 1, value).count();
    }

    /** The first interval from {@code index} on that ends at or after {@code from}. */
    private int next(int index, int from) {
        int level = 0;
        int at = index;
        while (at < latestEnds[level].length) {
            if (latestEnds[level][at] < from) {
                at++;
                if (at % (1 << FAN_OUT_BITS) == 0 && level + 1 < latestEnds.length) {
                    at >>= FAN_OUT_BITS;
                    level++;
                }
            } else if (level > 0) {
                at <<= FAN_OUT_BITS;
                level--;
            } else {
                return at;
            }
        }
        return size();
    }

    public long sizeInBytes() {
        return Bytes.of(starts) + Bytes.of((Object[]) latestEnds);
    }
}
