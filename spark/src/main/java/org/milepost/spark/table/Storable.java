package org.milepost.spark.table;

import static org.apache.spark.sql.functions.transform;
import static org.apache.spark.sql.functions.translate;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.unix_micros;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;

/**
 * Turns into text the values that Neo4j's connector would spoil. It would store a timestamp as the executor's wall-clock
 * time without the zone, and one without a zone as a count of microseconds. It has no type for decimals.
 */
final class Storable {
    /** Of one width, so that the order of the text is that of the times. */
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSSX").withZone(ZoneOffset.UTC);

    private Storable() {}

    static Dataset<Row> of(Dataset<Row> rows) {
        return rows.select(Stream.of(rows.schema().fields())
                .map(field -> of(Columns.named(field.name()), field.dataType()).as(field.name()))
                .toArray(Column[]::new));
    }

    private static Column of(Column values, DataType type) {
        if (type instanceof TimestampType) {
            UDF1<@Nullable Long, @Nullable String> text = Storable::inUtc;
            return udf(text, DataTypes.StringType).apply(unix_micros(values));
        }
        if (type instanceof TimestampNTZType) {
            return translate(values.cast(DataTypes.StringType), " ", "T");
        }
        if (type instanceof DecimalType) {
            return values.cast(DataTypes.StringType);
        }
        if (type instanceof ArrayType list) {
            return transform(values, element -> of(element, list.elementType()));
        }
        return values;
    }

    private static @Nullable String inUtc(@Nullable Long micros) {
        return micros == null ? null : UTC.format(DateTimeUtils.microsToInstant(micros));
    }
}
