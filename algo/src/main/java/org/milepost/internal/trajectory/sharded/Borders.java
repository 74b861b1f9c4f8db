package org.milepost.internal.trajectory.sharded;

import java.io.Serializable;
import java.util.Arrays;

/** Parts all time into slabs. Each begins at its border, and the first has none. */
@SuppressWarnings("ArrayRecordComponent")
record Borders(double[] times) implements Serializable {
    int slabCount() {
        return times.length + 1;
    }

    int slabOf(double time) {
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    double start(int slab) {
        return slab == 0 ? Double.NEGATIVE_INFINITY : times[slab - 1];
    }

    /** The start of the next. */
    double end(int slab) {
        return slab == times.length ? Double.POSITIVE_INFINITY : times[slab];
    }
}
