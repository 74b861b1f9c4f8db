package org.milepost.internal.trajectory.reading;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Arguments;

/**
 * Between users' times and the plain numbers, <em>ticks</em>, that the algorithms use. Epoch nanoseconds do not fit a
 * double, so ticks count from the earliest fix, in the coarsest of seconds, milli-, micro- and nanoseconds that holds
 * every fix exactly. The time of a fix then comes back as it went in.
 *
 * @param ticksPerUnit a unit is a second, or for numbers whatever they count
 * @param zone the zone that all fixes share, else UTC; null if they are all local date-times
 * @param reader reads the times in queries as it read those of the fixes
 */
public record TimeScale(
        Form form, long origin, int ticksPerUnit, @Nullable ZoneId zone, TimeReader reader) implements Serializable {
    private static final double NANOS_PER_SECOND = 1e9;

    /** What the times of the fixes are. */
    public enum Form {
        TEMPORAL,
        NUMBER,
        /** There are no fixes, so any time is acceptable and finds nothing. */
        UNKNOWN
    }

    double ticks(long whole, int nano) {
        long difference = whole - origin;
        boolean overflowed = ((whole ^ origin) & (whole ^ difference)) < 0;
        double units = overflowed ? (double) whole - (double) origin : (double) difference;
        return units * ticksPerUnit + nano / (NANOS_PER_SECOND / ticksPerUnit);
    }

    /** For one of the times that this scale was found from, as {@link TimeValue} packs it. */
    public double ticksOfFix(long major, int minor) {
        return minor == TimeValue.FRACTION ? Double.longBitsToDouble(major) : ticks(major, Math.max(0, minor));
    }

    /** Reads the time that was passed as {@code argument}. */
    public double ticks(Object value, String argument) {
        TimeValue time = reader.read(value, () -> "The value for " + argument);
        if (form != Form.UNKNOWN && (form == Form.TEMPORAL) != time instanceof TimeValue.Temporal) {
            throw Arguments.invalid(
                    argument,
                    value,
                    form == Form.TEMPORAL
                            ? "a temporal value or ISO text, as the times of the tracks are"
                            : "a number, as the times of the tracks are");
        }
        if (time instanceof TimeValue.Temporal instant) {
            return ticks(instant.epochSecond(), instant.nano());
        }
        return time instanceof TimeValue.Whole whole
                ? ticks(whole.value(), 0)
                : ((TimeValue.Fraction) time).value() - (double) origin;
    }

    public double ticks(TimeLength length) {
        if (form == Form.NUMBER && length.isDuration()) {
            throw Arguments.invalid(
                    length.key(),
                    length.given(),
                    "a number: the times of the tracks are numbers, whose unit only you know");
        }
        return length.units() * ticksPerUnit;
    }

    /** The smallest difference that results can show. */
    public double precision() {
        return form == Form.TEMPORAL ? ticksPerUnit / NANOS_PER_SECOND : 0;
    }

    /** A date-time, or a float. */
    public Object time(double ticks) {
        if (form != Form.TEMPORAL) {
            return (double) origin + ticks;
        }
        Instant instant = Instant.ofEpochSecond(origin).plus(sinceOrigin(ticks));
        return zone == null ? LocalDateTime.ofInstant(instant, ZoneOffset.UTC) : instant.atZone(zone);
    }

    /** A duration, or a float. */
    public Object length(double start, double end) {
        return form == Form.TEMPORAL ? sinceOrigin(end).minus(sinceOrigin(start)) : (Object) (end - start);
    }

    private Duration sinceOrigin(double ticks) {
        long seconds = (long) (ticks / ticksPerUnit);
        double rest = Math.fma((double) -seconds, ticksPerUnit, ticks);
        return Duration.ofSeconds(seconds, Math.round(rest * (NANOS_PER_SECOND / ticksPerUnit)));
    }
}
