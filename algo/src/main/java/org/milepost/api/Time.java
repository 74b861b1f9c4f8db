package org.milepost.api;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.milepost.MilepostException;

/**
 * A time in a result, of the kind that the fixes had.
 *
 * @param value a {@code Double} if their times were numbers, a {@code LocalDateTime} if they were all local, and otherwise a {@code ZonedDateTime}
 */
public record Time(Object value) implements Serializable {
    /** {@return whether the times of the fixes were numbers} */
    public boolean isNumber() {
        return value instanceof Double;
    }

    /** {@return the time in the unit of the fixes} It must be a number. */
    public double number() {
        if (value instanceof Double number) {
            return number;
        }
        throw new MilepostException("The time " + value + " is no number. Use instant().");
    }

    /** {@return the point on the time line} It must not be a number. A local time is placed as if in UTC. */
    public Instant instant() {
        if (value instanceof ZonedDateTime zoned) {
            return zoned.toInstant();
        }
        if (value instanceof LocalDateTime local) {
            return local.toInstant(ZoneOffset.UTC);
        }
        throw new MilepostException(
                "The time " + value + " is a number. Use number(), or read the fixes with a timeFormat.");
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
