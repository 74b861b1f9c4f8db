package org.milepost.internal.trajectory.groups;

/**
 * Which groups, contacts or events to list.
 *
 * @param member an entity that must take part, or {@link #ANYONE}
 * @param from with {@code to}, a closed range of time that a result must meet; either may be infinite
 */
public record GroupFilter(int minSize, double minDuration, int member, double from, double to) {
    public static final int ANYONE = -1;

    public static GroupFilter of(int minSize, double minDuration) {
        return new GroupFilter(minSize, minDuration, ANYONE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
