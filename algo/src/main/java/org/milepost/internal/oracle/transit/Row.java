package org.milepost.internal.oracle.transit;

import org.milepost.internal.work.Bytes;

/** Some members of a level, by their indexes, and a distance for each. */
@SuppressWarnings("ArrayRecordComponent")
record Row(int[] members, double[] distances) {
    /** In place of the access nodes of a node that has a way out past all members. Told apart by identity. */
    static final Row UNCOVERED = new Row(new int[0], new double[0]);

    @SuppressWarnings("ReferenceEquality")
    boolean isUncovered() {
        return this == UNCOVERED;
    }

    long sizeInBytes() {
        return 28 + Bytes.of(members, distances);
    }
}
