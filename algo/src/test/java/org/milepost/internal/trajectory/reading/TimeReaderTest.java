package org.milepost.internal.trajectory.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.MilepostException;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.InvalidFixException;

class TimeReaderTest {
    private static TimeReader reader(@Nullable String format, @Nullable String zone) {
        Map<String, @Nullable String> settings = new HashMap<>();
        settings.put("timeFormat", format);
        settings.put("timeZone", zone);
        return new TimeReader(Config.of(settings, TimeReader.KEYS));
    }

    private static TimeValue read(Object value, @Nullable String format, @Nullable String zone) {
        return reader(format, zone).read(value, () -> "The time");
    }

    private static TimeValue read(Object value) {
        return read(value, null, null);
    }

    private static TimeValue at(String iso) {
        ZonedDateTime time = ZonedDateTime.parse(iso);
        return new TimeValue.Temporal(time.toEpochSecond(), time.getNano(), time.getZone());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd'T'HH:mm:ss'Z'",
                "yyyy/MM/dd HH:mm:ss",
                "yyyy-M-d H:m:s",
                "yyyy.MM.dd. HH.mm.ss",
                "yyyy:MM:dd HH:mm:ss",
                "yyyy_MM_dd_HH-mm-ss",
                "yyyy年M月d日 H:mm:ss",
                "yyyy-MM-dd hh:mm:ss a 'GMT'",
                "yyyy-MMM-dd HHmmss",
                "yyyyMMddHHmmss",
                "yyyyMMdd'T'HHmmssX",
                "yyyyMMdd HH:mm:ss",
                "dd-MMM-yyyy HH:mm:ss",
                "ddMMMyyyy:HH:mm:ss",
                "dd/MMM/yyyy:HH:mm:ss Z",
                "EEE, d MMM yyyy HH:mm:ss 'GMT'",
                "EEEE, MMMM d, yyyy 'at' h:mm:ssa",
                "EEE MMM ppd HH:mm:ss 'UTC' yyyy",
                "yyyy-DDD'T'HH:mm:ss"
            })
    void readsWhatAFormatterWroteWithOrWithoutItsPattern(String pattern) {
        DateTimeFormatter writer = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        TimeReader plain = reader(null, null);
        TimeReader told = reader(pattern, null);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 200; i++) {
            long second = random.nextLong(-2_000_000_000L, 4_000_000_000L);
            String text = writer.format(
                    LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC).atZone(ZoneOffset.UTC));
            TimeValue expected = new TimeValue.Temporal(second, 0, ZoneOffset.UTC);
            assertThat(plain.read(text, () -> "It")).as(text).isEqualTo(expected);
            assertThat(told.read(text, () -> "It")).as(text).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2020-06-30|||2020-06-30T00:00Z",
                "202006301205|||2020-06-30T12:05Z",
                "20200630120501.25|||2020-06-30T12:05:01.25Z",
                "2020-06-30t12:00:01,123456789z|||2020-06-30T12:00:01.123456789Z",
                "2020-06-30T24:00|||2020-07-01T00:00Z",
                "2020-W27-2T12|||2020-06-30T12:00Z",
                "June 30th 2020, 12 a.m.|||2020-06-30T00:00Z",
                "2020-06-30T12:00-0530|||2020-06-30T12:00-05:30",
                "2020-06-30 12:00:00+00|||2020-06-30T12:00Z",
                "2020-06-30 -05:00|||2020-06-30T00:00-05:00",
                "2020-06-30 12:00 UTC+2||Asia/Tokyo|2020-06-30T12:00+02:00",
                "2020-06-30 12:00:00 +0530 IST|||2020-06-30T12:00+05:30",
                "Tue Jun 30 2020 12:00:00 GMT+0200 (Central European Summer Time)|||2020-06-30T12:00+02:00",
                "2020-06-30 12:00 America/New_York|||2020-06-30T12:00-04:00[America/New_York]",
                "2020-06-30T12:00[Europe/Oslo]|||2020-06-30T12:00+02:00[Europe/Oslo]",
                "2020-06-30T12:00Z[Europe/Oslo]|||2020-06-30T14:00+02:00[Europe/Oslo]",
                "2020-06-30 12:00||Europe/Oslo|2020-06-30T12:00+02:00[Europe/Oslo]",
                "2018-11-04||America/Sao_Paulo|2018-11-04T01:00-02:00[America/Sao_Paulo]",
                "03/04/2020|dd/MM/yyyy||2020-04-03T00:00Z",
                "03/04/2020 14|MM/dd/uuuu HH|UTC|2020-03-04T14:00Z",
                "3/4/20 2:05 pm|M/d/yy h:mm a|-03:00|2020-03-04T14:05-03:00",
                "2020-06-30 12:00 IST|yyyy-MM-dd HH:mm z|Asia/Kolkata|2020-06-30T12:00+05:30[Asia/Kolkata]",
                "2020-06-30 12:00 IST|yyyy-MM-dd HH:mm z|Europe/Dublin|2020-06-30T12:00+01:00[Europe/Dublin]",
                "2020-10-25 02:30 CET|yyyy-MM-dd HH:mm z|Europe/Oslo|2020-10-25T02:30+01:00[Europe/Oslo]",
                "2020-06-30 12:00 GMT|yyyy-MM-dd HH:mm z||2020-06-30T12:00Z",
                "1593518400.123456789|epochSeconds||2020-06-30T12:00:00.123456789Z",
                "-0.25|epochSeconds||1969-12-31T23:59:59.75Z",
                "1e-999999999|epochSeconds||1970-01-01T00:00Z",
                "-1|epochMillis||1969-12-31T23:59:59.999Z",
                "1593518400001.5|epochMillis|Europe/Oslo|2020-06-30T14:00:00.0015+02:00[Europe/Oslo]"
            })
    void readsText(String text, @Nullable String format, @Nullable String zone, String expected) {
        assertThat(read(text, format, zone)).isEqualTo(at(expected));
    }

    @Test
    void numbersStayNumbersWithoutAFormat() {
        for (long number : new long[] {-999, 20200630, 946601011200L, 1593518400000L, 1700000000000000001L}) {
            assertThat(read(" " + number)).isEqualTo(new TimeValue.Whole(number));
        }
        assertThat(read(20200630120000L)).isEqualTo(new TimeValue.Whole(20200630120000L));
        assertThat(read("2020.5")).isEqualTo(new TimeValue.Fraction(2020.5));
        assertThat(read("1.5e-3")).isEqualTo(new TimeValue.Fraction(0.0015));
        assertThat(read(20200630L, "yyyyMMdd", null)).isEqualTo(at("2020-06-30T00:00Z"));
        assertThat(read(1593518400.1, "epochSeconds", null)).isEqualTo(at("2020-06-30T12:00:00.1Z"));
    }

    @Test
    void temporalValuesNeedNoFormatAndTakeTheZoneIfTheyHaveNone() {
        LocalDateTime noon = LocalDateTime.parse("2020-06-30T12:00");
        assertThat(read(noon)).isEqualTo(new TimeValue.Temporal(1593518400, 0, null));
        for (String format : List.of("dd/MM/yyyy", "epochMillis")) {
            assertThat(read(noon, format, "+02:00")).isEqualTo(at("2020-06-30T12:00+02:00"));
            assertThat(read(LocalDate.of(2020, 6, 30), format, "+02:00")).isEqualTo(at("2020-06-30T00:00+02:00"));
            assertThat(read(noon.atZone(ZoneOffset.UTC), format, "+02:00")).isEqualTo(at("2020-06-30T12:00Z"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "03/04/2020||",
                "30/06/2020 12:00||",
                "6.30.20||",
                "30-Jun-20||",
                "2020-06-30 12:00 IST||",
                "2020-06-30T12:00 CET||",
                "2020-06-30-05:00||",
                "2020-06-30 12.30||",
                "2020-06-30 12:00 IST|yyyy-MM-dd HH:mm z|",
                "2020-06-30 12:00 EST|yyyy-MM-dd HH:mm z|America/New_York"
            })
    void twoReadingsAreNeverSkipped(String text, @Nullable String format, @Nullable String zone) {
        assertThatThrownBy(() -> read(text, format, zone))
                .isExactlyInstanceOf(MilepostException.class)
                .hasMessageContainingAll(text, "timeFormat");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NA|||is not a time",
                "NaN|||is not a time",
                "NULL|||is not a time",
                "12:00:00|||is not a time",
                "2020-02-30|||is not a time",
                "0000-00-00 00:00:00|||is not a time",
                "2020-06-301|||is not a time",
                "2020-06-30T123|||is not a time",
                "2020-06-30 24:01|||is not a time",
                "2020-06-30 13:00 PM|||is not a time",
                "2020-06-30 12:00 Europe/Olso|||is not a time",
                "30/02/2020|dd/MM/yyyy||23/11/2020",
                "-999|dd/MM/yyyy||timeFormat",
                "1593518400000|epochSeconds||years 1 to 9999",
                "NA|epochMillis||timeFormat",
                "2020-03-29 02:30||Europe/Oslo|does not exist in Europe/Oslo",
                "25/10/2020 02:30|dd/MM/yyyy HH:mm|Europe/Oslo|has two readings in Europe/Oslo"
            })
    void whatCannotBeATimeIsInvalid(String text, @Nullable String format, @Nullable String zone, String message) {
        assertThatThrownBy(() -> read(text, format, zone))
                .isInstanceOf(InvalidFixException.class)
                .hasMessageContainingAll(text, message);
    }

    @Test
    void otherValuesCanBeInvalidToo() {
        for (Object value : List.of(Double.NaN, Double.POSITIVE_INFINITY, true, LocalDateTime.of(2020, 3, 29, 2, 30))) {
            assertThatThrownBy(() -> read(value, null, "Europe/Oslo")).isInstanceOf(InvalidFixException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "epoch", "%Y-%m-%d", "YYYY-MM-DD", "yyyy-mm-dd", "HH:mm", "yyyy-MM-dd hh:mm"})
    void aWrongPatternIsRefusedAtOnce(String pattern) {
        assertThatThrownBy(() -> reader(pattern, null)).hasMessageContaining("for timeFormat");
    }

    @Test
    void settingsAreCheckedComparedAndSavedOnlyIfGiven() {
        assertThatThrownBy(() -> reader(null, "IST")).hasMessageContaining("for timeZone");
        assertThat(reader("yyyyMMdd", "UTC"))
                .isEqualTo(reader("yyyyMMdd", "UTC"))
                .isNotEqualTo(reader("yyyyMMdd", null))
                .isNotEqualTo(reader(null, "UTC"));
        Config config = Config.of(Map.of("timeZone", "UTC"), TimeReader.KEYS);
        assertThat(new TimeReader(config)).isEqualTo(reader(null, "UTC"));
        assertThat(config.resolved()).containsOnlyKeys("timeZone");
    }
}
