package org.milepost.it.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.milepost.it.Manual;

/** Browser and the manual's programs, against the running demo. */
@EnabledIfSystemProperty(named = "milepost.clients", matches = "true", disabledReason = "Needs -Pclients")
class ClientsIT {
    private static final String PAGE = "applications.md";
    private static final Path WORK = Path.of("target/clients").toAbsolutePath();
    private static final List<String> JAVA = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"));

    private static Process demo;
    private static String browser;
    private static String bolt;

    @BeforeAll
    static void startTheDemo() throws IOException, InterruptedException {
        Files.createDirectories(WORK);
        for (String file : List.of("package.json", "browser.mjs")) {
            Files.copy(Path.of("src/test/js", file), WORK.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
        demo = command(JAVA, Demo.class.getName()).start();
        run(List.of("npm", "install", "--no-package-lock", "--no-audit", "--no-fund"));
        String announcement = "Neo4j Browser: ";
        browser = demo.inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith(announcement))
                .findFirst()
                .orElseThrow()
                .substring(announcement.length());
        bolt = browser.replaceAll(".*dbms=|&.*", "");
    }

    @AfterAll
    static void stopTheDemo() {
        demo.destroy();
        demo.onExit().join();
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

    @Test
    void theManualsProgramsPrintWhatItSays() throws IOException, InterruptedException {
        List<String> printed = Manual.blocks(PAGE, "text");
        assertThat(run(JAVA, save("Trip.java", "java", 0), bolt)).isEqualTo(printed.get(0));
        assertThat(run(List.of("node"), save("trip.mjs", "js", 0), bolt)).isEqualTo(printed.get(0));
        assertThat(run(JAVA, save("Library.java", "java", 1))).isEqualTo(printed.get(1));
    }

    /** The pictures are left in target/clients. */
    @Test
    void browserDrawsAPathAndATimeline() throws IOException, InterruptedException {
        assertThat(run(List.of("node", "browser.mjs"), browser))
                .containsPattern("path: \\d\\d+ nodes, \\d\\d+ relationships")
                .containsPattern("timeline: \\d+ nodes, \\d+ relationships.*Birch");
    }
}
