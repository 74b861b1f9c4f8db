package org.milepost.internal.plugin.projection.tracks;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.config.Text;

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

    DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .parseLenient()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .optionalStart()
            .appendOffset("+HH", "Z")
            .optionalEnd()
            .appendPattern("['['VV']']")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    Pattern ISO_PARTS = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[Tt ](\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?) ?(?:UTC|(.*)))?");
    Pattern WHOLE_NUMBER = Pattern.compile("[+-]?\\d{1,19}");

    /** Reads a time. If it is bad, {@code subject} starts the sentence about it. */
    static TimeValue of(Object value, Supplier<String> subject) {
        TimeValue time = value instanceof String text ? parse(text.strip()) : convert(value);
        if (time == null) {
            throw new MilepostException(subject.get() + " is " + Text.quote(value)
                    + ", which is not an unambiguous time. Use a temporal value with a date,"
                    + " ISO text such as '2020-04-03T14:30:00Z', or a finite number.");
        }
        return time;
    }

    private static @Nullable TimeValue convert(Object value) {
        if (value instanceof ZonedDateTime time) {
            return new Temporal(time.toEpochSecond(), time.getNano(), time.getZone());
        }
        if (value instanceof LocalDateTime time) {
            return new Temporal(time.toEpochSecond(ZoneOffset.UTC), time.get(ChronoField.NANO_OF_SECOND), null);
        }
        if (value instanceof LocalDate date) {
            return convert(date.atStartOfDay(ZoneOffset.UTC));
        }
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            return Math.abs(number) <= 1e100 ? new Fraction(number) : null;
        }
        return value instanceof Number number ? new Whole(number.longValue()) : null;
    }

    private static @Nullable TimeValue parse(String text) {
        Matcher parts = ISO_PARTS.matcher(text);
        try {
            if (!parts.matches()) {
                return WHOLE_NUMBER.matcher(text).matches()
                        ? new Whole(Long.parseLong(text))
                        : convert(Text.toNumber(text));
            }
            String time = parts.group(2) == null ? "00:00" : parts.group(2).replace(',', '.');
            String zone = parts.group(3) == null || parts.group(3).isEmpty() ? "Z" : parts.group(3);
            TemporalAccessor parsed = ISO.parse(parts.group(1) + "T" + time + zone);
            return convert(ZonedDateTime.from(parsed));
        } catch (DateTimeException | NumberFormatException e) {
            return null;
        }
    }
}
