package org.milepost.spark.groups;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.milepost.api.GroupingOptions;
import org.milepost.api.Selection;
import org.milepost.api.ShardedGrouping;

/**
 * Who moved together, from a DataFrame of fixes. The results are the plugin's, however the fixes are partitioned.
 *
 * <pre>{@code
 * FixColumns columns = FixColumns.geographic("mmsi", "time", "lon", "lat");
 * try (SparkGrouping grouping = SparkGrouping.of(fixes, columns, GroupingOptions.withDistance(500))) {
 *     grouping.groups(Selection.DEFAULT).write().parquet("convoys");
 * }
 * }</pre>
 *
 * <p>Rows come in no order, and entities in the type of their column. Numeric times come back as doubles. Others come
 * back as timestamps, which Spark cuts to microseconds, and a {@code duration} is then in seconds.
 */
public final class SparkGrouping implements AutoCloseable {
    private final SparkSession spark;
    private final ShardedGrouping<Object> grouping;
    private final ResultRows rows;

    private SparkGrouping(SparkSession spark, ShardedGrouping<Object> grouping, ResultRows rows) {
        this.spark = spark;
        this.grouping = grouping;
        this.rows = rows;
    }

    /**
     * Reads and cleans the fixes at once, and keeps its work on the executors' disks until it is closed. The DataFrame
     * must give the same rows each time that it is read.
     *
     * @throws org.milepost.MilepostException for a column that is missing or of the wrong type, and for a bad row
     *     unless the options skip those
     */
    public static SparkGrouping of(Dataset<Row> fixes, FixColumns columns, GroupingOptions options) {
        return of(fixes, columns, options, ShardedGrouping.DEFAULT_FIXES_PER_SHARD);
    }

    /** With about {@code fixesPerShard} fixes in a task. That sets the memory that a task needs, not the results. */
    public static SparkGrouping of(Dataset<Row> fixes, FixColumns columns, GroupingOptions options, int fixesPerShard) {
        FixRows given = new FixRows(fixes, columns);
        ShardedGrouping<Object> grouping =
                ShardedGrouping.of(new RddShards<>(given.fixes()), given.inTheirSystem(options), fixesPerShard);
        return new SparkGrouping(
                fixes.sparkSession(), grouping, new ResultRows(given.entityType(), timeType(grouping), false));
    }

    private static DataType timeType(ShardedGrouping<?> grouping) {
        if (grouping.hasNumericTimes()) {
            return DataTypes.DoubleType;
        }
        return grouping.hasLocalTimes() ? DataTypes.TimestampNTZType : DataTypes.TimestampType;
    }

    /** The direct links: {@code a, b, startTime, endTime, duration}. */
    public Dataset<Row> contacts(Selection selection) {
        return rows.contacts(spark, grouping.contacts(selection));
    }

    /** The maximal groups: {@code members, size, startTime, endTime, duration}. */
    public Dataset<Row> groups(Selection selection) {
        return rows.groups(spark, grouping.groups(selection));
    }

    /** Each entity in at most one row: {@code members, size, startTime, endTime, share}. */
    public Dataset<Row> companions(Selection selection) {
        return rows.companions(spark, grouping.companions(selection));
    }

    /**
     * A view whose results have one more column, {@code key}: text that identifies the row in any run. Merge on it
     * where a task that runs twice would otherwise write twice. Closing either closes both.
     */
    public SparkGrouping withKeys() {
        return new SparkGrouping(spark, grouping, rows.withKeys());
    }

    /** How many fixes were used and skipped, under the plugin's names, and into how many parts they were split. */
    public Map<String, Long> details() {
        return grouping.details();
    }

    /** Frees the executors' disks. Results stay readable, but are then computed again. */
    @Override
    public void close() {
        grouping.close();
    }
}
