package org.milepost.spark.table;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A user's own Cypher, which returns the rows, or stores each as {@code event}. */
record QueryTable(Connector connector, String query) implements Table {
    @Override
    public Dataset<Row> read() {
        return connector.reader().option("query", query).load();
    }

    @Override
    public void checkWritable() {
        // The query itself says what may change.
    }

    @Override
    public void write(Dataset<Row> rows, List<String> keys) {
        connector.merger(rows).option("query", query).save();
    }
}
