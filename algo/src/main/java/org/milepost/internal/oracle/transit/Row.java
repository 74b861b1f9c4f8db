package org.milepost.internal.oracle.transit;

import org.milepost.internal.work.Bytes;

/** Some members of a level, by their indexes, and a distance for each. */
@SuppressWarnings("ArrayRecordComponent")
record Row(int[] members, double[] distances) {
    long sizeInBytes() {
        return 28 + Bytes.of(members, distances);
    }
}
