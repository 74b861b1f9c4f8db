package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.SparkBuild;
import org.milepost.tools.server.SparkCluster;
import org.milepost.tools.server.SparkProcess;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Value;

/** The packaged Spark jar on a real master and two workers, reading from and writing to a real Neo4j. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SparkClusterIT {
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final List<SparkProcess> workers = new ArrayList<>();
    private SparkBuild build;
    private TemporaryHome home;
    private Neo4jServer neo4j;
    private SparkCluster cluster;

    @BeforeAll
    void start() throws IOException {
        assumeTrue(Boolean.getBoolean("milepost.spark"), "Spark comes with -Pspark");
        build = SparkBuild.in(Path.of(".."));
        cluster = new SparkCluster(build, "1g");
        home = new TemporaryHome();
        neo4j = home.start(home.builder().heap("1g"));
    }

    @BeforeEach
    void haveTwoWorkers() throws IOException {
        workers.removeIf(worker -> !worker.isAlive());
        while (workers.size() < 2) {
            workers.add(cluster.addWorker(List.of()));
        }
    }

    @AfterAll
    void stop() {
        if (cluster != null) {
            cluster.close();
        }
        if (home != null) {
            home.close();
        }
    }

    @Test
    void groupsEqualThePluginsThoughAWorkerIsLostWithItsShuffleFiles() throws IOException {
        query(
                "UNWIND $rows AS row CREATE (:Fix {who: row[0], at: row[1], place: point({x: row[2], y: row[3]})})",
                wanderers());
        query("""
                CALL milepost.tracks.project('t', 'Fix',
                  {entityProperty: 'who', timeProperty: 'at', positionProperty: 'place', maxGap: 3})""");
        query("CALL milepost.grouping.build('g', 't', {distance: 1.5, tolerance: 0.5})");

        runAndLoseAWorkerAfter("shuffle", """
                groups --fixes neo4j:label:Fix --entityProperty who --timeProperty at --positionProperty place
                --maxGap 3 --distance 1.5 --tolerance 0.5 --fixesPerShard 1000
                --groups neo4j:label:Group --contacts neo4j:label:Contact --companions neo4j:label:Party""");

        assertStored("groups", "Group", "members", "size", "startTime", "endTime", "duration");
        assertStored("contacts", "Contact", "a", "b", "startTime", "endTime", "duration");
        assertStored("companions", "Party", "members", "size", "startTime", "endTime", "share");
    }

    @Test
    void storedLabelsGiveThePluginsDistancesThoughAWorkerIsLostWhileWriting() throws IOException {
        query("UNWIND range(0, 39) AS id CREATE (:Place {id: id})");
        query("""
                UNWIND $rows AS row MATCH (a:Place {id: row[0]}), (b:Place {id: row[1]})
                CREATE (a)-[:ROAD {length: row[2]}]->(b)""", roads(40));
        query("MATCH (a:Place), (b:Place) CREATE (:Trip {source: a.id, target: b.id})");
        query("CALL milepost.graph.project('roads', 'Place', 'ROAD', {relationshipWeightProperty: 'length'})");
        query("CALL milepost.oracle.build('fast', 'roads')");
        query("MATCH (n:Place) SET n.label = milepost.label('fast', n)");

        runAndLoseAWorkerAfter(
                "output", "pairs --pairs neo4j:label:Trip --labels neo4j:label:Place --output neo4j:label:Answer");

        List<List<Object>> expected =
                query("MATCH (a:Place), (b:Place) RETURN a.id, b.id, milepost.distance('fast', a, b)");
        assertThat(expected)
                .anyMatch(row -> row.get(2) == null)
                .anyMatch(row -> row.get(2) instanceof Double d && d > 0);
        assertThat(query("MATCH (n:Answer) RETURN n.source, n.target, n.distance"))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void timesAndGeographicPointsSurviveTheWayThereAndBack() throws IOException {
        query("""
                UNWIND $rows AS row CREATE (:Ping {entity: row[0], place: point({longitude: row[2] / 1e5, latitude: row[3] / 1e5}),
                  time: datetime('2020-03-29T01:59:00[Europe/Oslo]') + duration({milliseconds: toInteger(1000 * row[1])})})""", wanderers());
        query("""
                CALL milepost.tracks.project('pings', 'Ping',
                  {entityProperty: 'entity', timeProperty: 'time', positionProperty: 'place'})""");
        query("CALL milepost.grouping.build('near', 'pings', {distance: 1.5})");

        submit(List.of("spark.executorEnv.TZ=Asia/Kolkata"), """
                groups --fixes neo4j:label:Ping --positionProperty place --distance 1.5
                --contacts neo4j:type:MET:Walker:name""").awaitSuccess();

        List<List<Object>> expected = query("""
                CALL milepost.contacts('near') YIELD a, b, startTime, endTime
                RETURN a, b, startTime.epochSeconds, startTime.microsecond, endTime.epochSeconds, endTime.microsecond""");
        assertThat(expected).hasSizeGreaterThan(100);
        assertThat(query("""
                MATCH (a:Walker)-[met:MET]->(b:Walker)
                WITH a.name AS a, b.name AS b, datetime(met.startTime) AS startTime, datetime(met.endTime) AS endTime
                RETURN a, b, startTime.epochSeconds, startTime.microsecond, endTime.epochSeconds, endTime.microsecond""")).containsExactlyInAnyOrderElementsOf(expected);
    }

    private SparkProcess submit(List<String> settings, String job) throws IOException {
        List<String> line =
                new ArrayList<>(List.of("--jars", build.programsJar().toString()));
        line.addAll(List.of("--conf", "spark.sql.shuffle.partitions=4"));
        settings.forEach(setting -> line.addAll(List.of("--conf", setting)));
        line.add(build.milepostJar().toString());
        line.addAll(List.of(job.split("\\s+")));
        // The connector counts a task's rows only after a full batch.
        Path config = Files.writeString(cluster.folder("config").resolve("neo4j.properties"), "batch.size=100");
        line.addAll(List.of("--neo4jUrl", neo4j.boltUri().toString(), "--neo4jConfig", config.toString()));
        return cluster.submit(line);
    }

    /** One task waits until its executor is killed, so the job is sure to be under way. See {@code HoldTask}. */
    private void runAndLoseAWorkerAfter(String step, String job) throws IOException {
        Path held = cluster.folder(step).resolve("held");
        SparkProcess driver = submit(
                List.of(
                        "spark.plugins=org.milepost.tools.spark.HoldTask",
                        "spark.hold.after=" + step,
                        "spark.hold.file=" + held),
                job);

        long executor = driver.await("a held task", PATIENCE, () -> processIdIn(held));
        SparkProcess victim = workers.stream()
                .filter(worker -> worker.isParentOf(executor))
                .findFirst()
                .orElseThrow();
        victim.kill();

        driver.await("its end", PATIENCE, () -> driver.isAlive() ? Optional.empty() : Optional.of(true));
        driver.awaitSuccess();
        assertThat(driver.log()).containsPattern("Lost executor \\d").containsPattern("Master removed worker");
    }

    private static Optional<Long> processIdIn(Path file) throws IOException {
        String text = Files.exists(file) ? Files.readString(file) : "";
        return text.endsWith("\n") ? Optional.of(Long.valueOf(text.strip())) : Optional.empty();
    }

    private void assertStored(String procedure, String label, String... columns) {
        String listed = String.join(", ", columns);
        List<List<Object>> expected =
                query("CALL milepost." + procedure + "('g') YIELD " + listed + " RETURN " + listed);
        assertThat(expected).as(procedure).hasSizeGreaterThan(3);
        assertThat(query("MATCH (n:" + label + ") RETURN n." + String.join(", n.", columns)))
                .as(procedure)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    /** Twelve bands of three that cross a small square. They report at uneven times, and now and then fall silent. */
    private static List<List<Object>> wanderers() {
        SplittableRandom random = new SplittableRandom(1);
        List<List<Object>> rows = new ArrayList<>();
        for (int band = 0; band < 12; band++) {
            double eastRate = random.nextDouble(0.02, 0.1);
            double northRate = random.nextDouble(0.02, 0.1);
            for (int member = 0; member < 3; member++) {
                for (double time = random.nextDouble(5);
                        time < 120;
                        time += random.nextInt(60) == 0 ? 6 : random.nextDouble(0.5, 1.5)) {
                    rows.add(List.of(
                            "band " + band + " member " + member,
                            time,
                            10 * Math.sin(band + eastRate * time) + random.nextDouble(1.6),
                            10 * Math.cos(2 * band + northRate * time) + random.nextDouble(1.6)));
                }
            }
        }
        return rows;
    }

    /** One-way roads, too few to join every pair. */
    private static List<List<Object>> roads(int places) {
        SplittableRandom random = new SplittableRandom(2);
        List<List<Object>> rows = new ArrayList<>();
        for (int road = 0; road < 2 * places; road++) {
            rows.add(List.of(random.nextInt(places), random.nextInt(places), random.nextInt(80) / 8.0));
        }
        return rows;
    }

    private List<List<Object>> query(String cypher) {
        return query(cypher, List.of());
    }

    private List<List<Object>> query(String cypher, List<List<Object>> rows) {
        return neo4j.driver().executableQuery(cypher).withParameters(Map.of("rows", rows)).execute().records().stream()
                .map(record -> record.values().stream().map(Value::asObject).toList())
                .toList();
    }
}
