package org.milepost.internal.trajectory.reading;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The spellings of a time that have one reading: a date, then perhaps a clock, then perhaps a zone. */
final class TimeSpellings {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final String MONTH = "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?"
            + "|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}[., ]{1,3})?";
    private static final String DAY = "(\\d\\d?+)(?:st|nd|rd|th)?";
    private static final String GAP = "[^a-z\\d]{1,3}";
    private static final String ANY_GAP = "[^a-z\\d]{0,3}";

    private static final Pattern YEAR_FIRST = compile(WEEKDAY + "(\\d{4})" + GAP + "(\\d\\d?)" + GAP + "(\\d\\d?+)");
    private static final Pattern COMPACT = compile("(\\d{4})(\\d\\d)(\\d\\d)(?=[T _-]\\d)");
    private static final Pattern DIGITS =
            compile("((?:18|19|20|21)\\d\\d)(\\d\\d)(\\d\\d)(?=\\d{6}(?!\\d)|\\d{4}(?![\\d.]))");
    private static final Pattern YEAR_MONTH_NAME = compile(WEEKDAY + "(\\d{4})" + ANY_GAP + MONTH + ANY_GAP + DAY);
    private static final Pattern DAY_MONTH_NAME = compile(WEEKDAY + DAY + ANY_GAP + MONTH + ANY_GAP + "(\\d{4})");
    private static final Pattern MONTH_NAME_DAY = compile(WEEKDAY + MONTH + ANY_GAP + DAY + GAP + "(\\d{4})");
    private static final Pattern YEAR_AFTER_CLOCK =
            compile(WEEKDAY + MONTH + " {1,2}" + DAY + "( \\d\\d?:.{1,60}) (\\d{4})");
    private static final Pattern WEEK_OR_ORDINAL = compile("\\d{4}-(?:(W\\d\\d-\\d)|\\d{3})");
    private static final Pattern TWO_READINGS = compile(WEEKDAY + "(?:\\d\\d?" + GAP + "\\d\\d?" + GAP + "\\d\\d|" + DAY
            + ANY_GAP + MONTH + ANY_GAP + "\\d\\d|" + MONTH + ANY_GAP + DAY + GAP + "\\d\\d)");

    /** Hour, separator, minute, second, fraction, A or P, and the rest. */
    private static final Pattern CLOCK = compile("(?:T| at |" + GAP + ")?(\\d\\d?+)"
            + "(?:([:._-]?)(\\d\\d?+)(?:\\2(\\d\\d?+)(?:[.,](\\d++))?)?)?"
            + "(?:\\h*+([ap])\\.?m\\.?(?![a-z]))?\\h*+(.*)");

    /** After an offset, a name is only a comment. */
    private static final Pattern OFFSET = compile("(?:Z|UTC|GMT|UT|(?:UTC|GMT|UT)? ?([+-])(\\d\\d?)"
            + "(?::?(\\d\\d)(?::?(\\d\\d))?)?(?: [a-z][a-z/_]*+)?)(?: \\([^()]*+\\))?");

    private static final Pattern ABBREVIATION = compile("[a-z]{1,5}");
    private static final Set<String> REGIONS = Set.copyOf(ZoneId.getAvailableZoneIds());

    private TimeSpellings() {}

    private static Pattern compile(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** Null if the text is no time in these spellings; it may still be a number. */
    static @Nullable ZonedDateTime parse(String text, ZoneId zone) {
        if (isShortNumber(text)) {
            return null;
        }
        try {
            return parseDate(text, zone);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Spares columns of numbers the patterns. The shortest run of digits that is a time has twelve. */
    private static boolean isShortNumber(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return (point < 0 ? text.length() : point) < 12;
    }

    private static @Nullable ZonedDateTime parseDate(String text, ZoneId zone) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.lookingAt()
                || date.usePattern(COMPACT).lookingAt()
                || date.usePattern(DIGITS).lookingAt()
                || date.usePattern(YEAR_MONTH_NAME).lookingAt()) {
            return parseClock(
                    day(date, 1, 2, 3),
                    text.substring(date.end()),
                    date.pattern().equals(DIGITS),
                    zone);
        }
        if (date.usePattern(DAY_MONTH_NAME).lookingAt()) {
            return parseClock(day(date, 3, 2, 1), text.substring(date.end()), false, zone);
        }
        if (date.usePattern(MONTH_NAME_DAY).lookingAt()) {
            return parseClock(day(date, 3, 1, 2), text.substring(date.end()), false, zone);
        }
        if (date.usePattern(YEAR_AFTER_CLOCK).matches()) {
            return parseClock(day(date, 4, 1, 2), date.group(3), false, zone);
        }
        if (date.usePattern(WEEK_OR_ORDINAL).lookingAt()) {
            LocalDate day = LocalDate.parse(
                    date.group(),
                    date.group(1) == null ? DateTimeFormatter.ISO_ORDINAL_DATE : DateTimeFormatter.ISO_WEEK_DATE);
            return parseClock(day, text.substring(date.end()), false, zone);
        }
        // Also 30/06/2020: to read that and refuse 03/04/2020 would be to guess row by row.
        if (date.usePattern(TWO_READINGS).lookingAt() && !startsWithClock(text)) {
            throw UnreadableTime.ambiguous("Say which part is the day, the month and the year with timeFormat,"
                    + " such as 'dd/MM/yyyy HH:mm:ss' or 'M/d/yy h:mm a'.");
        }
        return null;
    }

    private static boolean startsWithClock(String text) {
        int colon = text.indexOf(':');
        return colon == 1 || colon == 2;
    }

    private static LocalDate day(Matcher date, int year, int month, int day) {
        String name = date.group(month);
        return LocalDate.of(
                number(date, year),
                name.length() < 3
                        ? Integer.parseInt(name)
                        : MONTHS.indexOf(name.substring(0, 3).toLowerCase(Locale.ROOT)) + 1,
                number(date, day));
    }

    /** Zero for a part that was left out. */
    private static int number(Matcher parts, int group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static @Nullable ZonedDateTime parseClock(LocalDate day, String text, boolean adjoins, ZoneId zone) {
        if (text.isEmpty() || (text.length() == 1 && ".日".contains(text))) {
            return day.atStartOfDay(zone);
        }
        if (text.length() == 6 && text.charAt(0) == '-' && text.charAt(3) == ':') {
            throw UnreadableTime.ambiguous("Say with timeFormat whether it ends in a clock or in an offset.");
        }
        boolean signed = text.stripLeading().startsWith("+") || (text.startsWith(" -") && !text.startsWith(" - "));
        Matcher clock = CLOCK.matcher(text);
        if (signed || !clock.matches()) {
            return OFFSET.matcher(text.strip()).matches() ? place(day.atStartOfDay(), text.strip(), zone) : null;
        }
        // Without separators, only two digits to a part tell 1:23 from 12:03.
        boolean unpadded =
                "".equals(clock.group(2)) && (clock.end(clock.start(4) < 0 ? 3 : 4) - clock.start(1)) % 2 != 0;
        if (unpadded || (clock.start(1) == 0 && !adjoins)) {
            return null;
        }
        // 12.30 may be a decimal hour, and 12-05 an hour with an offset.
        if (clock.start(4) < 0 && (".".equals(clock.group(2)) || "-".equals(clock.group(2)))) {
            throw UnreadableTime.ambiguous("Say with timeFormat what follows the hour, such as 'yyyy-MM-dd HH.mm'.");
        }
        int hour = number(clock, 1);
        if (clock.group(6) != null) {
            if (hour > 12) {
                return null;
            }
            hour = hour % 12 + (clock.group(6).equalsIgnoreCase("p") ? 12 : 0);
        }
        int nano = clock.group(5) == null ? 0 : Integer.parseInt((clock.group(5) + "00000000").substring(0, 9));
        LocalTime time = LocalTime.of(hour == 24 ? 0 : hour, number(clock, 3), number(clock, 4), nano);
        if (hour == 24 && !time.equals(LocalTime.MIDNIGHT)) {
            return null;
        }
        return place(day.plusDays(hour / 24).atTime(time), clock.group(7), zone);
    }

    private static @Nullable ZonedDateTime place(LocalDateTime time, String suffix, ZoneId zone) {
        if (suffix.isEmpty()) {
            return WallClock.place(time, zone);
        }
        int bracket = suffix.indexOf('[');
        if (bracket >= 0 && suffix.endsWith("]")) {
            ZoneId region = ZoneId.of(suffix.substring(bracket + 1, suffix.length() - 1));
            if (bracket == 0) {
                // This is Cypher's own spelling, so a change of the clocks is read as datetime() reads it.
                return time.atZone(region);
            }
            ZoneOffset offset = offset(suffix.substring(0, bracket).strip());
            return offset == null ? null : ZonedDateTime.ofInstant(time, offset, region);
        }
        ZoneOffset offset = offset(suffix);
        if (offset != null) {
            return time.atZone(offset);
        }
        boolean abbreviated = ABBREVIATION.matcher(suffix).matches();
        // Japan is a region. So is CET, but one that has summer time, which the writer may not have meant.
        if (REGIONS.contains(suffix) && !(abbreviated && suffix.equals(suffix.toUpperCase(Locale.ROOT)))) {
            return WallClock.place(time, ZoneId.of(suffix));
        }
        if (abbreviated) {
            throw UnreadableTime.ambiguous("Zones share their abbreviations, so set timeFormat to a pattern such as"
                    + " 'yyyy-MM-dd HH:mm:ss z', and timeZone to the zone that is meant.");
        }
        return null;
    }

    private static @Nullable ZoneOffset offset(String text) {
        Matcher parts = OFFSET.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        int sign = "-".equals(parts.group(1)) ? -1 : 1;
        return ZoneOffset.ofHoursMinutesSeconds(
                sign * number(parts, 2), sign * number(parts, 3), sign * number(parts, 4));
    }
}
