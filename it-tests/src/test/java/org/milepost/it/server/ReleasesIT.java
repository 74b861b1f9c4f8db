package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.it.Manual;
import org.milepost.tools.server.ClassPath;
import org.milepost.tools.server.Distribution;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** The manual, on real servers of other releases and with other plugins. */
class ReleasesIT {
    private static void checkManual(Neo4jServer server, List<Path> pages, String prefix, boolean hasApoc)
            throws IOException {
        try (Session session = server.driver().session()) {
            for (Path page : pages) {
                Manual.check(
                        page,
                        example -> hasApoc || !example.contains("milepost.timeline("),
                        statement -> session.run(prefix + statement).list());
                session.run(
                                "CALL milepost.list() YIELD name AS listed CALL milepost.drop(listed, false) YIELD name RETURN count(*)")
                        .consume();
                session.run("MATCH (n) DETACH DELETE n").consume();
            }
        }
    }

    @Test
    void besideApocAndGds() throws IOException {
        assumeTrue(ClassPath.jars().stream().anyMatch(Plugin.GDS::owns), "GDS comes with -Pbenchmark");
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(home.builder().heap("1g").plugins(Plugin.values()));
            assertThat(server.driver()
                            .executableQuery("RETURN gds.version(), apoc.version()")
                            .execute()
                            .records())
                    .hasSize(1);
            checkManual(
                    server,
                    Stream.of("getting-started.md", "trajectories.md", "geometry.md")
                            .map(Manual.DOCS::resolve)
                            .toList(),
                    "",
                    true);
        }
    }

    @Test
    void onNeo4j2026InBothCyphers() throws IOException {
        Distribution release = Neo4j2026.orSkip();
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(home.builder().heap("1g").distribution(release));
            assertThat(server.log()).contains("2026.08.1");
            checkManual(server, Manual.pages(), "CYPHER 5 ", false);
            checkManual(server, Manual.pages(), "CYPHER 25 ", false);
        }
    }
}
