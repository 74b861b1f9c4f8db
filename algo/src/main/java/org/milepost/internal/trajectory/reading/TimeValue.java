package org.milepost.internal.trajectory.reading;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A time as the user gave it, before all times are put on one scale. Two numbers hold it, but for its zone. */
public sealed interface TimeValue {
    /** The {@link #minor} of a number. That of a temporal value is its nanoseconds. */
    int WHOLE = -2;

    int FRACTION = -1;

    long major();

    int minor();

    /** A whole number, which may have more digits than a double holds. */
    record Whole(long value) implements TimeValue {
        @Override
        public long major() {
            return value;
        }

        @Override
        public int minor() {
            return WHOLE;
        }
    }

    record Fraction(double value) implements TimeValue {
        @Override
        public long major() {
            return Double.doubleToLongBits(value);
        }

        @Override
        public int minor() {
            return FRACTION;
        }
    }

    /**
     * A point on the time line.
     *
     * @param zone null for a local date-time, which is placed as if in UTC
     */
    record Temporal(long epochSecond, int nano, @Nullable ZoneId zone) implements TimeValue {
        @Override
        public long major() {
            return epochSecond;
        }

        @Override
        public int minor() {
            return nano;
        }
    }
}
