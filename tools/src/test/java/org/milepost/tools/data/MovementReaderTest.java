package org.milepost.tools.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.tools.data.Movements.Entity;
import org.milepost.tools.data.Movements.Fix;

@SuppressWarnings("StringConcatToTextBlock") // Line ends are what is tested, so they are spelt out.
class MovementReaderTest {
    private static final String HEADER = "entity,time,lon,lat\n";
    private static final String FIXES = HEADER + "Zoë,1,-7.5,40\nZoë,2,-7.25,41\n";
    private static final Movements CLEAN = new Movements(
            List.of(new Entity("Zoë", "Zoë")),
            List.of(new Fix(0, 1L, Positions.geographic(-7.5, 40)), new Fix(0, 2L, Positions.geographic(-7.25, 41))));

    private final List<String> notices = new ArrayList<>();
    private final List<String> legends = new ArrayList<>();

    @TempDir
    Path folder;

    static Stream<Arguments> exports() {
        String movebank = "event-id,visible,timestamp,location-long,location-lat,tag-local-identifier,"
                + "individual-local-identifier";
        String storks = "\n1,true,2020-03-04 05:06:07.000,8.5,47.25,t9,7\n2,false,2020-03-04 06:00:00.000,1,2,t9,7\n"
                + "3,true,2020-03-04 07:00:00.000,,,t9,7\n4,true,2020-03-04 08:00:00.000,1,2,t9,\n";
        return Stream.of(
                arguments(movebank + storks, "7", "2020-03-04 05:06:07.000", ""),
                arguments(movebank.replace('-', '.') + storks, "7", "2020-03-04 05:06:07.000", ""),
                arguments(
                        "MMSI,BaseDateTime,LAT,LON,SOG,VesselName\n7,2020-03-04T05:06:07,47.25,8.5,1,TUG\n"
                                + "7,2020-03-04T05:07:07,47.25,181,1,TUG\n",
                        "TUG",
                        "2020-03-04T05:06:07",
                        ""),
                arguments(
                        "mmsi,base_date_time,longitude,latitude,vessel_name\n7,2020-03-04 05:06:07,8.5,47.25,\n",
                        "7",
                        "2020-03-04 05:06:07",
                        ""),
                arguments(
                        "# Timestamp,Type of mobile,MMSI,Latitude,Longitude,Name,Type of position fixing device\n"
                                + "04/03/2020 05:06:07,Class A,7,47.25,8.5,TUG,GPS\n"
                                + "04/03/2020 05:06:08,Class A,8,91.000000,181.000000,,GPS\n",
                        "TUG",
                        "2020-03-04 05:06:07",
                        ""),
                arguments(
                        "id,header.timestamp,vehicle.timestamp,vehicle.vehicle.id,vehicle.position.latitude,"
                                + "vehicle.position.longitude\ne1,1583298400,1583298367,7,47.25,8.5\n"
                                + "e2,1583298400,1583298368,8,0.0,0.0\n",
                        "7",
                        1583298367L,
                        "epochSeconds"),
                arguments(
                        "trip_id,vehicle_id,time,lat,long\nt,7,1583298367000,47.25,8.5\n",
                        "7",
                        1583298367000L,
                        "epochMillis"));
    }

    @ParameterizedTest
    @MethodSource("exports")
    void readsPublicExportsAsTheyAre(String text, String name, Object time, String format) throws IOException {
        Recording recording = read(text, Hints.NONE);

        assertThat(recording.movements().entities()).containsExactly(new Entity("7", name));
        assertThat(recording.movements().fixes()).containsExactly(new Fix(0, time, Positions.geographic(8.5, 47.25)));
        assertThat(recording.timeFormat().orElse("")).isEqualTo(format);
        assertThat(notices)
                .hasSize((int) text.lines().count() - 2)
                .allMatch(notice -> notice.contains("dropped 1 row"));
        assertThat(legends).singleElement().asString().contains(": entity", ": time, ", ": longitude", ": latitude");
    }

    static Stream<String> spellings() {
        return Stream.of(
                FIXES.replaceFirst("ë", "e\u0308"),
                FIXES.replaceFirst("Zoë", "Zoë\0"),
                FIXES.replaceFirst("Zoë", "\u200BZoë"),
                FIXES.replaceFirst("Zoë", "\u001B[31mZoë\u001B[0m"),
                FIXES.replace("lon,lat", "Longitude_deg,Latitude_deg"),
                FIXES.replace("40\n", "40\n\uFEFF" + HEADER),
                "Time,08:00\n\n" + FIXES,
                "```csv\n" + FIXES + "```\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsEverySpellingAlike(String text) throws IOException {
        assertThat(read(text)).isEqualTo(CLEAN);
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,,-14.75,81",
                ",,deg,deg",
                "id,s,deg,deg",
                "b,3,NA,NA",
                "b,3,NaN,4",
                "b,3,-999,-999",
                "b,3,181,91",
                "b,3,5,95",
                "b,3,#DIV/0!,4",
                "NA,3,4,5",
                "b,soon,4,5",
                "b,3",
                "b,3,4,5,6"
            })
    void dropsADirtyRowWithItsEntityAndSaysSo(String row) throws IOException {
        assertThat(read(FIXES + row + "\n")).isEqualTo(CLEAN);
        assertThat(notices).singleElement().asString().contains("dropped 1 row", "line 4");
    }

    @Test
    void readsLongitudesUpTo360() throws IOException {
        assertThat(read(HEADER + "a,1,190.1,0\na,2,181,0\na,3,180,0\na,4,360,0\n")
                        .fixes())
                .extracting(fix -> Objects.requireNonNull(fix.location()).x())
                .containsExactly(-169.9, -179.0, 180.0, 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bo,bo", "7,7.0", "007,7", "Bo,<b>Bo</b>&nbsp;", "Bo,**Bo**"})
    void keepsLookalikesApartWithANote(String pair) throws IOException {
        assertThat(read(HEADER + pair.replace(",", ",1,2,3\n") + ",1,2,3\n").entities())
                .hasSize(2);
        assertThat(notices).singleElement().asString().contains("'" + pair.replace(",", "' and '") + "' differ only");
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments("101.0,1", "formatted numbers"),
                arguments("\"367,000,001\",1", "formatted numbers"),
                arguments("a,45418.3333333333", "spreadsheet's count of days"),
                arguments("a,1593518400", "--time-format epochSeconds"),
                arguments("a,1593518400000", "--time-format epochMillis"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void saysWhenNumbersMayMeanSomethingElse(String entityAndTime, String note) throws IOException {
        assertThat(read(HEADER + entityAndTime + ",1,2\n").fixes()).hasSize(1);
        assertThat(notices).singleElement().asString().contains(note);
    }

    static Stream<Arguments> times() {
        return Stream.of(
                arguments("03/04/2020 10:00", "13/04/2020 10:00", "2020-04-03 10:00"),
                arguments("3/4/2020 9:00", "4/13/2020 9:00", "2020-03-04 9:00"),
                arguments("03.04.2020", "30.04.2020", "2020-04-03"),
                arguments("20200630115959", "20200630120000", "2020-06-30 11:59:59"),
                arguments("20200630", "20200701", "2020-06-30"),
                arguments("30-Jun-2020 12:00", "1-Jul-2020 12:00", "30-Jun-2020 12:00"),
                arguments("1593518400", "1593518460", 1593518400L),
                arguments("1e+05", "100001", 100_000.0));
    }

    @ParameterizedTest
    @MethodSource("times")
    void judgesATimeByItsWholeColumn(String first, String second, Object expected) throws IOException {
        assertThat(read(HEADER + "a," + first + ",1,2\na," + second + ",1,2\n")
                        .fixes()
                        .get(0)
                        .time())
                .isEqualTo(expected);
    }

    @Test
    void joinsADateAndATimeOfDay() throws IOException {
        assertThat(read("id,date,time,x,y\na,2020-03-04,08:00,1,2\n")
                        .fixes()
                        .get(0)
                        .time())
                .isEqualTo("2020-03-04 08:00");
    }

    @Test
    void leavesTimesWithAFormatToThePlugin() throws IOException {
        Recording recording = read(HEADER + "a,030420,1,2\n", new Hints(Map.of(), Optional.of("ddMMyy")));

        assertThat(recording.movements().fixes().get(0).time()).isEqualTo("030420");
        assertThat(recording.timeFormat()).hasValue("ddMMyy");
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                arguments(FIXES + "a,1.59352E+12,1,2\n", "line 4: the time '1.59352E+12' was rounded"),
                arguments(FIXES + "a,2E+13,1,2\n", "line 4: the time '2E+13' was rounded"),
                arguments(FIXES + "2.19E+08,1,1,2\n", "line 4: the entity '2.19E+08' was rounded"),
                arguments(HEADER + "a,03/04/2020,1,2\n", "no other row tells which. Give --time-format"),
                arguments(HEADER + "a,13/04/20,1,2\n", "year of two digits"),
                arguments(HEADER + "a,13/04/2020,1,2\na,04/14/2020,1,2\n", "on line 2 has the day first"),
                arguments(FIXES + "a,1,(7.5),2\na,2,(7.5),2\n", "line 4: the lon '(7.5)' is not a number"),
                arguments(HEADER + "a,1,40,-120\n", "swapped"),
                arguments(HEADER + ",1,2,3\n", "no fix is left: dropped 1 row with no entity"),
                arguments(HEADER, "no rows below the header"),
                arguments("who,time,x,y\na,1,2,3\n", "Name it with --entity"),
                arguments("entity,time,gps_lon,long,lat\na,1,2,3,4\n", "[gps_lon, long] could be the longitude"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void namesTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadDataException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anOptionGoesBeforeAKnownName() throws IOException {
        String text = "entity,time,lon,lat,utm-easting,utm-northing\na,1,2,3,500000,6000000\n";
        Hints planar = new Hints(Map.of(Role.X, "UTM easting", Role.Y, "utm-northing"), Optional.empty());

        assertThat(read(text, planar).movements().fixes())
                .extracting(fix -> Objects.requireNonNull(fix.location()).x())
                .containsExactly(500_000.0);
        assertThat(notices).singleElement().asString().contains("[lon, lat] look like a position");
        assertThatThrownBy(() -> read(FIXES, planar)).hasMessageContaining("--x names 'UTM easting'");
    }

    private Movements read(String text) throws IOException {
        return read(text, Hints.NONE).movements();
    }

    private Recording read(String text, Hints hints) throws IOException {
        Path file = Files.writeString(folder.resolve("export.csv"), text);
        return MovementReader.read(file, Optional.empty(), hints, notices::add, legends::add);
    }
}
