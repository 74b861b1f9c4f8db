package org.milepost.it.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesIT extends TrackFixtures {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "datetime('2020-06-30T12:00:00.123456789+02:00')|datetime('2020-06-30T12:00:00.123456789+02:00')",
                "datetime('2020-06-30T12:00[Europe/Oslo]')|datetime('2020-06-30T12:00[Europe/Oslo]')",
                "localdatetime('2020-06-30T12:00:01')|localdatetime('2020-06-30T12:00:01')",
                "date('1492-10-12')|datetime('1492-10-12T00:00Z')",
                "'2020-06-30 12:00:01.5'|datetime('2020-06-30T12:00:01.5Z')",
                "'2020-06-30T12:00-0530'|datetime('2020-06-30T12:00-05:30')",
                "'2020-06-30 12:00:00+05:30'|datetime('2020-06-30T12:00+05:30')",
                "'2020-06-30 12:00:00+00'|datetime('2020-06-30T12:00Z')",
                "'2020-06-30T12:00+02:00[Europe/Oslo]'|datetime('2020-06-30T12:00[Europe/Oslo]')",
                "'2020-06-30'|datetime('2020-06-30T00:00Z')",
                "'2020/06/30 12:00:00'|datetime('2020-06-30T12:00Z')",
                "'2018-1-1 9:05:00'|datetime('2018-01-01T09:05Z')",
                "'2020-06-30 12:00:00 GMT'|datetime('2020-06-30T12:00Z')",
                "'30-Jun-2020 12:00:00'|datetime('2020-06-30T12:00Z')",
                "'20200630T120000Z'|datetime('2020-06-30T12:00Z')",
                "'12.5'|12.5",
                "1593518400|1593518400.0"
            })
    void timesComeBackAsTheyWentIn(String stored, String expected) {
        createFixes("[['a', " + stored + ", 0, 0], ['b', " + stored + ", 0, 1]]");
        group("", 1);
        assertThat(value("CALL milepost.groups('g') YIELD startTime RETURN startTime"))
                .isEqualTo(value("RETURN " + expected));
        assertThat(value("RETURN milepost.together('g', 'a', 'b', " + stored + ")"))
                .isEqualTo(true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "timeFormat: 'dd/MM/yyyy HH:mm'|'03/04/2020 14:30'|2020-04-03T14:30Z",
                "timeFormat: 'M/d/yyyy h:mm a', timeZone: '-05:00'|'3/4/2020 2:30 PM'|2020-03-04T14:30-05:00",
                "timeFormat: 'epochSeconds'|1593518400.25|2020-06-30T12:00:00.25Z",
                "timeFormat: 'epochMillis'|'1593518400001'|2020-06-30T12:00:00.001Z",
                "timeZone: 'Europe/Oslo'|'2020-06-30 12:00'|2020-06-30T12:00[Europe/Oslo]",
                "timeZone: 'Europe/Oslo'|localdatetime('2020-06-30T12:00')|2020-06-30T12:00[Europe/Oslo]",
                "timeZone: 'Europe/Oslo'|date('2020-06-30')|2020-06-30T00:00[Europe/Oslo]",
                "timeZone: 'Europe/Oslo'|'2020-06-30 12:00Z'|2020-06-30T12:00Z"
            })
    void formatAndZoneApplyToFixesAndQueries(String keys, String stored, String iso) {
        createFixes("[['a', " + stored + ", 0, 0], ['b', " + stored + ", 0, 1]]");
        group(", " + keys, 1);
        String expected = "datetime('" + iso + "')";
        assertThat(value("CALL milepost.groups('g') YIELD startTime RETURN startTime"))
                .isEqualTo(value("RETURN " + expected));
        for (String time : List.of(stored, expected)) {
            assertThat(value("RETURN milepost.together('g', 'a', 'b', " + time + ")"))
                    .isEqualTo(true);
        }
    }

    @Test
    void fourteenDigitsAreADateAndTime() {
        run(
                "UNWIND ['20200630115959', '20200630120000'] AS at UNWIND ['a', 'b'] AS who CREATE (:Fix {who: who, at: at, pos: point({x: 0, y: 0})})");
        group("", 1);
        assertThat(value("CALL milepost.groups('g') YIELD duration RETURN duration = duration('PT1S')"))
                .isEqualTo(true);
    }

    @Test
    void timesThatAChangeOfTheClocksSkipsOrRepeatsAreInvalid() {
        createFixes("[['a', '2020-06-30 12:00', 0, 0], ['a', '2020-03-29 02:30', 0, 0]]");
        String oslo = ", timeZone: 'Europe/Oslo'";
        refusal(projection(oslo)).hasMessageContainingAll("does not exist", "onInvalid");
        run("MATCH (f:Fix {at: '2020-03-29 02:30'}) SET f.at = '2020-10-25 02:30'");
        refusal(projection(oslo)).hasMessageContainingAll("two readings", "onInvalid");
        assertThat(row(projection(oslo + ", onInvalid: 'skip'"))
                        .get("details")
                        .get("skippedInvalid")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void wrongFormatsAndZonesAreNamed() {
        createFixes("[['a', '2020-06-30', 0, 0]]");
        refusal(projection(", timeFormat: 'YYYY-MM-DD'")).hasMessageContaining("for timeFormat");
        refusal(projection(", timeZone: 'Oslo'")).hasMessageContaining("for timeZone");
    }

    @Test
    void aDateInAQueryIsItsFirstInstant() {
        createFixes("[['a', '2020-06-30 12:00', 0, 0], ['b', '2020-06-30 12:00', 0, 1]]");
        group("", 1);
        String count = "CALL milepost.groups('g', {to: date($day)}) YIELD size RETURN count(*)";
        assertThat(value(count, "day", "2020-06-30")).isEqualTo(0L);
        assertThat(value(count, "day", "2020-07-01")).isEqualTo(1L);
    }

    @Test
    void epochNanosecondsKeepTheirDifferences() {
        createFixes(
                "[['a', 1700000000000000001, 0, 0], ['a', 1700000000000000011, 0, 0], ['b', 1700000000000000003, 0, 0], ['b', 1700000000000000006, 0, 0]]");
        group("", 1);
        assertThat(value("CALL milepost.groups('g') YIELD duration RETURN duration"))
                .isEqualTo(3.0);
    }

    @Test
    void lengthsOfTimeAreDurationsOrSeconds() {
        run(
                "UNWIND [0, 10, 60, 70] AS m UNWIND ['a', 'b'] AS who CREATE (:Fix {who: who, at: datetime('2020-01-01T00:00Z') + duration({minutes: m}), pos: point({x: 0, y: 0})})");
        for (String maxGap : List.of("duration('PT10M')", "600")) {
            assertThat(group(", maxGap: " + maxGap, 1)
                            .get("details")
                            .get("gapCount")
                            .asInt())
                    .isEqualTo(2);
            assertThat(column("CALL milepost.groups('g', {minDuration: " + maxGap
                            + "}) YIELD duration RETURN duration = duration('PT10M')"))
                    .containsExactly(true, true);
        }
        run("CALL milepost.grouping.build('g', 't', {distance: 1, tolerance: duration('PT2H'), replace: true})");
        assertThat(value("RETURN milepost.together('g', 'a', 'b', '2020-01-01 00:30')"))
                .isEqualTo(false);
        refusal(projection(", maxGap: duration('P1M')")).hasMessageContaining("months");
        refusal("CALL milepost.groupsAt('g', 5)").hasMessageContaining("Use a temporal value");
    }
}
