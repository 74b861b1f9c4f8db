package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.Network.Junction;
import org.milepost.tools.data.Network.Road;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Neo4jServer;
import org.neo4j.driver.Session;

/** An upgrade: today's jar starts on the files of the {@link FirstRelease}, and is asked what that was asked. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FirstReleaseIT {
    /*
     *  1 --2--> 2 --3--> 3
     *   \-------9------>/
     */
    private static final Network TRIANGLE = new Network(
            List.of(new Junction(1L, null, null), new Junction(2L, null, null), new Junction(3L, null, null)),
            List.of(new Road(0, 1, 2, "first"), new Road(1, 2, 3, "second"), new Road(0, 2, 9, "direct")));

    private static Neo4jServer server;
    private static Session session;
    private static FirstRelease upgraded;

    @BeforeAll
    static void startOnTheOldFiles(@TempDir Path home) throws IOException {
        FirstRelease.copyEntries(Path.of("src/test/resources/saved-v1"), home.resolve(FirstRelease.SAVED));
        FirstRelease.copyEntries(FirstRelease.FOLDER.resolve("entries"), home.resolve(FirstRelease.SAVED));
        server = FirstRelease.configure(Neo4jServer.builder(home)).start();
        session = server.driver().session();
        upgraded = new FirstRelease(session);
        NetworkLoader.load(server.driver(), TRIANGLE, Progress.NONE);
        upgraded.run("data.cypher");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.kill();
        }
    }

    /** The files stay as they are for ever: they stand for what users of that format have on their disks. */
    @Test
    void opensTheEntriesOfFormatVersion1() {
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

    @Test
    void savedEntriesGiveTheSameAnswers() throws IOException {
        assertSameAnswers();
    }

    static List<String> storedLabels() throws IOException {
        return FirstRelease.lines("labels.tsv");
    }

    @ParameterizedTest(name = "line {index}")
    @MethodSource("storedLabels")
    void storedLabelsCombineWithNewOnes(String line) {
        List<String> cells = List.of(line.split("\t", -1));
        String oracle = cells.get(0);
        List<byte[]> stored =
                cells.stream().skip(2).map(HexFormat.of()::parseHex).toList();
        List<byte[]> fresh = upgraded.labels(oracle);

        assertThat(List.of(
                        upgraded.combine(oracle, stored, stored),
                        upgraded.combine(oracle, stored, fresh),
                        upgraded.combine(oracle, fresh, stored)))
                .as(oracle)
                .containsOnly(cells.get(1));
    }

    /** A new oracle on this forest would take {@code blocks}, but this one has a saved order. */
    @Test
    void aSavedForestKeepsItsMethod() {
        upgraded.labels("forest");
        assertThat(session.run("CALL milepost.list('forest')")
                        .single()
                        .get("method")
                        .asString())
                .isEqualTo("labels");
    }

    /** Last, since it takes the place of the saved entries. */
    @Test
    @Order(Integer.MAX_VALUE)
    void theSameCallsMakeTheSameEntries() throws IOException {
        session.run(
                        "CALL milepost.list() YIELD name AS listed CALL milepost.drop(listed, false) YIELD name RETURN count(*)")
                .consume();
        upgraded.run("entries.cypher");

        List<String> lost = new ArrayList<>(FirstRelease.lines("listing.tsv"));
        lost.removeAll(upgraded.listing());
        assertThat(lost)
                .as("Only what described the index that auto no longer chooses")
                .allMatch(fact -> fact.matches(
                        "forest\tdetails.(bytesPerEntry|meanDepth|orderReused|shortcutCount|treeHeight)\t.*"));
        assertSameAnswers();
    }

    private static void assertSameAnswers() throws IOException {
        assertThat(FirstRelease.FOLDER.resolve("answers.txt")).hasContent(String.join("\n", upgraded.answers()));
    }
}
