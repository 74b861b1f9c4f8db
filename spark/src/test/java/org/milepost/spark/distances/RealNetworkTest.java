package org.milepost.spark.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.spark.LocalSpark;

/** The jobs on the streets of Porto Alegre, which have one-way roads, unreachable corners and 64-bit ids. */
class RealNetworkTest {
    private static final Path NETWORK = Path.of(System.getProperty("milepost.data", ""), "osm-porto-alegre");
    private static final String EDGES = NETWORK.resolve("edges.csv.gz").toString();
    private static final Path EXPECTED = NETWORK.resolve("expected-distances.csv");

    @TempDir
    Path folder;

    @BeforeAll
    static void requireData() {
        assumeTrue(Files.isDirectory(NETWORK), "There is no data at " + NETWORK);
    }

    @Test
    void broadcastEdgesGiveTheKnownDistances() throws Exception {
        checkPairs("--edges", EDGES);
    }

    @Test
    void labelsInCsvGiveTheKnownDistances() throws Exception {
        String labels = folder.resolve("labels.csv").toString();
        LocalSpark.run("labels", "--edges", EDGES, "--output", labels);
        checkPairs("--labels", labels);
    }

    private void checkPairs(String option, String graph) throws Exception {
        String output = folder.resolve("answers.parquet").toString();
        LocalSpark.run("pairs", "--pairs", EXPECTED.toString(), option, graph, "--as", "found", "--output", output);

        List<Row> rows = LocalSpark.session().read().parquet(output).collectAsList();
        assertThat(rows).hasSize(Files.readAllLines(EXPECTED).size() - 1);
        for (Row row : rows) {
            String expected = row.getAs("distance");
            Double found = row.getAs("found");
            if (expected == null) {
                assertThat(found).as("%s", row).isNull();
            } else {
                assertThat(found).as("%s", row).isCloseTo(Double.parseDouble(expected), withinPercentage(1e-7));
            }
        }
    }
}
