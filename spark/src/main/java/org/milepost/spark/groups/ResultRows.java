package org.milepost.spark.groups;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.milepost.api.Contact;
import org.milepost.api.Group;
import org.milepost.api.Party;
import org.milepost.api.Time;
import org.milepost.api.engine.Shards;

/**
 * Results as DataFrames, with the plugin's columns.
 *
 * @param timeType double, or a timestamp with or without a zone
 * @param keyed whether each row ends with a {@link #KEY}
 */
record ResultRows(DataType entityType, DataType timeType, boolean keyed) implements Serializable {
    /** Differs between the rows of a result, and is the same whenever and wherever a row is computed. */
    static final String KEY = "key";

    private static final String START = "startTime";
    private static final String END = "endTime";

    ResultRows withKeys() {
        return new ResultRows(entityType, timeType, true);
    }

    Dataset<Row> contacts(SparkSession spark, Shards<Contact<Object>> contacts) {
        StructType pair = new StructType().add("a", entityType, false).add("b", entityType, false);
        return frame(spark, contacts, pair, "duration", contact -> {
            double duration = duration(contact.start(), contact.end());
            return row(contact.a(), contact.b(), contact.start(), contact.end(), duration);
        });
    }

    Dataset<Row> groups(SparkSession spark, Shards<Group<Object>> groups) {
        return frame(spark, groups, members(), "duration", group -> {
            double duration = duration(group.start(), group.end());
            return row(group.members(), (long) group.members().size(), group.start(), group.end(), duration);
        });
    }

    Dataset<Row> companions(SparkSession spark, Shards<Party<Object>> parties) {
        return frame(spark, parties, members(), "share", party -> {
            return row(party.members(), (long) party.members().size(), party.start(), party.end(), party.share());
        });
    }

    private StructType members() {
        return new StructType()
                .add("members", DataTypes.createArrayType(entityType, false), false)
                .add("size", DataTypes.LongType, false);
    }

    /** Every result has two columns for who, two for when, and a measure. */
    private <T> Dataset<Row> frame(
            SparkSession spark, Shards<T> results, StructType who, String measure, Function<T, Row> toRow) {
        // Which class a Row holds for a timestamp depends on the session's settings, so those travel as numbers.
        DataType carried = isZoned() ? DataTypes.LongType : timeType;
        StructType schema =
                who.add(START, carried, false).add(END, carried, false).add(measure, DataTypes.DoubleType, false);
        Dataset<Row> frame = spark.createDataFrame(
                RddShards.rddOf(results).map(toRow), keyed ? schema.add(KEY, DataTypes.StringType, false) : schema);
        return isZoned()
                ? frame.withColumn(START, functions.timestamp_micros(frame.col(START)))
                        .withColumn(END, functions.timestamp_micros(frame.col(END)))
                : frame;
    }

    private Row row(Object first, Object second, Time start, Time end, double measure) {
        Object who = first instanceof List<?> members ? members.toArray() : first;
        return keyed
                ? RowFactory.create(who, second, cell(start), cell(end), measure, key(first, second, start, end))
                : RowFactory.create(who, second, cell(start), cell(end), measure);
    }

    private boolean isZoned() {
        return timeType.equals(DataTypes.TimestampType);
    }

    private Object cell(Time time) {
        return isZoned() ? (Object) DateTimeUtils.instantToMicros(time.instant()) : time.value();
    }

    private static double duration(Time start, Time end) {
        if (start.isNumber()) {
            return end.number() - start.number();
        }
        Duration between = Duration.between(start.instant(), end.instant());
        return between.getSeconds() + between.getNano() / 1e9;
    }

    /** From the exact times, which are finer than Spark's. Lengths keep 'a, b' apart from 'a' and 'b'. */
    private static String key(Object first, Object second, Time start, Time end) {
        StringBuilder text = new StringBuilder();
        for (Object entity : first instanceof List<?> members ? members : List.of(first, second)) {
            String name = entity.toString();
            text.append(name.length()).append(':').append(name);
        }
        text.append(' ').append(start.value()).append(' ').append(end.value());
        return UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8)).toString();
    }
}
