package org.milepost.spark.table;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.milepost.spark.job.Arguments;

/** The nodes with one label, whose properties are the columns. */
record NodeTable(Connector connector, Arguments arguments, String label) implements Table {
    @Override
    public Dataset<Row> read() {
        return connector.reader().option("labels", label).load().drop("<id>", "<labels>");
    }

    @Override
    public void checkWritable() {
        Connector.checkMergeable(arguments, "nodes with the label " + label, this);
    }

    @Override
    public void write(Dataset<Row> rows, List<String> keys) {
        connector
                .merger(rows)
                .option("labels", label)
                .option("node.keys", String.join(",", keys))
                // Without an index each merge would scan the label.
                .option("schema.optimization.type", "INDEX")
                .save();
    }
}
