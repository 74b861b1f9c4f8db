package org.milepost.internal.trajectory.reading;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Text;

/** Reads the times of fixes and of queries, as {@code timeFormat} and {@code timeZone} say. Immutable. */
public final class TimeReader implements Serializable {
    private static final long serialVersionUID = 1L;

    static final String FORMAT = "timeFormat";
    private static final String ZONE = "timeZone";
    static final List<String> KEYS = List.of(FORMAT, ZONE);

    private static final Pattern WHOLE_NUMBER = Pattern.compile("[+-]?\\d{1,19}");
    private static final long FIRST_SECOND = LocalDate.of(1, 1, 1).toEpochDay() * 86_400;
    private static final long END_SECOND = LocalDate.of(10_000, 1, 1).toEpochDay() * 86_400;

    private final @Nullable String format;
    private final @Nullable ZoneId zone;
    private final transient @Nullable TimePattern pattern;

    /** Zero unless times count from the epoch. */
    private final int unitsPerSecond;

    /** An absent key stays out of the saved settings, so that releases that do not know it can open them. */
    TimeReader(Config config) {
        this(config.has(FORMAT) ? config.text(FORMAT) : null, config.has(ZONE) ? parseZone(config) : null);
    }

    private TimeReader(@Nullable String format, @Nullable ZoneId zone) {
        this.format = format;
        this.zone = zone;
        if ("epochSeconds".equalsIgnoreCase(format)) {
            unitsPerSecond = 1;
        } else {
            unitsPerSecond = "epochMillis".equalsIgnoreCase(format) ? 1000 : 0;
        }
        pattern = (format == null || unitsPerSecond > 0) ? null : new TimePattern(format, zone);
    }

    private Object readResolve() {
        return new TimeReader(format, zone);
    }

    private static ZoneId parseZone(Config config) {
        try {
            return ZoneId.of(Objects.requireNonNull(config.text(ZONE))).normalized();
        } catch (DateTimeException e) {
            throw config.invalid(ZONE, "a zone such as 'Europe/Oslo', an offset such as '+02:00', or 'UTC'");
        }
    }

    /**
     * If the value is bad, {@code subject} starts the sentence about it. The error is an {@code InvalidFixException}
     * unless the spelling is ambiguous.
     */
    TimeValue read(Object value, Supplier<String> subject) {
        try {
            return convert(value instanceof String text ? text.strip() : value);
        } catch (UnreadableTime e) {
            throw e.about(subject.get() + " is " + Text.quote(value));
        }
    }

    private TimeValue convert(Object value) {
        if (value instanceof ZonedDateTime time) {
            return temporal(time);
        }
        if (value instanceof Instant time) {
            return new TimeValue.Temporal(time.getEpochSecond(), time.getNano(), ZoneOffset.UTC);
        }
        if (value instanceof OffsetDateTime time) {
            return temporal(time.toZonedDateTime());
        }
        if (value instanceof LocalDateTime time) {
            return zone == null
                    ? new TimeValue.Temporal(
                            time.toEpochSecond(ZoneOffset.UTC), time.get(ChronoField.NANO_OF_SECOND), null)
                    : temporal(WallClock.place(time, zone));
        }
        if (value instanceof LocalDate date) {
            return temporal(date.atStartOfDay(zoneOrUtc()));
        }
        if (unitsPerSecond > 0) {
            return sinceEpoch(value);
        }
        if (pattern != null) {
            // A pattern such as yyyyMMdd also serves times that were imported as numbers.
            boolean whole = value instanceof Number number && number.doubleValue() == (double) number.longValue();
            return temporal(pattern.parse(whole ? Long.toString(((Number) value).longValue()) : value.toString()));
        }
        ZonedDateTime spelt = value instanceof String text ? TimeSpellings.parse(text, zoneOrUtc()) : null;
        return spelt == null ? number(value) : temporal(spelt);
    }

    private ZoneId zoneOrUtc() {
        return zone == null ? ZoneOffset.UTC : zone;
    }

    private static TimeValue temporal(ZonedDateTime time) {
        return new TimeValue.Temporal(time.toEpochSecond(), time.getNano(), time.getZone());
    }

    private static TimeValue number(Object value) {
        Long whole = whole(value);
        if (whole != null) {
            return new TimeValue.Whole(whole);
        }
        double number = Text.toNumber(value);
        if (!(Math.abs(number) <= 1e100)) {
            throw UnreadableTime.invalid("is not a time. Use a temporal value with a date, text such as"
                    + " '2020-04-03T14:30:00Z', or a finite number; for another spelling, set timeFormat.");
        }
        return new TimeValue.Fraction(number);
    }

    private static @Nullable Long whole(Object value) {
        if (value instanceof String text && WHOLE_NUMBER.matcher(text).matches()) {
            try {
                return Long.valueOf(text);
            } catch (NumberFormatException e) {
                throw UnreadableTime.invalid("is too large for a whole number. Use a coarser unit of time.");
            }
        }
        if (value instanceof Number number && !(value instanceof Double || value instanceof Float)) {
            return Text.exactLong(number);
        }
        return null;
    }

    private TimeValue sinceEpoch(Object value) {
        double seconds = Text.toNumber(value) / unitsPerSecond;
        if (!(seconds >= (double) FIRST_SECOND && seconds < (double) END_SECOND)) {
            throw UnreadableTime.invalid("is no time in the years 1 to 9999 by the timeFormat " + Text.quote(format)
                    + ". Use a temporal value, or a number in that unit.");
        }
        int nanosPerUnit = 1_000_000_000 / unitsPerSecond;
        Long whole = whole(value);
        if (whole != null) {
            return new TimeValue.Temporal(
                    Math.floorDiv(whole, unitsPerSecond),
                    Math.floorMod(whole, unitsPerSecond) * nanosPerUnit,
                    zoneOrUtc());
        }
        // In decimal, so that .1 is 100 ms exactly. The test keeps an exponent such as e-999999999 from being expanded.
        BigDecimal exact = Math.abs(seconds) < 1e-10
                ? BigDecimal.ZERO
                : new BigDecimal(value.toString())
                        .divide(BigDecimal.valueOf(unitsPerSecond), 9, RoundingMode.HALF_EVEN);
        BigDecimal second = exact.setScale(0, RoundingMode.FLOOR);
        return new TimeValue.Temporal(
                second.longValue(), exact.subtract(second).movePointRight(9).intValue(), zoneOrUtc());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeReader reader
                && Objects.equals(format, reader.format)
                && Objects.equals(zone, reader.zone);
    }

    @Override
    public int hashCode() {
        return Objects.hash(format, zone);
    }
}
