package org.milepost.spark.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.milepost.MilepostException;
import org.milepost.spark.job.Arguments;

/**
 * The relationships of one type between nodes with one label. The first two columns hold the key property of their
 * ends, and the rest their own properties.
 */
record RelationshipTable(Connector connector, Arguments arguments, String type, String label, String key)
        implements Table {
    private static final String PROPERTY_PREFIX = "rel.";

    private Dataset<Row> load() {
        return connector
                .reader()
                .option("relationship", type)
                .option("relationship.source.labels", label)
                .option("relationship.target.labels", label)
                .load();
    }

    @Override
    public Dataset<Row> read() {
        Dataset<Row> rows = load();
        if (rows.isEmpty()) {
            throw new MilepostException("Neo4j has no relationship of the type " + type
                    + " between nodes with the label " + label + ". Check their spelling and letter case.");
        }
        List<Column> columns = new ArrayList<>();
        for (String end : List.of("source", "target")) {
            Column id = Columns.column(rows, end + "." + key);
            if (!rows.filter(id.isNull()).isEmpty()) {
                throw new MilepostException("The " + end + " of a relationship of the type " + type
                        + " has no property '" + key + "'. Set it, or read with a query.");
            }
            columns.add(id.as(end));
        }
        for (String name : rows.columns()) {
            if (name.startsWith(PROPERTY_PREFIX)) {
                columns.add(Columns.named(name).as(name.substring(PROPERTY_PREFIX.length())));
            }
        }
        return rows.select(columns.toArray(Column[]::new));
    }

    @Override
    public void checkWritable() {
        Connector.checkMergeable(arguments, "relationships of the type " + type, this::load);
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
