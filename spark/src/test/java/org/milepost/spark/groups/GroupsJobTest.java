package org.milepost.spark.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.MilepostException;
import org.milepost.api.Fix;
import org.milepost.api.GroupingOptions;
import org.milepost.api.Selection;
import org.milepost.spark.LocalSpark;

class GroupsJobTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFixes() throws IOException {
        Files.writeString(folder.resolve("fixes.csv"), """
                vehicle,time,x,y
                van,2020-06-30 12:00:00,0,0
                van,2020-06-30 12:01:40,0,0
                car,2020-06-30 12:00:00,-50,0
                car,2020-06-30 12:01:40,50,0
                car,NA,50,0
                """);
    }

    @Test
    void readsAndWritesCsv() {
        run("--distance 10 --onInvalid skip --timeZone Europe/Oslo --tolerance PT2S --minDuration 5 --groups @out.csv");
        Dataset<Row> groups = LocalSpark.session()
                .read()
                .options(Map.of("header", "true", "escape", "\""))
                .csv(in("out.csv"));
        assertThat(groups.columns()).containsExactly("members", "size", "startTime", "endTime", "duration");
        assertThat(groups.collectAsList())
                .map(row -> row.mkString(" "))
                .containsExactly("[\"car\",\"van\"] 2 2020-06-30T10:00:39.000000Z 2020-06-30T10:01:01.000000Z 22.0");
    }

    @Test
    void refusesMistakesBeforeWriting() {
        refused("--distance 10 --groups @out.csv", "'NA'");
        refused("--distance 10", "nothing to write");
        refused("--distance 10 --groups @out.csv --contacts @out.csv --overwrite", "Give each its own table");
        refused("--distance 10 --groups neo4j:type:MET:Car:id", "only two ends");
        refused("--distance 10 --groups @out.csv --maxGap 5d", "such as PT5M");
        refused("--distance 10 --groups @out.csv --maxGap P1M", "such as PT5M");
        refused("--distance -1 --groups @out.csv", "distance");
        refused("--distance 10 --groups @out.csv --longitudeProperty x", "do not name one position");
        assertThat(folder.resolve("out.csv")).doesNotExist();
    }

    @Test
    void grandCentralEqualsTheLibrary() {
        Path file = Path.of(System.getProperty("milepost.data", ""), "grand-central", "fixes.csv.gz");
        assumeTrue(Files.exists(file), "grand-central is absent");
        LocalSpark.run(words(
                "--distance 30 --maxGap 5 --tolerance 1 --minDuration 2 --fixesPerShard 100000 --contacts"
                        + " @contacts.parquet --groups @groups.parquet --companions @companions.parquet",
                "groups",
                "--fixes",
                file.toString()));

        List<Fix<String>> fixes =
                LocalSpark.session().read().option("header", true).csv(file.toString()).collectAsList().stream()
                        .map(row -> new Fix<>(row.getString(0), row.get(1), row.get(2), row.get(3), null))
                        .toList();
        Expected<String> expected = new Expected<>(
                fixes,
                GroupingOptions.of(Map.of("distance", 30, "maxGap", 5, "tolerance", 1)),
                Selection.of(Map.of("minDuration", 2)));
        expected.checkContacts(LocalSpark.session().read().parquet(in("contacts.parquet")));
        expected.checkGroups(LocalSpark.session().read().parquet(in("groups.parquet")));
        expected.checkCompanions(LocalSpark.session().read().parquet(in("companions.parquet")));
    }

    private void refused(String options, String message) {
        assertThatThrownBy(() -> run(options))
                .isInstanceOf(MilepostException.class)
                .hasMessageContaining(message);
    }

    private void run(String options) {
        LocalSpark.run(words(options, "groups", "--fixes", in("fixes.csv"), "--entityProperty", "vehicle"));
    }

    /** An @ stands for the folder. */
    private String[] words(String options, String... first) {
        Stream<String> rest =
                Stream.of(options.split(" ")).map(word -> word.startsWith("@") ? in(word.substring(1)) : word);
        return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
    }

    private String in(String name) {
        return folder.resolve(name).toString();
    }
}
