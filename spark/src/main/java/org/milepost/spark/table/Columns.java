package org.milepost.spark.table;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructField;
import org.milepost.MilepostException;

/** Finds columns by the names that users give. A dot or backtick in a name is only a character. */
public final class Columns {
    private Columns() {}

    /** Matches in any letter case, as Spark does. If there is no such column, the error lists those there are. */
    public static StructField field(Dataset<Row> rows, String name) {
        if (rows.schema().isEmpty()) {
            throw new MilepostException("There is no column '" + name + "', as the table has none. One from Neo4j has"
                    + " none if nothing matches: check the spelling and letter case of its label, or its query.");
        }
        List<StructField> matches = Stream.of(rows.schema().fields())
                .filter(field -> field.name().equalsIgnoreCase(name))
                .toList();
        if (matches.size() != 1) {
            throw new MilepostException((matches.isEmpty() ? "There is no column '" : "Several columns are named '")
                    + name + "'. The columns are: " + String.join(", ", rows.columns()) + ".");
        }
        return matches.get(0);
    }

    /** The column that {@link #field} finds. */
    public static Column column(Dataset<Row> rows, String name) {
        return named(field(rows, name).name());
    }

    public static boolean has(Dataset<Row> rows, String name) {
        return Stream.of(rows.columns()).anyMatch(name::equalsIgnoreCase);
    }

    static Column named(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }
}
