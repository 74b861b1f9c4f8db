package org.milepost.spark.distances;

import static org.apache.spark.sql.functions.base64;
import static org.apache.spark.sql.functions.from_json;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.timestamp_micros;
import static org.apache.spark.sql.functions.to_json;
import static org.apache.spark.sql.functions.unbase64;
import static org.apache.spark.sql.functions.unix_micros;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.TimestampType;
import org.milepost.spark.table.Columns;

/**
 * Two ids name one node if their text is the same. So 7 in Parquet is 7 in CSV, but neither is 007. Spark's own
 * comparison would turn text into numbers, and lose digits.
 */
final class Ids {
    private Ids() {}

    static boolean areWhole(Dataset<Row> rows, String name) {
        return Columns.field(rows, name).dataType() instanceof IntegralType;
    }

    /** Whole numbers stay as they are, which is faster and names the same nodes. */
    static Column wholeOrText(Dataset<Row> rows, String name) {
        return areWhole(rows, name) ? Columns.column(rows, name).cast(DataTypes.LongType) : text(rows, name);
    }

    static Column text(Dataset<Row> rows, String name) {
        Column id = Columns.column(rows, name);
        DataType type = Columns.field(rows, name).dataType();
        if (type instanceof BinaryType) {
            return regexp_replace(base64(id), "\\s", "");
        }
        if (type instanceof TimestampType) {
            // A clock's reading comes twice when summer time ends.
            return unix_micros(id).cast(DataTypes.StringType);
        }
        return isPlain(type) ? id.cast(DataTypes.StringType) : to_json(id);
    }

    /** The inverse of {@link #text}. */
    static Column restore(Column text, DataType type) {
        if (type instanceof BinaryType) {
            return unbase64(text);
        }
        if (type instanceof TimestampType) {
            return timestamp_micros(text.cast(DataTypes.LongType));
        }
        return isPlain(type) ? text.cast(type) : from_json(text, type);
    }

    /** The type that holds the ids of both columns. */
    static DataType commonType(Dataset<Row> rows, String first, String second) {
        DataType type = Columns.field(rows, first).dataType();
        if (type.sameType(Columns.field(rows, second).dataType())) {
            return type;
        }
        return areWhole(rows, first) && areWhole(rows, second) ? DataTypes.LongType : DataTypes.StringType;
    }

    private static boolean isPlain(DataType type) {
        return type instanceof AtomicType || type instanceof NullType;
    }
}
