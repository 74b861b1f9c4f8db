package org.milepost.it.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Demo demo = new Demo(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));

    @Test
    void toursTheTownAndLeavesNoServerBehind() {
        int status = demo.run("--once");

        assertThat(err.toString(UTF_8)).isEmpty();
        assertThat(status).isZero();
        assertThat(out.toString(UTF_8))
                .containsSubsequence(
                        "nodeCount: 10000",
                        "method: 'labels'",
                        "apoc.algo.dijkstra",
                        "The answers agree",
                        "milepost.path",
                        "via: [",
                        "milepost.matrix",
                        "distances: [0, ",
                        "reachable: 100000");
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
    void explainsAnUnknownOption() {
        assertThat(demo.run("--onec")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("'--onec'", "Usage");
    }
}
