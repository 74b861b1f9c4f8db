package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** What Milepost holds of the server's heap, threads and disk, and that it lets go when told to. */
class ResourcesIT extends EmptyDatabase {
    private static final String ENDLESS_QUERY =
            "CALL milepost.graph.projectQuery('slow', 'UNWIND range(1, 10000000000000) AS i WITH max(i) AS never MATCH (n) RETURN n AS source, n AS target')";

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void assertNothingIsLeft() throws IOException {
        assertThat(run("CALL milepost.list()")).isEmpty();
        assertThat(run("CALL milepost.progress()")).isEmpty();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("milepost"));
        Path data = ((GraphDatabaseAPI) Harness.database())
                .databaseLayout()
                .getNeo4jLayout()
                .dataDirectory();
        try (Stream<Path> files = Files.walk(Files.createDirectories(data.resolve("milepost")))) {
            assertThat(files.filter(Files::isRegularFile)).isEmpty();
        }
        // Scratch files have no name on Linux, but show among the open files.
        assertThat(Arrays.stream(Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0]))
                        .map(ResourcesIT::linkTarget))
                .noneMatch(target -> target.contains(".unfinished"));
    }

    /** A graph on few stored nodes, whose size and lack of separators come from the query alone. */
    private static void projectRandomGraph(int nodes, int edges) {
        run("UNWIND range(1, $nodes) AS id CREATE (:P {id: id})", "nodes", nodes);
        run(
                "CALL milepost.graph.projectQuery('g', $query, {parameters: {edges: $edges}})",
                "edges",
                edges,
                "query",
                """
                MATCH (n:P) WITH collect(n) AS p UNWIND range(1, $edges) AS i
                RETURN p[toInteger(rand() * size(p))] AS source, p[toInteger(rand() * size(p))] AS target""");
    }

    @Test
    void aThousandBuildsAndDropsLeaveNothingBehind() throws IOException {
        createSmallNetwork();
        String cycles = """
                UNWIND range(1, $cycles) AS cycle
                CALL milepost.graph.project('g', 'P', 'R', {persist: cycle % 10 = 0}) YIELD name
                CALL milepost.oracle.build('o', 'g') YIELD kind
                CALL milepost.drop('g') YIELD status RETURN count(*)""";
        run(cycles, "cycles", 50);
        String available =
                "CALL milepost.graph.project('g', 'P', 'R') YIELD name CALL milepost.oracle.estimate('g', {method: 'search'}) YIELD reason"
                        + " CALL milepost.drop('g') YIELD status RETURN reason";
        Object budget = value(available);
        long heap = usedHeap();
        assertThat(value(cycles, "cycles", 1000)).isEqualTo(2000L);
        assertThat(usedHeap() - heap).isLessThan(1_000_000);
        assertThat(value(available)).isEqualTo(budget);
        assertNothingIsLeft();
    }

    /** The server allocates in the background, so a disturbed measurement is repeated. A wrong size fails every time. */
    @Test
    void sizesAreWithinFifteenPercentOfTheHeapTheyFree() {
        Map<String, Double> wrong = relativeErrorsOfSizes();
        for (int attempt = 0; attempt < 2 && !wrong.isEmpty(); attempt++) {
            wrong.keySet().retainAll(relativeErrorsOfSizes().keySet());
        }
        assertThat(wrong).isEmpty();
    }

    /** Only those above 15%. */
    private Map<String, Double> relativeErrorsOfSizes() {
        wipe();
        Map<String, Double> errors = new HashMap<>();
        projectRandomGraph(900, 150_000);
        run("CALL milepost.oracle.build('labels', 'g', {method: 'labels'})");
        run("CALL milepost.oracle.build('hierarchy', 'g', {method: 'hierarchy'})");
        run(
                "CALL milepost.tracks.projectQuery('tracks', $query)",
                "query",
                "UNWIND range(1, 500) AS entity UNWIND range(1, 300) AS time RETURN entity, time, point({x: 300 * rand(), y: 300 * rand()}) AS position");
        run("CALL milepost.grouping.build('grouping', 'tracks', {distance: 1})");
        for (String name : List.of("labels", "hierarchy", "g", "grouping", "tracks")) {
            long before = usedHeap();
            long stated = row("CALL milepost.drop($name)", "name", name)
                    .get("sizeInBytes")
                    .asLong();
            errors.put(name, (double) stated / (double) (before - usedHeap()) - 1);
        }
        errors.values().removeIf(error -> Math.abs(error) <= 0.15);
        return errors;
    }

    @ParameterizedTest
    @ValueSource(strings = {"ordering nodes", "weighing shortcuts", "running the query", "finding contacts"})
    void terminationEndsAPhase(String phase) throws IOException {
        String build = "CALL milepost.oracle.build('slow', 'g', {method: 'hierarchy'})";
        switch (phase) {
            case "ordering nodes" -> projectRandomGraph(20_000, 60_000);
            case "weighing shortcuts" -> projectRandomGraph(2000, 30_000);
            case "running the query" -> build = ENDLESS_QUERY;
            default -> {
                run(
                        "CALL milepost.tracks.projectQuery('g', $query)",
                        "query",
                        "UNWIND range(1, 1000) AS entity UNWIND range(1, 200) AS time RETURN entity, time, point({x: rand(), y: rand()}) AS position");
                build = "CALL milepost.grouping.build('slow', 'g', {distance: 9})";
            }
        }
        String call = build;
        CompletableFuture<?> running = CompletableFuture.runAsync(() -> run(call));
        await("CALL milepost.progress() YIELD name, phase WHERE name = 'slow' AND phase = '" + phase + "' RETURN 1");
        assertThat(value("CALL milepost.list('slow') YIELD status RETURN status"))
                .isEqualTo("building");
        run(
                "TERMINATE TRANSACTIONS $ids",
                "ids",
                column(
                        "SHOW TRANSACTIONS YIELD transactionId, currentQuery WHERE currentQuery = $call RETURN transactionId",
                        "call",
                        call));
        assertThatThrownBy(running::join).hasMessageContaining("terminated");
        assertThat(column("CALL milepost.drop('g', false)")).doesNotContain("slow");
        assertNothingIsLeft();
    }

    @Test
    void aTimeoutEndsABuild() throws IOException {
        try (Session session = Harness.driver().session()) {
            TransactionConfig brief = TransactionConfig.builder()
                    .withTimeout(Duration.ofMillis(300))
                    .build();
            assertThatThrownBy(() -> session.run(ENDLESS_QUERY, brief).consume())
                    .hasMessageContaining("timeout");
        }
        assertNothingIsLeft();
    }

    @Test
    void droppingAnEntryStopsItsBuild() throws IOException {
        projectRandomGraph(20_000, 60_000);
        CompletableFuture<?> running =
                CompletableFuture.runAsync(() -> run("CALL milepost.oracle.build('slow', 'g', {method: 'hierarchy'})"));
        await("CALL milepost.progress()");
        run("CALL milepost.drop('g')");
        assertThatThrownBy(running::join).hasMessageContaining("was dropped");
        assertNothingIsLeft();
    }

    private static String linkTarget(File link) {
        try {
            return Files.readSymbolicLink(link.toPath()).toString();
        } catch (IOException e) {
            return "closed meanwhile";
        }
    }

    @Test
    void noFileOutlivesItsEntryOrItsQuery() throws IOException {
        run(
                "UNWIND range(1, 300) AS id CREATE (n:P {id: id}) WITH collect(n) AS p UNWIND p AS a UNWIND p[..5] AS b CREATE (a)-[:R {w: a.id}]->(b), (b)-[:R {w: 1}]->(a)");
        String project =
                "CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', storage: 'disk', memoryBudget: 4096, replace: true})";
        run(project);
        run("MATCH (n:P {id: 1}) CALL milepost.bfs('g', n) YIELD node RETURN node LIMIT 50");
        run("MATCH ()-[r:R {w: 300}]->() SET r.w = 2");
        assertThat(distance("g", 300, 1)).isEqualTo(2.0);
        run("CALL milepost.graph.project('heap', 'P', 'R')");
        run("CALL milepost.oracle.build('table', 'heap', {method: 'table', storage: 'disk'})");
        run("CALL milepost.refresh('heap')");
        assertThat(distance("table", 300, 299)).isEqualTo(2.0);
        run("MATCH ()-[r:R {w: 299}]->() REMOVE r.w");
        refusal(project).hasMessageContaining("is missing");
        run("CALL milepost.drop('g')");
        run("CALL milepost.drop('heap')");
        assertNothingIsLeft();
    }
}
