package org.milepost.spark.groups;

import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.milepost.api.Fix;
import org.milepost.spark.LocalSpark;

/** Seeded fixes for tests. */
final class Wanderers {
    static final double DISTANCE = 2;

    private Wanderers() {}

    /** Random walks that start near each other, report at their own times, and sometimes pause. In no order. */
    static List<Fix<Long>> generate(long seed, int entities, int fixesEach) {
        Random random = new Random(seed);
        double side = 3 * Math.sqrt(entities);
        List<Fix<Long>> fixes = new ArrayList<>();
        for (long entity = 0; entity < entities; entity++) {
            double time = random.nextInt(4);
            double x = random.nextDouble(side);
            double y = random.nextDouble(side);
            for (int i = 0; i < fixesEach; i++) {
                fixes.add(new Fix<>(entity, time, x, y, null));
                time += random.nextInt(20) == 0 ? 6 : random.nextInt(1, 5) / 2.0;
                x += random.nextGaussian() / 2;
                y += random.nextGaussian() / 2;
            }
        }
        Collections.shuffle(fixes, random);
        return fixes;
    }

    /** With the columns entity, time, x, y, and z if there are five types. */
    static Dataset<Row> frame(List<? extends Fix<?>> fixes, int partitions, String... types) {
        SparkSession spark = LocalSpark.session();
        StructType schema = new StructType();
        for (int i = 0; i < types.length; i++) {
            schema = schema.add(List.of("entity", "time", "x", "y", "z").get(i), types[i]);
        }
        List<Row> rows = fixes.stream()
                .map(fix -> {
                    Object time = fix.time() instanceof Instant instant ? Timestamp.from(instant) : fix.time();
                    return types.length == 5
                            ? RowFactory.create(fix.entity(), time, fix.x(), fix.y(), fix.z())
                            : RowFactory.create(fix.entity(), time, fix.x(), fix.y());
                })
                .toList();
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, partitions), schema);
    }
}
