package org.milepost.spark.groups;

import java.io.Serializable;
import java.time.LocalDate;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;

/** Reads one column's values from Spark's internal rows, which saves making a {@code Row} for each fix. */
interface Cells extends Serializable {
    /** Of a cell that is not null. The value does not depend on the row, which Spark reuses. */
    Object present(InternalRow row, int column);

    default @Nullable Object read(InternalRow row, int column) {
        return row.isNullAt(column) ? null : present(row, column);
    }

    /** The values are of the classes that a {@code Row} holds, so results can carry them back. */
    static Cells ofEntities(StructField column) {
        if (column.dataType() instanceof BooleanType) {
            return InternalRow::getBoolean;
        }
        return ofNumbersOrText(column, "an entity. Use text, numbers or booleans");
    }

    static Cells ofTimes(StructField column) {
        DataType type = column.dataType();
        if (type instanceof TimestampType) {
            return (row, at) -> DateTimeUtils.microsToInstant(row.getLong(at));
        }
        if (type instanceof TimestampNTZType) {
            return (row, at) -> DateTimeUtils.microsToLocalDateTime(row.getLong(at));
        }
        if (type instanceof DateType) {
            return (row, at) -> LocalDate.ofEpochDay(row.getInt(at));
        }
        return ofNumbersOrText(column, "a time. Use timestamps, dates, numbers or text");
    }

    static Cells ofCoordinates(StructField column) {
        return ofNumbersOrText(column, "a coordinate. Use numbers or text");
    }

    private static Cells ofNumbersOrText(StructField column, String roleAndRemedy) {
        DataType type = column.dataType();
        if (type instanceof StringType) {
            return (row, at) -> row.getUTF8String(at).toString();
        }
        if (type instanceof DecimalType decimal) {
            return (row, at) ->
                    row.getDecimal(at, decimal.precision(), decimal.scale()).toJavaBigDecimal();
        }
        if (type instanceof DoubleType) {
            return InternalRow::getDouble;
        }
        if (type instanceof FloatType) {
            return InternalRow::getFloat;
        }
        if (type instanceof LongType) {
            return InternalRow::getLong;
        }
        if (type instanceof IntegerType) {
            return InternalRow::getInt;
        }
        if (type instanceof ShortType) {
            return InternalRow::getShort;
        }
        if (type instanceof ByteType) {
            return InternalRow::getByte;
        }
        throw new MilepostException("The column '" + column.name() + "' has the type " + type.simpleString()
                + ", which cannot be " + roleAndRemedy + ".");
    }
}
