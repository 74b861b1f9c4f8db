package org.milepost.tools.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.milepost.api.Fix;
import org.milepost.api.Grouping;
import org.milepost.api.GroupingOptions;
import org.milepost.api.Selection;
import org.milepost.api.ShardedGrouping;
import org.milepost.spark.groups.FixColumns;
import org.milepost.spark.groups.SparkGrouping;

/** Times the groups of generated fixes, from Parquet to Parquet, over periods of several lengths. */
public final class GroupsProgram {
    private static final GroupingOptions OPTIONS = GroupingOptions.withDistance(Flocks.DISTANCE);
    private static final int WARM_UP_SHARE = 10;
    private static final int WARM_UP_SHARDS = 8;

    private final SparkSession spark;
    private final Path folder;
    private final long fixesPerPeriod;

    private GroupsProgram(SparkSession spark, Path folder, long fixesPerPeriod) {
        this.spark = spark;
        this.folder = folder;
        this.fixesPerPeriod = fixesPerPeriod;
    }

    /**
     * Takes the file for the figures, a working folder, the fixes in a period, and each run's number of periods. A run
     * is named by that number. Fixes that are already in the folder are used again.
     */
    public static void main(String[] args) throws IOException, TimeoutException {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            GroupsProgram program = new GroupsProgram(spark, Path.of(args[1]), Long.parseLong(args[2]));
            Meter meter = new Meter(spark);
            program.warmUp();
            for (String periods : Arrays.copyOfRange(args, 3, args.length)) {
                program.run(periods, Integer.parseInt(periods), meter);
            }
            meter.save(Path.of(args[0]));
        }
    }

    /** Lets the executors compile the job, and compares its groups with those that the library finds in one piece. */
    private void warmUp() {
        long count = Math.max(fixesPerPeriod / WARM_UP_SHARE, 10L * Flocks.ENTITIES);
        group((int) (count / WARM_UP_SHARDS), generate("warm-up", 0, count));
        List<Fix<Long>> fixes = LongStream.range(0, count)
                .mapToObj(Flocks::fix)
                .map(row -> Fix.of(row.getLong(0), row.getDouble(1), row.getDouble(2), row.getDouble(3)))
                .toList();
        Digest expected = Grouping.of(fixes, OPTIONS)
                .groups(Selection.DEFAULT)
                .map(group -> Digest.of(
                        group.members(), group.start().number(), group.end().number()))
                .reduce(Digest.NONE, Digest::plus);
        Digest found = digest(spark.read().parquet(output()));
        if (!found.equals(expected)) {
            throw new IllegalStateException("Spark's groups have " + found + ", but the library's " + expected + ".");
        }
    }

    private void run(String name, int periods, Meter meter) throws TimeoutException {
        String[] inputs = IntStream.range(0, periods)
                .mapToObj(
                        period -> generate("period-" + period, period * fixesPerPeriod, (period + 1) * fixesPerPeriod))
                .toArray(String[]::new);
        meter.measure(name, () -> group(ShardedGrouping.DEFAULT_FIXES_PER_SHARD, inputs));

        Dataset<Row> groups = spark.read().parquet(output());
        Digest all = digest(groups);
        meter.put(name, "groups", all.count());
        meter.put(name, "digest", all.sum());
        // Later fixes cannot change a group that has ended, so runs of any length must agree on these.
        long lastTime = fixesPerPeriod / Flocks.ENTITIES - 1;
        meter.put(
                name,
                "firstPeriodDigest",
                digest(groups.where(col("endTime").lt(lastTime - 1))).sum());
    }

    private String generate(String name, long from, long until) {
        Path fixes = folder.resolve(name);
        if (Files.notExists(fixes)) {
            Flocks.fixes(spark, from, until).write().parquet(fixes.toString());
        }
        return fixes.toString();
    }

    private void group(int fixesPerShard, String... inputs) {
        FixColumns columns = FixColumns.cartesian("entity", "time", "x", "y");
        try (SparkGrouping grouping = SparkGrouping.of(spark.read().parquet(inputs), columns, OPTIONS, fixesPerShard)) {
            grouping.groups(Selection.DEFAULT).write().mode("overwrite").parquet(output());
        }
    }

    private String output() {
        return folder.resolve("groups").toString();
    }

    private static Digest digest(Dataset<Row> groups) {
        return groups.select("members", "startTime", "endTime")
                .javaRDD()
                .map(row -> Digest.of(row.getList(0), row.getDouble(1), row.getDouble(2)))
                .fold(Digest.NONE, Digest::plus);
    }
}
