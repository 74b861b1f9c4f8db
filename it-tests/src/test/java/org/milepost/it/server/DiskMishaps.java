package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.milepost.tools.server.Neo4jServer;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/** For {@link OperationsIT}: one user's ladder on disk with its oracle, and what can befall the work on them. */
record DiskMishaps(Neo4jServer server, Driver user) {
    private static final Path PRLIMIT = Path.of("/usr/bin/prlimit");
    private static final String DISTANCE =
            "MATCH (a:Rung {id: 0}), (b:Rung {id: 199}) RETURN milepost.distance('climb', a, b)";
    private static final String BUILD = "CALL milepost.oracle.build('climb', 'ladder', {replace: true}) YIELD name";
    private static final List<String> WRITING_CALLS = List.of(
            BUILD,
            "CALL milepost.allPairs('ladder', {method: 'regions'}) YIELD source",
            "CALL milepost.allPairs('ladder', {method: 'concurrent'}) YIELD source",
            "CALL milepost.allPairs('ladder', {method: 'clustered'}) YIELD source",
            "CALL milepost.diameter('ladder', {method: 'clustered'}) YIELD source");

    private List<Object> column(String cypher) {
        try (Session session = user.session()) {
            return session.run(cypher).list(row -> row.get(0).asObject());
        }
    }

    private Map<?, ?> details() {
        return (Map<?, ?>) column("CALL milepost.list('climb') YIELD details RETURN details")
                .get(0);
    }

    private static void await(BooleanSupplier condition) {
        for (int attempt = 0; !condition.getAsBoolean(); attempt++) {
            assertThat(attempt).isLessThan(10_000);
            LockSupport.parkNanos(5_000_000);
        }
    }

    void create() {
        column("""
                UNWIND range(0, 199) AS id CREATE (n:Rung {id: id}) WITH collect(n) AS p
                UNWIND range(2, 199) AS i UNWIND [i - 2] + [j IN [i - 1] WHERE j % 2 = 0] AS j
                WITH p[i] AS a, p[j] AS b CREATE (a)-[:STEP]->(b)""");
        column(
                "CALL milepost.graph.project('ladder', 'Rung', 'STEP', {orientation: 'UNDIRECTED', storage: 'disk', memoryBudget: 16384})");
        column(BUILD + " RETURN name");
    }

    private void assertRightAnswer() {
        assertThat(column(DISTANCE)).containsExactly(100.0);
    }

    /** Scratch files have no name on Linux, but show among the open files. */
    private long openScratchFiles() {
        File[] links = new File("/proc/" + server.process().pid() + "/fd").listFiles();
        return Arrays.stream(Objects.requireNonNullElse(links, new File[0]))
                .filter(link -> {
                    try {
                        return Files.readSymbolicLink(link.toPath()).toString().contains(".unfinished");
                    } catch (IOException closedMeanwhile) {
                        return false;
                    }
                })
                .count();
    }

    /** Nothing may commit meanwhile, since the limit holds for Neo4j's own files too. */
    void fillTheDisk() throws IOException {
        assumeTrue(Files.isExecutable(PRLIMIT), "This system cannot limit the size of a running server's files");
        long files = openScratchFiles();
        limitFileSize("1024");
        try {
            for (String call : WRITING_CALLS) {
                assertThatThrownBy(() -> column(call + " RETURN count(*)"))
                        .as(call)
                        .hasMessageContaining("free some space");
                assertThat(openScratchFiles()).isEqualTo(files);
            }
            assertThat(details().get("answeredBy")).isEqualTo("regions");
        } finally {
            limitFileSize("unlimited");
        }
        assertRightAnswer();

        // The graph is written again first, so that only the oracle's build meets the limit.
        column("MATCH (a:Rung {id: 199}) CREATE (a)-[:STEP]->(a)");
        assertThat(column("CALL milepost.diameter('ladder', {method: 'clustered'})"))
                .containsExactly(100L);
        limitFileSize("1024");
        try {
            assertRightAnswer();
            await(() -> details().containsKey("buildFailure"));
            assertThat(details().get("buildFailure")).asString().contains("free some space");
            assertThat(details().get("answeredBy")).isEqualTo("search");
            assertRightAnswer();
        } finally {
            limitFileSize("unlimited");
        }
        column("CALL milepost.refresh('climb')");
        assertThat(details().get("answeredBy")).isEqualTo("regions");
        assertRightAnswer();
    }

    private void limitFileSize(String bytes) throws IOException {
        Process limit = new ProcessBuilder(
                        PRLIMIT.toString(),
                        "--pid",
                        String.valueOf(server.process().pid()),
                        "--fsize=" + bytes + ":")
                .start();
        assertThat(limit.onExit().join().exitValue()).isZero();
    }

    /** Returns once it is under way, and goes on until something ends it. */
    CompletableFuture<?> startEndlessWork() {
        CompletableFuture<?> running = CompletableFuture.runAsync(
                () -> column("UNWIND range(1, 1000000) AS again " + BUILD + " RETURN count(*)"));
        await(() -> column("CALL milepost.progress()").contains("climb"));
        return running;
    }

    void cancelABuild() {
        long files = openScratchFiles();
        CompletableFuture<?> running = startEndlessWork();
        column("""
                SHOW TRANSACTIONS YIELD transactionId AS id, currentQuery WHERE currentQuery STARTS WITH 'UNWIND'
                TERMINATE TRANSACTIONS id YIELD message RETURN message""");
        assertThatThrownBy(running::join).hasMessageContaining("terminated");
        assertThat(openScratchFiles()).isEqualTo(files);
        assertRightAnswer();
    }

    void checkAfterRestartAndDrop() {
        assertThat(column("CALL milepost.list('climb') YIELD method, status RETURN method + ':' + status"))
                .containsExactly("regions:saved");
        assertRightAnswer();
        await(() -> "regions".equals(details().get("answeredBy")));
        assertRightAnswer();
        assertThat(column("CALL milepost.drop('ladder')")).containsExactly("ladder", "climb");
        assertThat(openScratchFiles()).isZero();
    }
}
