package org.milepost.spark.distances;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * An oracle that each executor builds for itself from broadcast edges, so that pairs need no join and no shuffle. The
 * edges must fit the driver, and the build half of an executor's heap. Spark frees both once nothing refers to them.
 */
public final class BroadcastOracle {
    private final SparkSession spark;
    private final Kind kind;
    private final DataType idType;
    private final EdgeList graph;
    private final Broadcast<SharedOracle> shared;

    private BroadcastOracle(Edges edges, Kind kind, String method) {
        SharedOracle.checkMethod(kind, method);
        this.kind = kind;
        spark = edges.rows().sparkSession();
        idType = edges.idType();
        graph = edges.collect(kind);
        shared = SharedOracle.broadcast(spark, graph, kind, method);
    }

    /** Reads the edges now. The executors choose the fastest method that fits. */
    public static BroadcastOracle of(Edges edges, Kind kind) {
        return of(edges, kind, "auto");
    }

    /** With a method of the library's oracle of that kind, such as {@code "hubs"}. */
    public static BroadcastOracle of(Edges edges, Kind kind, String method) {
        return new BroadcastOracle(edges, kind, method);
    }

    /** How many invalid rows were left out. */
    public long skippedEdges() {
        return graph.skipped();
    }

    /** A function of two ids, each a whole number or text, to apply to columns or register for SQL. Null gives null. */
    public UserDefinedFunction function(WhenAbsent whenAbsent) {
        return udf(new Lookup(shared, kind, whenAbsent), kind.type()).withName("milepost_oracle");
    }

    /**
     * Adds the column {@code result} to {@code pairs}, whose ids may have any type. This is faster than {@link #function},
     * but Spark cannot move a later filter in front of it.
     */
    public Dataset<Row> answer(Dataset<Row> pairs, String source, String target, String result, WhenAbsent whenAbsent) {
        int width = pairs.columns().length;
        Dataset<Row> withIds = pairs.select(col("*"), Ids.wholeOrText(pairs, source), Ids.wholeOrText(pairs, target));
        boolean wholeSources = Ids.areWhole(pairs, source);
        boolean wholeTargets = Ids.areWhole(pairs, target);
        Broadcast<SharedOracle> oracle = shared;
        JavaRDD<InternalRow> rows = withIds.queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitions(own -> new AnsweredRows(
                        own,
                        new AnsweredRows.End(width, wholeSources),
                        new AnsweredRows.End(width + 1, wholeTargets),
                        oracle.value(),
                        whenAbsent));
        StructField[] fields = withIds.schema().fields();
        String[] helpers = {UUID.randomUUID().toString(), UUID.randomUUID().toString()};
        StructType schema = pairs.schema()
                .add(helpers[0], fields[width].dataType())
                .add(helpers[1], fields[width + 1].dataType())
                .add(result, kind.type());
        return spark.internalCreateDataFrame(rows.rdd(), schema, false).drop(helpers);
    }

    /**
     * The columns {@code id} and {@code label}, for every node. One task on one machine builds the oracle and streams
     * them, so store them before a join. Distances have no labels if a weight is negative.
     */
    public Dataset<Row> labels() {
        if (kind == Kind.DISTANCE) {
            graph.requireNoNegativeWeight();
        }
        Broadcast<SharedOracle> oracle = shared;
        JavaRDD<Row> rows = JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(List.of(0), 1)
                .flatMap(unused -> labelRows(oracle.value()));
        StructType schema = new StructType().add("id", DataTypes.StringType).add("label", DataTypes.BinaryType);
        return spark.createDataFrame(rows, schema).withColumn("id", Ids.restore(col("id"), idType));
    }

    private static Iterator<Row> labelRows(SharedOracle oracle) {
        SharedOracle.Built built = oracle.built();
        return IntStream.range(0, oracle.graph().nodeCount())
                .mapToObj(node -> RowFactory.create(
                        oracle.graph().id(node), built.labels().apply(node)))
                .iterator();
    }

    /** Each task has its own copy, which takes the executor's lock only for its first row. */
    private static final class Lookup implements UDF2<Object, Object, Object> {
        private static final long serialVersionUID = 1L;

        private final Broadcast<SharedOracle> shared;
        private final Kind kind;
        private final WhenAbsent whenAbsent;
        private transient SharedOracle.@Nullable Built built;

        Lookup(Broadcast<SharedOracle> shared, Kind kind, WhenAbsent whenAbsent) {
            this.shared = shared;
            this.kind = kind;
            this.whenAbsent = whenAbsent;
        }

        @Override
        public @Nullable Object call(@Nullable Object source, @Nullable Object target) {
            if (source == null || target == null) {
                return null;
            }
            if (built == null) {
                built = shared.value().built();
            }
            int from = built.nodes().find(source);
            int to = built.nodes().find(target);
            if (from == NodeFinder.ABSENT) {
                return whenAbsent.answer(kind, source, target);
            }
            return to == NodeFinder.ABSENT
                    ? whenAbsent.answer(kind, target, source)
                    : built.query().answer(from, to);
        }
    }
}
