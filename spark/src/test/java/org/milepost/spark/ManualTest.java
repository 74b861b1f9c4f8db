package org.milepost.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.spark.distances.BroadcastOracle;
import org.milepost.spark.distances.Edges;
import org.milepost.spark.distances.Kind;
import org.milepost.spark.distances.WhenAbsent;

/** Runs the examples of {@code docs/spark.md}. Files stand in for Neo4j, which the test on a cluster has. */
class ManualTest {
    private static final SparkSession SPARK = LocalSpark.session();
    private static final Pattern FILE = Pattern.compile("(?<=[ `])\\w+\\.(parquet|csv)");

    @TempDir
    static Path folder;

    @BeforeAll
    static void runTheJobs() throws IOException {
        Files.writeString(folder.resolve("roads.csv"), "source,target,metres\n1,2,400\n2,3,250\n");
        SPARK.sql("SELECT 1 AS source, 3 AS target").write().parquet(at("trips.parquet"));
        SPARK.sql("""
                        SELECT id % 2 AS mmsi, timestamp_seconds(id DIV 2 * 600) AS time, 10.0 AS lon, 60.0 AS lat
                        FROM range(0, 6, 1, 1)""").write().parquet(at("positions.parquet"));
        for (String line : blocks("sh", "spark-submit")) {
            if (line.contains("neo4j:label:Junction")) {
                parquet("labels").toDF("id", "route").write().parquet(at("junctions.parquet"));
            }
            String job = line.replace("\\\n", "").replace("neo4j:label:Junction", "junctions.parquet");
            LocalSpark.run(
                    Stream.of(job.substring(job.indexOf(".jar") + 4).strip().split("\\s+"))
                            .map(word -> inFolder(" " + word).strip())
                            .toArray(String[]::new));
        }
    }

    @Test
    void theJobsWriteTheirAnswers() {
        assertThat(text(parquet("lengths"))).isEqualTo("[1,3,650.0]");
        assertThat(text(parquet("routes"))).isEqualTo("[1,3,650.0]");
        assertThat(text(SPARK.read().option("header", true).csv(at("lengths.csv"))))
                .isEqualTo("[1,3,650.0]");
        assertThat(text(parquet("convoys").select("size", "duration"))).isEqualTo("[2,1200.0]");
    }

    @Test
    void plainSqlHasTheFunctionsThroughTheExtension() throws IOException {
        assertThat(blocks("sh", "spark-sql").get(0))
                .contains("spark.sql.extensions=" + SPARK.conf().get("spark.sql.extensions"));
        assertThat(text(SPARK.sql(inFolder(blocks("sql", "SELECT").get(0))))).isEqualTo("[1,3,650.0]");
    }

    @Test
    void aProgramRegistersItsOwnOracle() throws IOException {
        SparkSession spark = SPARK.newSession();
        Dataset<Row> roads = spark.read().option("header", true).csv(at("roads.csv"));

        MilepostFunctions.register(spark);
        BroadcastOracle oracle = BroadcastOracle.of(Edges.of(roads).weight("metres"), Kind.DISTANCE);
        spark.udf().register("road_distance", oracle.function(WhenAbsent.FAIL));
        Dataset<Row> labels = oracle.labels();

        assertThat(text(spark.sql("SELECT road_distance(1, '3')"))).isEqualTo("[650.0]");
        assertThat(labels.count()).isEqualTo(3);
        assertThat(Files.readString(Path.of("src/test/java/org/milepost/spark/ManualTest.java")))
                .containsIgnoringWhitespaces(blocks("java", "MilepostFunctions").get(0));
    }

    private static List<String> blocks(String language, String start) throws IOException {
        return Pattern.compile("```" + language + "\n(" + start + ".*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/spark.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static String inFolder(String text) {
        return FILE.matcher(text).replaceAll(file -> Matcher.quoteReplacement(at(file.group())));
    }

    private static String at(String file) {
        return folder.resolve(file).toString();
    }

    private static Dataset<Row> parquet(String name) {
        return SPARK.read().parquet(at(name + ".parquet"));
    }

    private static String text(Dataset<Row> rows) {
        return rows.collectAsList().stream().map(Row::toString).collect(joining());
    }
}
