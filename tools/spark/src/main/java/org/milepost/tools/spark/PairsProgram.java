package org.milepost.tools.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.pmod;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.xxhash64;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;
import org.milepost.api.DistanceOracle;
import org.milepost.spark.distances.BroadcastOracle;
import org.milepost.spark.distances.Edges;
import org.milepost.spark.distances.Kind;
import org.milepost.spark.distances.WhenAbsent;

/** Times the distances of random pairs, from Parquet to Parquet, and the same job with a constant function. */
public final class PairsProgram {
    private static final int FILES = 8;
    private static final int WARM_UP_SHARE = 25;
    private static final double SAMPLE_SIZE = 200_000;

    private final SparkSession spark;
    private final Path folder;
    private final List<Row> edges;
    private final int nodeCount;

    private PairsProgram(SparkSession spark, Path folder, List<Row> edges) {
        this.spark = spark;
        this.folder = folder;
        this.edges = edges;
        nodeCount = 1
                + edges.stream()
                        .mapToInt(edge -> Math.max(edge.getInt(0), edge.getInt(1)))
                        .max()
                        .orElseThrow();
    }

    /** Takes the file for the figures, a working folder, a CSV file of edges between numbers from 0, and a count of pairs. */
    public static void main(String[] args) throws IOException, TimeoutException {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            Dataset<Row> edges =
                    spark.read().schema("source INT, target INT, weight DOUBLE").csv(args[2]);
            PairsProgram program = new PairsProgram(spark, Path.of(args[1]), edges.collectAsList());
            long count = Long.parseLong(args[3]);
            String few = program.generate("few", count / WARM_UP_SHARE);
            String all = program.generate("all", count);
            Meter meter = new Meter(spark);

            UnaryOperator<Dataset<Row>> constant =
                    applying(udf((UDF2<Object, Object, Object>) (a, b) -> 1.0, DataTypes.DoubleType));
            program.answer(few, constant);
            meter.measure("constant", () -> program.answer(all, constant));

            long begin = System.nanoTime();
            BroadcastOracle broadcast = BroadcastOracle.of(Edges.of(edges), Kind.DISTANCE);
            UnaryOperator<Dataset<Row>> oracle =
                    pairs -> broadcast.answer(pairs, "source", "target", "distance", WhenAbsent.ISOLATED);
            program.answer(few, oracle);
            meter.put("build", "nanos", System.nanoTime() - begin);
            UnaryOperator<Dataset<Row>> function = applying(broadcast.function(WhenAbsent.ISOLATED));
            program.answer(few, function);
            meter.measure("function", () -> program.answer(all, function));
            meter.measure("oracle", () -> program.answer(all, oracle));

            meter.put("oracle", "checked", program.check(count));
            meter.save(Path.of(args[0]));
        }
    }

    private String generate(String name, long count) {
        String pairs = folder.resolve(name).toString();
        spark.range(0, count, 1, FILES)
                .select(randomNode(1).as("source"), randomNode(2).as("target"))
                .write()
                .parquet(pairs);
        return pairs;
    }

    private Column randomNode(int seed) {
        return pmod(xxhash64(col("id"), lit(seed)), lit((long) nodeCount));
    }

    private static UnaryOperator<Dataset<Row>> applying(UserDefinedFunction function) {
        return pairs -> pairs.withColumn("distance", function.apply(col("source"), col("target")));
    }

    private void answer(String pairs, UnaryOperator<Dataset<Row>> job) {
        job.apply(spark.read().parquet(pairs)).write().mode("overwrite").parquet(output());
    }

    private String output() {
        return folder.resolve("answers").toString();
    }

    /** Compares a sample of the last answers with the library's, and returns its size. */
    private int check(long count) {
        Dataset<Row> answers = spark.read().parquet(output());
        if (answers.count() != count) {
            throw new IllegalStateException(count + " pairs got " + answers.count() + " answers.");
        }
        DistanceOracle.Builder builder = DistanceOracle.builder(nodeCount);
        edges.forEach(edge -> builder.addArc(edge.getInt(0), edge.getInt(1), edge.getDouble(2)));
        DistanceOracle library = builder.build();
        List<Row> sample =
                answers.sample(Math.min(1, SAMPLE_SIZE / (double) count), 1).collectAsList();
        for (Row row : sample) {
            double expected = library.distance((int) row.getLong(0), (int) row.getLong(1));
            double found = row.isNullAt(2) ? Double.POSITIVE_INFINITY : row.getDouble(2);
            if (found != expected) {
                throw new IllegalStateException("Spark answered " + row + ", but the library " + expected + ".");
            }
        }
        return sample.size();
    }
}
