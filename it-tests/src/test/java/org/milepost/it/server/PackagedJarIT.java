package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.Network.Junction;
import org.milepost.tools.data.Network.Road;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** The jar as a user installs it: alone in {@code plugins/} of a real server, with no setting of its own. */
class PackagedJarIT {
    /*
     *  1 --2--> 2 --3--> 3
     *   \-------9------>/
     */
    private static final Network TRIANGLE = new Network(
            List.of(new Junction(1L, null, null), new Junction(2L, null, null), new Junction(3L, null, null)),
            List.of(new Road(0, 1, 2, "first"), new Road(1, 2, 3, "second"), new Road(0, 2, 9, "direct")));

    /** The entries, labels and answers that the jar of commit abd36f5 wrote for the data in this folder. */
    private static final Path RELEASED = Path.of("src/test/resources/release-0.1.0");

    @TempDir
    Path home;

    @Test
    void answersOnADefaultServer() throws IOException {
        Path saved = Files.createDirectories(home.resolve("data/milepost/neo4j"));
        for (Path folder : List.of(Path.of("src/test/resources/saved-v1"), RELEASED)) {
            try (DirectoryStream<Path> fixtures = Files.newDirectoryStream(folder, "*.entry")) {
                for (Path file : fixtures) {
                    Files.copy(file, saved.resolve(file.getFileName()));
                }
            }
        }
        try (Neo4jServer server = Neo4jServer.builder(home).heap("1g").start();
                Session session = server.driver().session()) {
            assertThat(home.resolve("plugins").toFile().list())
                    .singleElement()
                    .asString()
                    .startsWith("milepost-");
            assertThat(home.resolve("conf/neo4j.conf")).content().doesNotContain("procedures", "milepost");
            NetworkLoader.load(server.driver(), TRIANGLE, Progress.NONE);

            session.run(
                            "CALL milepost.graph.project('roads', 'Junction', 'ROAD', {relationshipWeightProperty: 'length'})")
                    .consume();
            Record oracle = session.run("CALL milepost.oracle.build('fast', 'roads', {method: 'labels'})")
                    .single();
            Record trip = session.run("""
                    MATCH (a:Junction {id: 1}), (b:Junction {id: 3})
                    RETURN milepost.distance('fast', a, b) AS distance,
                           [road IN relationships(milepost.path('fast', a, b)) | road.name] AS via""").single();
            List<List<Object>> matrix = session.run("""
                    MATCH (junction:Junction) WITH junction ORDER BY junction.id
                    WITH collect(junction) AS junctions
                    CALL milepost.matrix('fast', junctions, junctions) YIELD distances
                    RETURN distances""").list(row -> row.get(0).asList());

            assertThat(oracle.get("method").asString()).isEqualTo("labels");
            assertThat(trip.get("distance").asDouble()).isEqualTo(5);
            assertThat(trip.get("via").asList()).containsExactly("first", "second");
            assertThat(matrix)
                    .containsExactly(
                            Arrays.asList(0.0, 2.0, 5.0),
                            Arrays.asList(null, 0.0, 3.0),
                            Arrays.asList(null, null, 0.0));
            opensTheEntriesOfFormatVersion1(session);
            agreesWithWhatTheFirstReleaseStored(session);
            assertThatThrownBy(() ->
                            session.run("CALL milepost.timeline('v1 grouping')").consume())
                    .hasMessageContainingAll("needs APOC", "plugins/");
        }
    }

    /** The files stay as they are for ever: they stand for what users of that format have on their disks. */
    private static void opensTheEntriesOfFormatVersion1(Session session) {
        assertThat(session.run(
                                "CALL milepost.list() YIELD name, status WHERE status = 'saved' AND name STARTS WITH 'v1' RETURN name")
                        .list(row -> row.get(0).asString()))
                .containsExactly("v1 graph", "v1 grouping", "v1 oracle", "v1 tracks");
        assertThat(session.run(
                                "MATCH (a:Junction {id: 1}), (b:Junction {id: 3}) RETURN milepost.distance('v1 oracle', a, b)")
                        .single()
                        .get(0)
                        .asDouble())
                .isEqualTo(5);
        assertThat(session.run("CALL milepost.list('v1 oracle')")
                        .single()
                        .get("details")
                        .get("orderReused")
                        .asBoolean())
                .isTrue();
        assertThat(session.run(
                                "CALL milepost.groups('v1 grouping') YIELD members, endTime RETURN members, toString(endTime)")
                        .single()
                        .values()
                        .toString())
                .isEqualTo("[[\"a\", \"b\"], \"2020-06-30T12:01:00+02:00\"]");
    }

    private static void agreesWithWhatTheFirstReleaseStored(Session session) throws IOException {
        session.run(Files.readString(RELEASED.resolve("data.cypher"))).consume();
        for (String line : Files.readAllLines(RELEASED.resolve("labels.tsv"))) {
            List<String> cells = List.of(line.split("\t", -1));
            String function = cells.get(0).contains("reach") ? "reachable" : "distance";
            Record row = session.run(
                            "MATCH (a:Old {id: 0}), (b:Old {id: 24}) WITH milepost.label($name, a) AS a, milepost.label($name, b) AS b"
                                    + " RETURN [pair IN [[$a, $b], [$a, b], [a, $b]] | toString(milepost.labels."
                                    + function + "(pair[0], pair[1]))]",
                            Map.of(
                                    "name",
                                    cells.get(0),
                                    "a",
                                    HexFormat.of().parseHex(cells.get(2)),
                                    "b",
                                    HexFormat.of().parseHex(cells.get(3))))
                    .single();
            assertThat(row.get(0).asList()).as(cells.get(0)).containsOnly(cells.get(1));
        }
        assertThat(session.run(
                                "CALL milepost.groups('old grouping') YIELD members, startTime, endTime RETURN members, startTime, endTime")
                        .list(row -> row.values().toString()))
                .isEqualTo(Files.readAllLines(RELEASED.resolve("groups.txt")));
    }

    @Test
    void holdsNoClassThatCouldClashWithAnotherPlugin() throws IOException {
        try (JarFile jar = new JarFile(Plugin.MILEPOST.jars().get(0).toFile())) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("org/milepost/"));
        }
    }

    @Test
    void aServerThatCannotStartQuotesItsLog() {
        assertThatThrownBy(Neo4jServer.builder(home).setting("server.memory.pagecache.size", "plenty")::start)
                .hasMessageContainingAll("did not start", "plenty");
    }
}
