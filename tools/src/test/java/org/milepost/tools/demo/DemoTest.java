package org.milepost.tools.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.tools.data.Network;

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
        assertThat(options.scale()).isEqualTo(Map.of("distance", 1.5, "maxGap", 60.0));
        assertThat(DemoOptions.parse("--tolerance", "0").scale()).containsEntry("tolerance", 0.0);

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

    @Test
    void refusesBadColumnAndTimeOptions() {
        assertThat(demo.run("--entity", "--once", "a.csv")).isEqualTo(2);
        assertThat(demo.run("--time-zone", "Oslo", "a.csv")).isEqualTo(2);
        assertThat(demo.run("--time-format", "iso", "a.csv")).isEqualTo(2);
        assertThat(demo.run("--x", "a", "--latitude", "b", "a.csv")).isEqualTo(2);
        assertThat(demo.run("--time", "t")).isEqualTo(2);
        assertThat(err.toString(UTF_8))
                .contains("--entity needs", "not 'Oslo'", "not 'iso'", "not both kinds", "need a file");
    }

    @Test
    void readsAFileOfAnyNameAloneOrAsItsFoldersOnlyOne(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("Herd 2024.CSV"), "Cow,When,E,N,Mood\nBess,5,1,2,calm\n");

        for (Path input : List.of(file, folder)) {
            out.reset();
            Sights sights = sights("--entity", "Cow", "--time", "when", "--x", "E", "--y", "N", input.toString());
            assertThat(sights.recording().orElseThrow().movements().fixes()).hasSize(1);
            assertThat(out.toString(UTF_8)).contains("'cow': entity", "'when': time", "'e': x", "not read: mood");
        }

        Files.createFile(folder.resolve("other.csv"));
        assertThat(demo.run(folder.toString())).isEqualTo(1);
        assertThat(demo.run(folder.resolve("absent.csv").toString())).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("Herd 2024.CSV, other.csv", "no such file");
    }

    @Test
    void tellsEdgesOfAnyNameFromFixes(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("links.csv"), "source,target,time\n1,2,3\n");
        assertThat(sights("--weight", "time", folder.toString())
                        .network()
                        .orElseThrow()
                        .roads())
                .containsExactly(new Network.Road(0, 1, 3, null));

        Files.writeString(file, "u,v\n1,2\n");
        assertThat(sights("--source", "u", "--target", "v", file.toString()).network())
                .isPresent();
    }

    private Sights sights(String... args) throws IOException {
        return Sights.of(DemoOptions.parse(args), new PrintStream(out, true, UTF_8));
    }
}
