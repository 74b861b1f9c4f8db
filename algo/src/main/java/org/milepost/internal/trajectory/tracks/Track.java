package org.milepost.internal.trajectory.tracks;

import java.util.Arrays;

/**
 * One entity's fixes, as given and as cleaned. Immutable.
 *
 * @param raw by time, and then by id
 * @param clean the same object, unless cleaning has dropped something
 * @param lifeStarts the first clean fix of each life
 * @param extent the largest sum of a position's coordinates, without their signs
 */
@SuppressWarnings("ArrayRecordComponent")
record Track(
        Columns raw, Columns clean, int[] lifeStarts, int repeatedFixes, int conflicts, int tooFast, double extent) {
    static final Track EMPTY = new Track(Columns.EMPTY, Columns.EMPTY, new int[0], 0, 0, 0, 0);

    /** One past the life's last fix. */
    int lifeEnd(int life) {
        return life + 1 < lifeStarts.length ? lifeStarts[life + 1] : clean.count();
    }

    /** The first life that lasts beyond a time, or the number of lives. */
    int firstLifeAfter(double time) {
        int next = countUpTo(time);
        int found = Arrays.binarySearch(lifeStarts, next);
        return next == clean.count() ? lifeStarts.length : found >= 0 ? found : -found - 2;
    }

    /** The number of clean fixes at or before a time. It is quickest for the times near the end. */
    int countUpTo(double time) {
        int count = clean.count();
        for (int fix = count; fix >= Math.max(0, count - 4); fix--) {
            if (fix == 0 || clean.times[fix - 1] <= time) {
                return fix;
            }
        }
        return clean.countUpTo(time);
    }

    /** Before this time the two move alike, and are present alike. Infinite if they always do. */
    double firstDifference(Track other) {
        int shared = clean.sharedPrefix(other.clean);
        return Math.min(changesFrom(shared), other.changesFrom(shared));
    }

    /** A fix that continues a life decides all that happens after the one before it. */
    private double changesFrom(int fix) {
        if (fix == clean.count()) {
            return Double.POSITIVE_INFINITY;
        }
        return clean.times[Arrays.binarySearch(lifeStarts, fix) >= 0 ? fix : fix - 1];
    }

    long sizeInBytes() {
        return 64
                + raw.sizeInBytes()
                + (clean == raw ? 0 : clean.sizeInBytes())
                + (long) Integer.BYTES * lifeStarts.length;
    }
}
