package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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
    private static final Pattern MODERN_JAVA = Pattern.compile("JAVA_VERSION=\"(2[1-9]|[3-9]\\d)");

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
        String classPath = System.getProperty("milepost.neo4j2026");
        assumeTrue(classPath != null, "Neo4j 2026 comes with -Pclients");
        Optional<Path> java = modernJava();
        assumeTrue(java.isPresent(), "No Java 21 or later is installed beside this one");
        List<Path> libraries = Pattern.compile(File.pathSeparator)
                .splitAsStream(Files.readString(Path.of(classPath)))
                .map(Path::of)
                .toList();
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server =
                    home.start(home.builder().heap("1g").distribution(Distribution.neo4j2026(java.get(), libraries)));
            assertThat(server.log()).contains("2026.08.1");
            checkManual(server, Manual.pages(), "CYPHER 5 ", false);
            checkManual(server, Manual.pages(), "CYPHER 25 ", false);
        }
    }

    private static Optional<Path> modernJava() throws IOException {
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path home : homes.sorted().toList()) {
                if (Files.isRegularFile(home.resolve("release"))
                        && MODERN_JAVA
                                .matcher(Files.readString(home.resolve("release")))
                                .find()) {
                    return Optional.of(home);
                }
            }
        }
        return Optional.empty();
    }
}
