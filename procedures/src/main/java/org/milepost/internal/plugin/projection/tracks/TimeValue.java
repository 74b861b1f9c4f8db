package org.milepost.internal.plugin.projection.tracks;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A time as the user gave it, before the times of a projection are put on one scale. */
sealed interface TimeValue {
    /** A whole number, which may have more digits than a double holds. */
    record Whole(long value) implements TimeValue {}

    record Fraction(double value) implements TimeValue {}

    /**
     * A point on the time line.
     *
     * @param zone null for a local date-time, which is placed as if in UTC
     */
    record Temporal(long epochSecond, int nano, @Nullable ZoneId zone) implements TimeValue {}
}
