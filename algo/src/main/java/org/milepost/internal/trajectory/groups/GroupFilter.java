package org.milepost.internal.trajectory.groups;

import java.io.Serializable;

/**
 * Which groups, contacts or events to list.
 *
 * @param member an entity that must take part, or {@link #ANYONE}
 * @param from with {@code to}, a closed range of time that a result must meet; either may be infinite
 */
public record GroupFilter(int minSize, double minDuration, int member, double from, double to) implements Serializable {
    public static final int ANYONE = -1;

    public static GroupFilter of(int minSize, double minDuration) {
        return new GroupFilter(minSize, minDuration, ANYONE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Whether something lasts long enough, allowing for rounding. */
    public boolean admits(double duration, double roundingError) {
        return duration >= minDuration || (duration > 0 && duration + roundingError >= minDuration);
    }
}
