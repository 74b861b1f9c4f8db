package org.milepost.tools.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Demo demo = new Demo(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));

    @EnabledIfSystemProperty(named = "milepost.slow", matches = "true", disabledReason = "Needs -Dmilepost.slow")
    @Test
    void onceEndsCleanlyAndLeavesNoServerBehind() {
        int status = demo.run("--once");
        assertThat(err.toString(UTF_8)).isEmpty();
        assertThat(status).isZero();
        assertThat(out.toString(UTF_8)).contains("That is the tour");
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void reportsABadFileBeforeStartingAServer(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("edges.csv"), "source,target,weight\n1,2,far\n");

        assertThat(demo.run("--once", folder.toString())).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("edges.csv, line 2", "'far'").doesNotContain("Exception");
        assertThat(out.toString(UTF_8)).doesNotContain("Starting");
    }

    @Test
    void reportsFixesWithoutPositionsBeforeStartingAServer(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("fixes.csv"), "entity,time,east,north\na,1,2,3\n");

        assertThat(demo.run("--once", folder.toString())).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("fixes.csv", "east, north", "lon, lat");
        assertThat(out.toString(UTF_8)).doesNotContain("Starting");
    }

    @Test
    void namesBothKindsOfFileForAnEmptyFolder(@TempDir Path folder) {
        assertThat(demo.run(folder.toString())).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("edges.csv", "fixes.csv");
    }

    @Test
    void takesOnlyPlainNumbersForDistanceAndGap() {
        DemoOptions options = DemoOptions.parse("--distance", "1.5", "--max-gap", "60");
        assertThat(options.distance()).hasValue(1.5);
        assertThat(options.maxGap()).hasValue(60);

        assertThat(demo.run("--max-gap", "2d")).isEqualTo(2);
        assertThat(demo.run("--distance", "-1")).isEqualTo(2);
        assertThat(demo.run("--distance")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("--max-gap needs a number", "'2d'", "'-1'");
    }

    @Test
    void explainsAnUnknownOption() {
        assertThat(demo.run("--onec")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("'--onec'", "Usage");
    }
}
