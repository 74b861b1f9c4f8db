package org.milepost.internal.trajectory.reading;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Text;

/** A {@code timeFormat} that is a {@link DateTimeFormatter} pattern. */
final class TimePattern {
    private static final ZonedDateTime SAMPLE = ZonedDateTime.of(2020, 11, 23, 14, 35, 46, 0, ZoneId.of("Europe/Oslo"));
    private static final List<DateTimeFormatter> ZONE_NAMES = List.of(
            DateTimeFormatter.ofPattern(" z ", Locale.ENGLISH), DateTimeFormatter.ofPattern(" zzzz ", Locale.ENGLISH));
    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

    private final String pattern;
    private final @Nullable ZoneId timeZone;
    private final DateTimeFormatter formatter;
    private final boolean hasZoneName;

    /** Tries the pattern on a sample, so that a wrong one is blamed itself, and not every fix. */
    TimePattern(String pattern, @Nullable ZoneId timeZone) {
        this.pattern = pattern;
        this.timeZone = timeZone;
        String letters = pattern.replaceAll("'[^']*'", "");
        hasZoneName = letters.contains("z") || letters.contains("v");
        TemporalAccessor sample;
        try {
            formatter = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    // Strictly, yyyy is a year of an era and means nothing without one.
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
            sample = formatter.parse(formatter.format(SAMPLE));
        } catch (IllegalArgumentException | DateTimeException e) {
            throw refusal(pattern, String.valueOf(e.getMessage()));
        }
        if (!SAMPLE.toLocalDate().equals(sample.query(TemporalQueries.localDate()))) {
            throw refusal(pattern, "it needs a year yyyy, a month MM and a day dd, in those letter cases");
        }
        if (hasPartialClock(sample)) {
            throw refusal(pattern, "it needs an hour HH, or hh with a for AM and PM, and then mm and ss in turn");
        }
    }

    private static MilepostException refusal(String pattern, String reason) {
        return Arguments.invalid(
                TimeReader.FORMAT,
                pattern,
                "'epochSeconds', 'epochMillis' or a pattern such as 'dd/MM/yyyy HH:mm:ss' (" + reason + ")");
    }

    private static boolean hasPartialClock(TemporalAccessor parsed) {
        return parsed.query(TemporalQueries.localTime()) == null
                && Arrays.stream(ChronoField.values())
                        .anyMatch(field -> field.isTimeBased() && parsed.isSupported(field));
    }

    ZonedDateTime parse(String text) {
        TemporalAccessor parsed;
        LocalDate date;
        try {
            parsed = formatter.parse(text);
            date = LocalDate.from(parsed);
        } catch (DateTimeException e) {
            throw mismatch();
        }
        if (hasPartialClock(parsed)) {
            throw mismatch();
        }
        LocalTime clock = parsed.query(TemporalQueries.localTime());
        LocalDateTime local = date.atTime(clock == null ? LocalTime.MIDNIGHT : clock);
        ZoneOffset offset = parsed.query(TemporalQueries.offset());
        ZoneId zone = parsed.query(TemporalQueries.zoneId());
        if (offset != null) {
            return ZonedDateTime.ofInstant(local, offset, (zone == null || hasZoneName) ? offset : zone.normalized());
        }
        if (zone == null) {
            zone = timeZone == null ? ZoneOffset.UTC : timeZone;
        } else if (hasZoneName && !isSpeltOut(zone, text)) {
            return byZoneName(local, text);
        }
        return clock == null ? date.atStartOfDay(zone.normalized()) : WallClock.place(local, zone.normalized());
    }

    private UnreadableTime mismatch() {
        return UnreadableTime.invalid("is not a time in the timeFormat " + Text.quote(pattern)
                + ". Use a temporal value, or text such as " + Text.quote(formatter.format(SAMPLE)) + ".");
    }

    private static boolean isSpeltOut(ZoneId zone, String text) {
        return zone.normalized().equals(ZoneOffset.UTC)
                || (text.contains(zone.getId())
                        && NOT_LETTERS.matcher(zone.getId()).find());
    }

    /** Java takes IST for any one of three zones, so a name counts only if timeZone went by it at that time. */
    private ZonedDateTime byZoneName(LocalDateTime local, String text) {
        if (timeZone != null) {
            String words = words(" " + text + " ");
            for (ZoneOffset offset : timeZone.getRules().getValidOffsets(local)) {
                ZonedDateTime time = ZonedDateTime.ofStrict(local, offset, timeZone);
                if (ZONE_NAMES.stream().anyMatch(name -> words.contains(words(name.format(time))))) {
                    return time;
                }
            }
        }
        throw UnreadableTime.ambiguous("Zones share their names, so beside timeFormat set timeZone to the zone"
                + " that had this name at that time, such as 'Asia/Kolkata' for IST.");
    }

    private static String words(String text) {
        return NOT_LETTERS.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT);
    }
}
