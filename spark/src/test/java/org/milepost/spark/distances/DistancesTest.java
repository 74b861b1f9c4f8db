package org.milepost.spark.distances;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.spark.distances.Kind.DISTANCE;
import static org.milepost.spark.distances.Kind.REACHABILITY;
import static org.milepost.spark.distances.WhenAbsent.FAIL;
import static org.milepost.spark.distances.WhenAbsent.ISOLATED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.api.DistanceOracle;
import org.milepost.spark.LocalSpark;
import org.milepost.spark.distances.Edges.Orientation;

class DistancesTest {
    private static final SparkSession SPARK = LocalSpark.session();
    private static final int NODES = 40;

    /** The graphs have loops, parallel arcs, zeros and lone nodes. A stride of 1 gives dense ids. */
    @ParameterizedTest
    @CsvSource({"1, NATURAL, 1, DISTANCE", "2, REVERSE, 1000000000007, REACHABILITY", "3, UNDIRECTED, -3, DISTANCE"})
    void bothWaysAgreeWithTheLibrary(long seed, Orientation orientation, long stride, Kind kind) {
        Random random = new Random(seed);
        DistanceOracle.Builder builder = DistanceOracle.builder(NODES).method(DistanceOracle.Method.SEARCH);
        List<Row> edges = new ArrayList<>();
        for (int node = 0; node < NODES; node++) {
            edges.add(RowFactory.create(node * stride, null, null));
        }
        for (int edge = 0; edge < 60; edge++) {
            int a = random.nextInt(NODES - 2);
            int b = random.nextInt(NODES - 2);
            double weight = random.nextInt(6) / 2.0;
            edges.add(RowFactory.create(a * stride, b * stride, weight));
            switch (orientation) {
                case NATURAL -> builder.addArc(a, b, weight);
                case REVERSE -> builder.addArc(b, a, weight);
                case UNDIRECTED -> builder.addEdge(a, b, weight);
            }
        }
        DistanceOracle library = builder.build();
        List<Row> expected = new ArrayList<>();
        for (int a = 0; a < NODES; a++) {
            for (int b = 0; b < NODES; b++) {
                Double distance = Double.isInfinite(library.distance(a, b)) ? null : library.distance(a, b);
                expected.add(RowFactory.create(
                        a * stride, b * stride, kind == DISTANCE ? distance : (Object) (distance != null)));
            }
        }
        String ends = "source long, target long, ";
        Dataset<Row> pairs =
                table(ends + "answer " + kind.type().sql(), expected).drop("answer");
        BroadcastOracle oracle = BroadcastOracle.of(
                Edges.of(table(ends + "weight double", edges)).orientation(orientation), kind);
        Dataset<Row> labels = stored(oracle.labels());

        assertThat(broadcast(oracle, pairs, FAIL)).isEqualTo(expected);
        assertThat(joined(labels, pairs, kind, FAIL)).hasSameSizeAs(expected).containsAll(expected);

        Collections.shuffle(edges, random);
        Edges shuffled = Edges.of(table(ends + "weight double", edges)).orientation(orientation);
        assertThat(BroadcastOracle.of(shuffled, kind).labels().collectAsList()).isEqualTo(labels.collectAsList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'007', '7'",
                "1.50, 2.25",
                "X'00ff', X'00fe'",
                "timestamp_micros(1), timestamp_micros(2)",
                "array('a', 'b'), array('a, b')"
            })
    void idsKeepTheirType(String ids) {
        Dataset<Row> pairs = SPARK.sql("SELECT " + ids).toDF("source", "target");
        BroadcastOracle oracle = BroadcastOracle.of(Edges.of(pairs.withColumn("weight", lit(3))), DISTANCE);

        assertThat(broadcast(oracle, pairs, FAIL).get(0).get(2)).isEqualTo(3.0);
        assertThat(oracle.labels().select("id").collectAsList())
                .containsExactlyInAnyOrder(
                        pairs.select("source").first(), pairs.select("target").first());
    }

    @Test
    void absentNodesFailOrAreIsolated() {
        BroadcastOracle oracle = BroadcastOracle.of(edges("('1', '3', 5), ('3', '04', 1)"), DISTANCE);
        Dataset<Row> labels = stored(oracle.labels());
        Dataset<Row> pairs =
                SPARK.sql("VALUES (1, 3), (1, 2), (4, 3), (9, 9), (null, 9)").toDF("source", "target");
        Row[] expected = {
            RowFactory.create(1, 3, 5.0),
            RowFactory.create(1, 2, null),
            RowFactory.create(4, 3, null),
            RowFactory.create(9, 9, 0.0),
            RowFactory.create(null, 9, null)
        };
        assertThat(broadcast(oracle, pairs, ISOLATED)).containsExactly(expected);
        assertThat(joined(labels, pairs, DISTANCE, ISOLATED)).containsExactlyInAnyOrder(expected);

        Dataset<Row> absent = pairs.filter(col("source").equalTo(4));
        assertThatThrownBy(() -> broadcast(oracle, absent, FAIL)).hasStackTraceContaining("'4' is not in the graph");
        assertThatThrownBy(() -> joined(labels, absent, DISTANCE, FAIL))
                .hasStackTraceContaining("'4' is not in the graph");
        assertThatThrownBy(() -> LabelTable.of(labels.union(labels), "id", "label"))
                .hasMessageContaining("has 2 labels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (1, 2, null)          | from '1' to '2' is missing
            (1, 2, ' ')           | from '1' to '2' is missing
            (1, 2, double('NaN')) | is NaN, which is not a usable weight
            (1, 2, -1e291)        | is -1.0E291, which
            (1, 2, '12,5')        | is '12,5', which
            (1, 2, 'Infinity')    | is 'Infinity', which
            (null, 2, 1)          | An edge to '2' has no source
            (1, null, 1)          | has a weight but no target
            """)
    void anInvalidEdgeFailsOrIsSkipped(String row, String message) {
        assertThatThrownBy(() -> edges(row).collect(DISTANCE)).hasMessageContaining(message);
        assertThat(edges(row).skipInvalid(true).collect(DISTANCE).skipped()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            null                  | 8
            ' 12.5'               | 12.5
            -2                    | -2
            double('Infinity')    | Infinity
            INTERVAL '1.1' SECOND | 1.1
            """)
    void readsWeightsAsThePluginDoes(String weight, double expected) {
        EdgeList graph = edges("(1, 2, " + weight + ")").defaultWeight(8).collect(DISTANCE);
        assertThat(graph.distanceOracle("auto").distance(0, 1)).isEqualTo(expected);
    }

    @Test
    void onlyDistancesNeedWeights() {
        Edges edges = Edges.of(SPARK.sql("SELECT 1 AS source, 2 AS target, 9 AS km"));
        assertThat(edges.collect(REACHABILITY).reachabilityOracle("auto").reachable(0, 1))
                .isTrue();
        assertThatThrownBy(() -> edges.collect(DISTANCE)).hasMessageContaining("no column 'weight'");
        assertThatThrownBy(() -> edges.weight("miles").defaultWeight(1).collect(DISTANCE))
                .hasMessageContaining("no column 'miles'");
    }

    @Test
    void errorsAboutNegativeWeightsNameTheIds() {
        Edges edges = edges("('x', 'y', -3), ('y', 'x', 1)");
        assertThatThrownBy(() -> BroadcastOracle.of(edges, DISTANCE).labels())
                .hasMessageContaining("from 'x' to 'y' weighs -3.0");
        assertThatThrownBy(() -> edges.collect(DISTANCE).distanceOracle("auto"))
                .hasMessageContainingAll("negative cycle", "'x' to 'y' (-3.0)", "'y' to 'x' (1.0)");
    }

    @Test
    void noEdgesGiveNoLabels() {
        Edges none = Edges.of(table("source long, target long, weight double", List.of()));
        assertThat(BroadcastOracle.of(none, DISTANCE).labels().collectAsList()).isEmpty();
    }

    private static List<Row> broadcast(BroadcastOracle oracle, Dataset<Row> pairs, WhenAbsent whenAbsent) {
        List<Row> batched =
                oracle.answer(pairs, "source", "target", "answer", whenAbsent).collectAsList();
        Column byRow =
                oracle.function(whenAbsent).apply(Ids.wholeOrText(pairs, "source"), Ids.wholeOrText(pairs, "target"));
        assertThat(batched)
                .containsExactlyInAnyOrderElementsOf(
                        pairs.withColumn("answer", byRow).collectAsList());
        return batched;
    }

    private static List<Row> joined(Dataset<Row> labels, Dataset<Row> pairs, Kind kind, WhenAbsent whenAbsent) {
        return LabelTable.of(labels, "id", "label")
                .answer(pairs, "source", "target", "answer", kind, whenAbsent)
                .collectAsList();
    }

    private static Edges edges(String values) {
        return Edges.of(SPARK.sql("VALUES " + values).toDF("source", "target", "weight"));
    }

    private static Dataset<Row> stored(Dataset<Row> rows) {
        return SPARK.createDataFrame(rows.collectAsList(), rows.schema());
    }

    private static Dataset<Row> table(String schema, List<Row> rows) {
        return SPARK.createDataFrame(rows, StructType.fromDDL(schema));
    }
}
