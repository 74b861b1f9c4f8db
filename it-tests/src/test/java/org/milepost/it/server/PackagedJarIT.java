package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.it.Manual;
import org.milepost.tools.server.Distribution;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Session;

/** The jar as the README says to install it: alone in {@code plugins/} of a new server, with no setting of its own. */
class PackagedJarIT {
    private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    @TempDir
    Path folder;

    /** The README's steps: a command that builds, and the jar to copy. */
    private record Steps(List<String> command, Path jar, Path readme) {
        static Steps of(Path project) throws IOException {
            Path readme = project.resolve("README.md");
            Matcher steps = Pattern.compile("`(mvn [^`]+)`, copy `([^`]+)` into `plugins/`")
                    .matcher(Files.readString(readme));
            assertThat(steps.find()).as("The README says how to install").isTrue();
            return new Steps(List.of(steps.group(1).split(" ", -1)), project.resolve(steps.group(2)), readme);
        }
    }

    @Test
    void theJarBuiltHereRunsTheExampleOnNeo4j5() throws IOException {
        runExample(Steps.of(PROJECT), Distribution.fromClassPath(), "5.26.");
    }

    @Test
    void theJarBuiltHereRunsTheExampleOnNeo4j2026() throws IOException {
        runExample(Steps.of(PROJECT), Neo4j2026.orSkip(), "2026.08.");
    }

    /** It builds the last commit, without what has changed since. */
    @Test
    @EnabledIfSystemProperty(named = "milepost.slow", matches = "true", disabledReason = "Needs -Dmilepost.slow")
    void theJarOfACloneRunsTheExampleOnBoth() throws IOException, InterruptedException {
        assumeTrue(Files.exists(PROJECT.resolve(".git")), "The project is not a git repository");
        Path clone = folder.resolve("milepost");
        execute(folder, List.of("git", "clone", PROJECT.toUri().toString(), clone.toString()));
        Steps steps = Steps.of(clone);
        execute(clone, steps.command());

        runExample(steps, Distribution.fromClassPath(), "5.26.");
        runExample(steps, Neo4j2026.orSkip(), "2026.08.");
    }

    private void execute(Path directory, List<String> command) throws IOException, InterruptedException {
        Path log = folder.resolve("output.log");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor())
                    .as("%s printed:%n%s", command, Files.readString(log))
                    .isZero();
        } finally {
            process.destroy();
        }
    }

    private static void runExample(Steps steps, Distribution release, String version) throws IOException {
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server =
                    home.start(home.builder().heap("1g").distribution(release).milepostJar(steps.jar()));
            assertThat(server.log()).contains(version);
            assertThat(server.home().resolve("plugins").toFile().list())
                    .containsExactly(steps.jar().getFileName().toString());
            assertThat(server.home().resolve("conf/neo4j.conf")).content().doesNotContain("procedures", "milepost");
            try (Session session = server.driver().session()) {
                Manual.check(
                        steps.readme(),
                        example -> true,
                        statement -> session.run(statement).list());
                assertThat(session.run("CALL milepost.list()").list()).isNotEmpty();
                assertThatThrownBy(() -> session.run("""
                                CALL milepost.tracks.projectQuery('t', 'RETURN 1 AS entity, 0 AS time, point({x: 0, y: 0}) AS position')
                                YIELD name AS tracks CALL milepost.grouping.build('g', tracks, {distance: 1})
                                YIELD name CALL milepost.timeline(name) YIELD nodes RETURN nodes""").consume()).hasMessageContainingAll("needs APOC", "plugins/");
            }
        }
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
        assertThatThrownBy(Neo4jServer.builder(folder).setting("server.memory.pagecache.size", "plenty")::start)
                .hasMessageContainingAll("did not start", "plenty");
    }
}
