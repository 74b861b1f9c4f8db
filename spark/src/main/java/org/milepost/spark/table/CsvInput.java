package org.milepost.spark.table;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads CSV files as people save them. Columns stay text: guessing their types would make one id of 007 and 7. */
final class CsvInput {
    private final SparkSession spark;
    private final String path;

    CsvInput(SparkSession spark, String path) {
        this.spark = spark;
        this.path = path;
    }

    /** Without a given delimiter, the header tells it. */
    Dataset<Row> read(Optional<String> given) {
        // Otherwise a row with a field too many, as from a decimal comma, passes if a job leaves out some column.
        spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
        Dataset<Row> byCommas = load(",", false);
        String delimiter = given.orElseGet(() -> delimiterOf(byCommas.columns()));
        // Spark would take the columns of further files by position. Its check also refuses a column without a name.
        boolean checksHeaders = byCommas.inputFiles().length > 1;
        return load(delimiter, checksHeaders).na().drop("all");
    }

    /** No job can use a table of one column, so such a header must have another delimiter. */
    private static String delimiterOf(String[] header) {
        return Stream.of("\t", ";", "|")
                .filter(candidate -> header.length == 1 && header[0].contains(candidate))
                .findFirst()
                .orElse(",");
    }

    private Dataset<Row> load(String delimiter, boolean checksHeaders) {
        return spark.read()
                .option("header", true)
                .option("sep", delimiter)
                .option("escape", "\"")
                .option("ignoreLeadingWhiteSpace", true)
                .option("ignoreTrailingWhiteSpace", true)
                .option("mode", "FAILFAST")
                .option("enforceSchema", !checksHeaders)
                .csv(path);
    }
}
