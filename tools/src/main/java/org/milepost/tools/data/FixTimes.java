package org.milepost.tools.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Settles what only the file can tell about its times: the decimal mark, whether numbers are dates, and whether the
 * day or the month comes first. Each is decided once for the whole column. Reading the text is left to the plugin.
 */
final class FixTimes {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d*[.,])?\\d+([eE][+-]?\\d{1,3})?");
    private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d.*");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2})[/.-](\\d{1,2})[/.-](\\d{4}|\\d\\d)(?!\\d),?(.*)");
    private static final Pattern COMPACT = Pattern.compile(
            "((?:19|20)\\d\\d)(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])(?:([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d)?)?");
    private static final String DANISH_AIS = "# timestamp";
    private static final int MONTHS = 12;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int SPREADSHEET_DAY_OF_1970 = 25_569;

    /** From 1990 to 2100, so that seconds and milliseconds cannot be taken for each other. */
    private static final double FIRST_EPOCH_SECOND = 6.3e8;

    private static final double LAST_EPOCH_SECOND = 4.1e9;

    /** Below this, 1e+05 is how some programs write a round count. */
    private static final double LEAST_ROUNDED = 1e8;

    private final CsvFile file;
    private final Columns columns;
    private final DroppedRows dropped;
    private final String column;
    private final Optional<String> dateColumn;
    private Optional<String> format;

    FixTimes(CsvFile file, Columns columns, Optional<String> format, DroppedRows dropped) throws BadDataException {
        this.file = file;
        this.columns = columns;
        this.dropped = dropped;
        this.format = format;
        this.column = columns.required(Role.TIME);
        this.dateColumn = file.column("date");
    }

    String column() {
        return column;
    }

    /** The {@code timeFormat} that the settled times need. */
    Optional<String> format() {
        return format;
    }

    /** Refuses a time that has lost its last digits. Dropping its row would hide that the file is damaged. */
    void refuseRounded() throws BadDataException {
        String text = file.optionalText(column);
        if (text != null
                && !WHOLE.matcher(text).matches()
                && NUMBER.matcher(text).matches()) {
            BigDecimal number = new BigDecimal(text.replace(',', '.'));
            if (number.scale() < 0 && number.doubleValue() >= LEAST_ROUNDED) {
                throw file.error("the time '" + text + "' was rounded by a spreadsheet, and its last digits are lost."
                        + " Use the original file, or export the column with all its digits.");
            }
        }
    }

    Object current() throws BadDataException {
        String text = file.text(column);
        if (dateColumn.isPresent() && CLOCK.matcher(text).matches()) {
            columns.explain(dateColumn.get(), "the day of the time");
            return file.text(dateColumn.get()) + " " + text;
        }
        if (format.isPresent() && !format.get().startsWith("epoch")) {
            return text;
        }
        if (WHOLE.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        return NUMBER.matcher(text).matches() ? (Object) file.number(column) : text;
    }

    /**
     * The rows that fit the column, with their times as the plugin should get them.
     *
     * @param receiver whether the file comes from AIS or GTFS, whose numbers count from 1970
     */
    List<FixRow> settle(List<FixRow> rows, boolean receiver) throws BadDataException {
        if (format.isPresent()) {
            explain("as " + format.get());
            return rows;
        }
        if (!most(rows, row -> row.time() instanceof Number)) {
            return withYearFirst(keep(rows, row -> row.time() instanceof String, "a date"));
        }
        Predicate<FixRow> compact =
                row -> COMPACT.matcher(row.time().toString()).matches();
        if (rows.stream().allMatch(compact)
                || most(rows, compact.and(row -> row.time().toString().length() > 8))) {
            explain("as dates without separators, year first");
            return keep(rows, compact, "a date").stream()
                    .map(FixTimes::withSeparators)
                    .toList();
        }
        if (receiver || Role.key(column).matches(".*(timestamp|epoch|unix).*")) {
            if (most(rows, row -> isEpoch(row, 1))) {
                return sinceEpoch(rows, 1, "epochSeconds", "seconds since 1970");
            }
            if (most(rows, row -> isEpoch(row, 1000))) {
                return sinceEpoch(rows, 1000, "epochMillis", "milliseconds since 1970");
            }
        }
        explain("as plain numbers");
        doubtAboutNumbers(rows)
                .ifPresent(doubt ->
                        file.notice("times such as " + rows.get(0).time() + " are read as plain numbers. " + doubt));
        return keep(rows, row -> row.time() instanceof Number, "a number");
    }

    private Optional<String> doubtAboutNumbers(List<FixRow> rows) {
        if (most(rows, row -> isEpoch(row, 1))) {
            return Optional.of("If they are seconds since 1970, give --time-format epochSeconds.");
        }
        if (most(rows, row -> isEpoch(row, 1000))) {
            return Optional.of("If they are milliseconds since 1970, give --time-format epochMillis.");
        }
        return (column.contains("date") || most(rows, FixTimes::isSpreadsheetDay))
                ? Optional.of(
                        "If they are a spreadsheet's count of days, format the column as dates and export it again.")
                : Optional.empty();
    }

    private static boolean isSpreadsheetDay(FixRow row) {
        return row.time() instanceof Number number
                && number.doubleValue() >= SPREADSHEET_DAY_OF_1970 + FIRST_EPOCH_SECOND / SECONDS_PER_DAY
                && number.doubleValue() <= SPREADSHEET_DAY_OF_1970 + LAST_EPOCH_SECOND / SECONDS_PER_DAY;
    }

    private List<FixRow> sinceEpoch(List<FixRow> rows, int perSecond, String name, String unit) {
        format = Optional.of(name);
        explain("as " + unit);
        List<FixRow> set = new ArrayList<>();
        for (FixRow row : rows) {
            if (row.time() instanceof Number number && number.doubleValue() == 0) {
                dropped.unknown("with no time", row.line(), "'0'");
            } else {
                set.add(row);
            }
        }
        return keep(set, row -> isEpoch(row, perSecond), "in " + unit);
    }

    private List<FixRow> withYearFirst(List<FixRow> rows) throws BadDataException {
        FixRow any = null;
        FixRow dayFirst = null;
        FixRow monthFirst = null;
        for (FixRow row : rows) {
            Matcher date = YEAR_LAST.matcher(row.time().toString());
            if (date.matches()) {
                if (date.group(3).length() == 2) {
                    throw undecided(row, "has a year of two digits, which could come first or last");
                }
                boolean firstIsDay = Integer.parseInt(date.group(1)) > MONTHS;
                boolean secondIsDay = Integer.parseInt(date.group(2)) > MONTHS;
                any = any == null ? row : any;
                dayFirst = (dayFirst == null && firstIsDay && !secondIsDay) ? row : dayFirst;
                monthFirst = (monthFirst == null && secondIsDay && !firstIsDay) ? row : monthFirst;
            }
        }
        if (any == null) {
            explain("as text");
            return rows;
        }
        if (dayFirst != null && monthFirst != null) {
            throw undecided(
                    monthFirst,
                    "has the month first, but '" + dayFirst.time() + "' on line " + dayFirst.line()
                            + " has the day first");
        }
        FixRow proof = dayFirst == null ? monthFirst : dayFirst;
        if (proof == null && !column.equals(DANISH_AIS)) {
            throw undecided(any, "could have the day or the month first, and no other row tells which");
        }
        boolean dayLeads = monthFirst == null;
        explain((dayLeads ? "day" : "month") + " first, as "
                + (proof == null ? "in Danish AIS" : "'" + proof.time() + "' shows"));
        return rows.stream().map(row -> withYearFirst(row, dayLeads)).toList();
    }

    private static FixRow withYearFirst(FixRow row, boolean dayLeads) {
        Matcher date = YEAR_LAST.matcher(row.time().toString());
        return date.matches()
                ? row.at(date.group(3) + "-" + twoDigits(date.group(dayLeads ? 2 : 1)) + "-"
                        + twoDigits(date.group(dayLeads ? 1 : 2)) + date.group(4))
                : row;
    }

    private static String twoDigits(String digits) {
        return digits.length() == 1 ? "0" + digits : digits;
    }

    private static FixRow withSeparators(FixRow row) {
        String digits = row.time().toString();
        String spelling =
                switch (digits.length()) {
                    case 8 -> "$1-$2-$3";
                    case 12 -> "$1-$2-$3 $4:$5";
                    default -> "$1-$2-$3 $4:$5:$6";
                };
        return row.at(COMPACT.matcher(digits).replaceFirst(spelling));
    }

    private static boolean isEpoch(FixRow row, int perSecond) {
        return row.time() instanceof Number number
                && number.doubleValue() >= FIRST_EPOCH_SECOND * perSecond
                && number.doubleValue() <= LAST_EPOCH_SECOND * perSecond;
    }

    private static boolean most(List<FixRow> rows, Predicate<FixRow> test) {
        return 2 * rows.stream().filter(test).count() > rows.size();
    }

    private List<FixRow> keep(List<FixRow> rows, Predicate<FixRow> fits, String kind) {
        List<FixRow> kept = new ArrayList<>();
        for (FixRow row : rows) {
            if (fits.test(row)) {
                kept.add(row);
            } else {
                dropped.unreadable(error(row, "is not " + kind + ", as the others are. Write all times in one way."));
            }
        }
        return kept;
    }

    private BadDataException undecided(FixRow row, String problem) {
        return error(row, problem + ". Give --time-format, such as 'dd/MM/yyyy HH:mm:ss' or 'M/d/yy H:mm'.");
    }

    private BadDataException error(FixRow row, String problem) {
        return new BadDataException(file.path(), row.line(), "the time '" + row.time() + "' " + problem);
    }

    private void explain(String how) {
        columns.explain(column, "time, " + how);
    }
}
