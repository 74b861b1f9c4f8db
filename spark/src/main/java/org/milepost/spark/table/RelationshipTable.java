package org.milepost.spark.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.milepost.spark.job.Arguments;

/**
 * The relationships of one type between nodes with one label. The first two columns hold the key property of their
 * ends, and the rest their own properties.
 */
record RelationshipTable(Connector connector, Arguments arguments, String type, String label, String key)
        implements Table {
    private static final String PROPERTY_PREFIX = "rel.";

    @Override
    public Dataset<Row> read() {
        Dataset<Row> rows = connector
                .reader()
                .option("relationship", type)
                .option("relationship.source.labels", label)
                .option("relationship.target.labels", label)
                .load();
        if (rows.isEmpty()) {
            return rows;
        }
        List<Column> columns = new ArrayList<>();
        columns.add(Columns.column(rows, "source." + key).as("source"));
        columns.add(Columns.column(rows, "target." + key).as("target"));
        for (String name : rows.columns()) {
            if (name.startsWith(PROPERTY_PREFIX)) {
                columns.add(Columns.named(name).as(name.substring(PROPERTY_PREFIX.length())));
            }
        }
        return rows.select(columns.toArray(Column[]::new));
    }

    @Override
    public void checkWritable() {
        Connector.checkMergeable(arguments, "relationships of the type " + type, this);
    }

    @Override
    public void write(Dataset<Row> rows, List<String> keys) {
        String source = rows.columns()[0];
        String target = rows.columns()[1];
        List<String> properties = Stream.of(rows.columns()).skip(2).toList();
        connector
                // Tasks that share nodes would deadlock, or make a node twice.
                .merger(rows.repartition(1))
                .option("relationship", type)
                .option("relationship.save.strategy", "keys")
                .option("relationship.properties", String.join(",", properties))
                .option(
                        "relationship.keys",
                        String.join(
                                ",", keys.stream().filter(properties::contains).toList()))
                .option("relationship.source.labels", label)
                .option("relationship.source.node.keys", source + ":" + key)
                .option("relationship.source.save.mode", "Overwrite")
                .option("relationship.target.labels", label)
                .option("relationship.target.node.keys", target + ":" + key)
                .option("relationship.target.save.mode", "Overwrite")
                .option("schema.optimization.type", "INDEX")
                .save();
    }
}
