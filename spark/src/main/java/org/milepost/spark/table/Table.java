package org.milepost.spark.table;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A place that holds rows. */
interface Table {
    Dataset<Row> read();

    /** Throws if writing would change what is there, and the user has not asked for that. */
    void checkWritable();

    /** The key columns tell the rows apart. */
    void write(Dataset<Row> rows, List<String> keys);
}
