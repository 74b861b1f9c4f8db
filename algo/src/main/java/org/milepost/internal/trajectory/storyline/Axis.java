package org.milepost.internal.trajectory.storyline;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.List;

/** How the times of a storyline read. */
public interface Axis {
    /** A round time. */
    record Mark(double time, String label) {}

    /** Up to about {@code count} round times in a range that is longer than an instant, in order. */
    List<Mark> marks(double from, double to, int count);

    /** One time in full. */
    String describe(double time);

    /** For times that are numbers, counted from {@code origin}. */
    static Axis numeric(long origin) {
        return new NumericAxis(BigDecimal.valueOf(origin));
    }

    /** For times that count parts of a second from {@code origin}, a local or zoned date-time. */
    static Axis temporal(Temporal origin, int ticksPerSecond) {
        return origin instanceof ZonedDateTime zoned
                ? new TemporalAxis(
                        zoned, ticksPerSecond, " " + zoned.getZone().getId().replaceFirst("^Z$", "UTC"))
                : new TemporalAxis(LocalDateTime.from(origin).atZone(ZoneOffset.UTC), ticksPerSecond, "");
    }
}
