package org.milepost.tools.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The benchmark's command line of commit abd36f5 is still accepted. It runs in a JVM of its own, as it exits. */
class ReleasedSuitesTest {
    private static final String MAIN = "org.milepost.tools.benchmark.Benchmarks";
    private static final String SUITES = """
            roads roads/library roads/cypher growth allpairs disk structure structure/library structure/triangles
            geometry catalog catalog/writes oracles oracles/methods oracles/cypher tracks tracks/library tracks/cypher""";

    @BeforeEach
    void needsTheBenchmarks() {
        assumeTrue(getClass().getResource("Benchmarks.class") != null, "The benchmarks come with -Pbenchmark");
    }

    /** Arguments are read in order, so a complaint about the last shows that the rest passed, and nothing is run. */
    @Test
    void everySuiteAndFlagIsKnown() throws IOException, InterruptedException {
        assertThat(output("--network roads-folder " + SUITES + " unheardOf", 2))
                .contains("Unknown suite or option 'unheardOf'");
    }

    @Test
    void bothFlagsForHelpWork() throws IOException, InterruptedException {
        assertThat(output("--help", 0)).contains("Usage");
        assertThat(output("-h", 0)).contains("Usage");
    }

    private static String output(String arguments, int status) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), MAIN));
        command.addAll(List.of(arguments.split("\\s+", -1)));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }
}
