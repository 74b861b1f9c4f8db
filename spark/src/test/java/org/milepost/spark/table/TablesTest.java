package org.milepost.spark.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.spark.LocalSpark;
import org.milepost.spark.job.Arguments;
import org.milepost.spark.job.Option;

class TablesTest {
    @TempDir
    Path folder;

    @Test
    void csvLosesNothing() {
        Dataset<Row> rows = LocalSpark.session()
                .sql("SELECT '007' AS `a.b`, ' \"x\", y' AS text, array(1, 2) AS list, timestamp_micros(1) AS time");
        tables("--output", at("rows.csv")).output("output").write(rows, "a.b");

        assertThat(read("rows.csv"))
                .containsExactly(RowFactory.create("007", " \"x\", y", "[1,2]", "1970-01-01T00:00:00.000001Z"));
    }

    @Test
    void whatTheConnectorWouldSpoilGoesToNeo4jAsText() {
        Dataset<Row> rows = LocalSpark.session().sql("""
                SELECT timestamp'2020-10-25 02:30:00.5+01:00' zoned, timestamp_ntz'2020-03-29 02:30:00' local,
                  timestamp(null) absent, to_json(array(1L)) text, 7L whole, array(12345678901234567890.5) exact""");

        Row stored = Storable.of(rows).first();

        assertThat(stored.mkString("|")).startsWith("2020-10-25T01:30:00.500000Z|2020-03-29T02:30:00|null|[1]|");
        assertThat(stored.get(4)).isEqualTo(7L);
        assertThat(stored.getList(5)).containsExactly("12345678901234567890.5");
    }

    @Test
    void aTableWithoutColumnsIsExplained() {
        assertThatThrownBy(() -> Columns.field(LocalSpark.session().emptyDataFrame(), "entity"))
                .hasMessageContainingAll("'entity'", "nothing matches");
    }

    @Test
    void readsCsvFromASpreadsheet() throws IOException {
        Files.writeString(folder.resolve("sheet.csv"), "\ufeffsource; target\r\n1; 2 \r\n\r\n");
        Dataset<Row> rows =
                tables("--input", at("sheet.csv"), "--delimiter", ";").read("input");

        assertThat(rows.columns()).containsExactly("source", "target");
        assertThat(rows.collectAsList()).containsExactly(RowFactory.create("1", "2"));
    }

    @Test
    void theHeaderTellsTheDelimiterAndMayLeaveAColumnUnnamed() throws IOException {
        for (String delimiter : List.of(",", ";", "\t", "|")) {
            Files.writeString(folder.resolve("frame.csv"), ",a.b,target,\n0,1,2,\n,,,\n".replace(",", delimiter));

            assertThat(read("frame.csv")).as(delimiter).containsExactly(RowFactory.create("0", "1", "2", null));
        }
    }

    @Test
    void filesWithDifferentHeadersAreAnError() throws IOException {
        Path parts = Files.createDirectory(folder.resolve("edges.csv"));
        Files.writeString(parts.resolve("1.csv"), "source,target,weight\n1,2,3\n");
        Files.writeString(parts.resolve("2.csv"), "target,source,weight\n1,2,3\n");

        assertThatThrownBy(() -> LocalSpark.run("labels", "--edges", at("edges.csv"), "--output", at("labels.csv")))
                .hasMessageContainingAll("need the same header", "target, source, weight");
    }

    /** Spark by itself would take this for a weight of 12, if a job used only some of the columns. */
    @Test
    void aCsvRowWithTooManyFieldsIsAnError() throws IOException {
        Files.writeString(folder.resolve("edges.csv"), "source,target,weight,name\n1,2,12,5,High Street\n");

        assertThatThrownBy(() -> LocalSpark.run("labels", "--edges", at("edges.csv"), "--output", at("labels.csv")))
                .hasMessageContainingAll("1,2,12,5,High Street", "as many fields");
    }

    @Test
    void explainsAValueThatDiffersFromTheConnectorsSample() {
        Throwable failure = catchThrowable(() -> new GenericInternalRow(new Object[] {2.5}).getLong(0));

        assertThat(ReadFailures.explain(failure, true).orElseThrow()).hasMessageContaining("several types");
        assertThat(ReadFailures.explain(failure, false)).isEmpty();
    }

    @Test
    void replacesFilesOnlyIfAsked() throws IOException {
        Files.writeString(folder.resolve("old.csv"), "id\n7\n");
        assertThatThrownBy(() -> tables("--output", at("old.csv")).output("output"))
                .hasMessageContaining("pass --overwrite");

        tables("--output", at("old.csv"), "--overwrite")
                .output("output")
                .write(LocalSpark.session().range(1).toDF(), "id");
        assertThat(read("old.csv")).containsExactly(RowFactory.create("0"));
    }

    @Test
    void neverReplacesAnInput() throws IOException {
        Files.writeString(folder.resolve("in.csv"), "id\n7\n");
        for (String output : List.of(at("in.csv"), "csv:" + folder)) {
            assertThatThrownBy(() -> tables("--input", at("*.csv"), "--output", output, "--overwrite")
                            .output("output"))
                    .hasMessageContaining("would replace --input");
        }
    }

    private List<Row> read(String name) {
        return tables("--input", at(name)).read("input").collectAsList();
    }

    private String at(String name) {
        return folder + "/" + name;
    }

    private static Tables tables(String... words) {
        List<Option> options = new ArrayList<>(Tables.OPTIONS);
        options.add(Option.input("input", "What is read."));
        options.add(Option.value("output", "What is written."));
        return new Tables(LocalSpark.session(), Arguments.parse(options, List.of(words)));
    }
}
