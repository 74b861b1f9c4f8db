package org.milepost.spark.table;

import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A table that was found fit to be written. */
public final class Output {
    private final Table table;

    Output(Table table) {
        table.checkWritable();
        this.table = table;
    }

    /** Whether the rows go to Neo4j, and so need their keys. */
    public boolean isNeo4j() {
        return !(table instanceof FileTable);
    }

    /**
     * Writes the rows. Neo4j merges on the key columns, so that a task that runs twice leaves no duplicates. Keys must be
     * unique, not null, and short enough for an index. A relationship joins the nodes in the first two columns.
     */
    public void write(Dataset<Row> rows, String key, String... moreKeys) {
        table.write(rows, Stream.concat(Stream.of(key), Stream.of(moreKeys)).toList());
    }
}
