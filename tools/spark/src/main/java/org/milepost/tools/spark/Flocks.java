package org.milepost.tools.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;

import java.util.SplittableRandom;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * Bands of five that cross a square and bounce off its walls. Members drift in and out of reach, and bands meet and
 * part. A fix follows from its number alone, so any stretch of time can be generated anywhere.
 */
final class Flocks {
    static final double DISTANCE = 1;
    static final int ENTITIES = 10_000;

    private static final int FIXES_PER_FILE = 1_000_000;
    private static final int BAND_SIZE = 5;
    private static final double SIDE = Math.sqrt(20.0 * ENTITIES);
    private static final double SPEED = 0.3;
    private static final double DRIFT = 0.8;
    private static final StructType SCHEMA = new StructType()
            .add("entity", LongType, false)
            .add("time", DoubleType, false)
            .add("x", DoubleType, false)
            .add("y", DoubleType, false);
    private static final Axis[] EASTWARD = new Axis[ENTITIES];
    private static final Axis[] NORTHWARD = new Axis[ENTITIES];

    static {
        SplittableRandom random = new SplittableRandom(1);
        for (int first = 0; first < ENTITIES; first += BAND_SIZE) {
            double east = random.nextDouble(SIDE);
            double north = random.nextDouble(SIDE);
            double heading = random.nextDouble(2 * Math.PI);
            for (int entity = first; entity < first + BAND_SIZE; entity++) {
                EASTWARD[entity] = Axis.of(east, SPEED * Math.cos(heading), random);
                NORTHWARD[entity] = Axis.of(north, SPEED * Math.sin(heading), random);
            }
        }
    }

    /** The band's steady motion along one axis, and a member's slow swing about it. */
    private record Axis(double start, double speed, double swingRate, double phase) {
        static Axis of(double start, double speed, SplittableRandom random) {
            return new Axis(start, speed, random.nextDouble(0.01, 0.04), random.nextDouble(2 * Math.PI));
        }

        double at(double time) {
            double unfolded = start + speed * time;
            double centre = Math.abs(unfolded - 2 * SIDE * Math.rint(unfolded / (2 * SIDE)));
            return centre + DRIFT * Math.sin(phase + swingRate * time);
        }
    }

    private Flocks() {}

    /** Every entity reports at each whole time, and fixes are numbered in order of time. */
    static Row fix(long number) {
        int entity = (int) (number % ENTITIES);
        long step = number / ENTITIES;
        double time = (double) step;
        return RowFactory.create((long) entity, time, EASTWARD[entity].at(time), NORTHWARD[entity].at(time));
    }

    static Dataset<Row> fixes(SparkSession spark, long from, long until) {
        int files = (int) Math.max(2, (until - from) / FIXES_PER_FILE);
        return spark.range(from, until, 1, files).map((MapFunction<Long, Row>) Flocks::fix, Encoders.row(SCHEMA));
    }
}
