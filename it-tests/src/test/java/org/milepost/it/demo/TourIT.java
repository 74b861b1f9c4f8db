package org.milepost.it.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.it.LongRun;
import org.milepost.it.Manual;
import org.milepost.tools.demo.Demo;

/** The demo's tour, then Browser and the manual's programs against its server. */
@LongRun
class TourIT {
    private static final String PAGE = "applications.md";
    private static final Path WORK = Path.of("target/clients").toAbsolutePath();
    private static final List<String> JAVA = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"));

    private static Process demo;
    private static String tour;
    private static String browser;
    private static String bolt;

    @BeforeAll
    static void startTheDemo() throws IOException, InterruptedException {
        Files.createDirectories(WORK);
        for (String file : List.of("package.json", "browser.mjs")) {
            Files.copy(Path.of("src/test/js", file), WORK.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
        demo = command(JAVA, Demo.class.getName()).redirectErrorStream(true).start();
        if (Boolean.getBoolean("milepost.clients")) {
            run(List.of("npm", "install", "--no-package-lock", "--no-audit", "--no-fund"));
        }
        tour = demo.inputReader(UTF_8)
                .lines()
                .takeWhile(line -> !line.contains("Ctrl-C stops"))
                .collect(Collectors.joining("\n"));
        assertThat(tour).contains("Neo4j Browser: ");
        browser = tour.substring(tour.lastIndexOf("http://"));
        bolt = browser.replaceAll(".*dbms=|&.*", "");
    }

    @AfterAll
    static void stoppingTheDemoLeavesNoServerBehind() {
        List<ProcessHandle> servers = demo.children().toList();
        demo.destroy();
        demo.onExit().join();
        assertThat(servers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    }

    @Test
    void toursTheTownAndTheFleet() {
        assertThat(tour)
                .containsSubsequence(
                        "nodeCount: 10000",
                        "method: 'labels'",
                        "apoc.algo.dijkstra",
                        "The answers agree",
                        "milepost.path",
                        "via: [",
                        "{avoid: [road]}",
                        "avoided: '",
                        "{alternatives: 2}",
                        "index: 0",
                        "index: 1",
                        "index: 2",
                        "milepost.matrix",
                        "distances: [0, ",
                        "reachable: 100000",
                        "SET road.closed = true",
                        "A search of a fresh copy agrees",
                        "slowed: 10",
                        "New link",
                        "status: 'ready', answeredBy: 'labels'",
                        "restored: 10",
                        "milepost.grouping.suggest",
                        "reason: '",
                        "milepost.tracks.project('tracks'",
                        "entities: 9, fixes: 1620",
                        "milepost.grouping.build",
                        "milepost.groups(",
                        "names: ['",
                        "milepost.groupsAt",
                        "size: ",
                        "milepost.companions",
                        "'Amber 1', 'Amber 2', 'Amber 3'",
                        "milepost.events",
                        "type: 'merge'",
                        "type: 'split'",
                        "milepost.timeline",
                        "truncated: false",
                        "RETURN nodes, relationships;",
                        "milepost.groups.geoJson",
                        "milepost.timeline.svg");
    }

    @Test
    void takesTheSuggestedDistance() {
        String suggestion = tour.substring(tour.indexOf("milepost.grouping.suggest"));
        assertThat(distanceAfter(":param ", suggestion)).isEqualTo(distanceAfter("-> ", suggestion));
    }

    @Test
    void writesTheMapAndThePictureWhereItSays() {
        Path map = WORK.resolve("target/demo/groups.geojson");
        Path picture = WORK.resolve("target/demo/timeline.svg");
        assertThat(tour).contains("Written to " + map, "Written to " + picture);
        assertThat(map).content(UTF_8).contains("FeatureCollection", "LineString");
        assertThat(picture).content(UTF_8).contains("<svg", "Birch");
    }

    @Test
    void toursADirtyDanishExportAsItIs(@TempDir Path folder) throws IOException, InterruptedException {
        StringBuilder rows = new StringBuilder("# Timestamp,Type of mobile,MMSI,Latitude,Longitude,Name\n");
        for (int minute = 10; minute < 50; minute++) {
            String start = "03/04/2024 10:" + minute + ":00,Class A,";
            rows.append(start + "219000001,55.0" + minute + ",11.0,TUG\n");
            rows.append(start + "219000002,55.0" + minute + ",11.001,BARGE\n");
            rows.append(start + "219000003,56.0" + minute + ",12.0,FERRY\n");
        }
        rows.append("03/04/2024 10:20:30,Class A,219000001,91.000000,181.000000,TUG\n");
        rows.append("03/04/2024 10:21:30,Class A,219000001,5.5,11.0,TUG\n");
        rows.append("03/04/2024 25:61:00,Class A,219000001,55.02,11.0,TUG\n");
        String file = Files.writeString(folder.resolve("aisdk.csv"), rows).toString();
        String out = folder.resolve("out").toString();

        assertThat(run(
                        JAVA,
                        Demo.class.getName(),
                        "--once",
                        "--distance",
                        "200",
                        "--max-speed",
                        "30",
                        "--out",
                        out,
                        file))
                .containsSubsequence(
                        "'mmsi': entity",
                        "day first",
                        "dropped 1 row with no known position",
                        "entities: 3, fixes: 120",
                        "invalid: 1, tooFast: 1",
                        "startTime: 2024-04-03T10:10",
                        "companions: ['TUG', 'BARGE']",
                        "That is the tour");
        assertThat(Path.of(out, "groups.geojson")).isNotEmptyFile();
        assertThat(Path.of(out, "timeline.svg")).isNotEmptyFile();
    }

    @Test
    void theDetourIsAsLongAsTheWayOnceItsRoadIsClosed() {
        assertThat(distanceAfter("avoided: ", tour)).isEqualTo(distanceAfter("-> closed: ", tour));
    }

    @Test
    void findsADetourAndAlternativesOnRealRoads() throws IOException, InterruptedException {
        Path monaco =
                Path.of(System.getProperty("milepost.data", ""), "osm-monaco").toAbsolutePath();
        assumeTrue(Files.isDirectory(monaco), () -> "No real data at " + monaco);
        String real = run(JAVA, Demo.class.getName(), "--once", monaco.toString());
        assertThat(real).containsSubsequence("avoided: ", "index: 0", "index: 1", "That is the tour");
        assertThat(distanceAfter("avoided: ", real)).isEqualTo(distanceAfter("-> closed: ", real));
    }

    private static String distanceAfter(String marker, String printed) {
        Matcher distance = Pattern.compile(marker + ".*?distance: ([\\d.]+)", Pattern.DOTALL)
                .matcher(printed);
        assertThat(distance.find()).as(printed).isTrue();
        return distance.group(1);
    }

    private static ProcessBuilder command(List<String> program, String... arguments) {
        return new ProcessBuilder(
                        Stream.concat(program.stream(), Stream.of(arguments)).toList())
                .directory(WORK.toFile());
    }

    private static String run(List<String> program, String... arguments) throws IOException, InterruptedException {
        Path errors = WORK.resolve("errors.txt");
        Process process =
                command(program, arguments).redirectError(errors.toFile()).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return output;
    }

    private static String save(String name, String language, int block) throws IOException {
        return Files.writeString(
                        WORK.resolve(name), Manual.blocks(PAGE, language).get(block))
                .toString();
    }

    @EnabledIfSystemProperty(named = "milepost.clients", matches = "true", disabledReason = "Needs -Pclients")
    @Test
    void theManualsProgramsPrintWhatItSays() throws IOException, InterruptedException {
        List<String> printed = Manual.blocks(PAGE, "text");
        assertThat(run(JAVA, save("Trip.java", "java", 0), bolt)).isEqualTo(printed.get(0));
        assertThat(run(List.of("node"), save("trip.mjs", "js", 0), bolt)).isEqualTo(printed.get(0));
    }

    /** The pictures are left in target/clients. */
    @EnabledIfSystemProperty(named = "milepost.clients", matches = "true", disabledReason = "Needs -Pclients")
    @Test
    void browserDrawsAPathATimelineAndRoutes() throws IOException, InterruptedException {
        assertThat(run(List.of("node", "browser.mjs"), browser))
                .containsPattern("path: \\d\\d+ nodes, \\d\\d+ relationships")
                .containsPattern("timeline: \\d+ nodes, \\d+ relationships.*Birch")
                .containsPattern("routes: \\d\\d nodes, \\d\\d relationships");
    }
}
