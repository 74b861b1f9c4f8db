package org.milepost.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.milepost.api.DistanceOracle;

class MilepostFunctionsTest {
    private static final SparkSession SPARK = LocalSpark.session().newSession();
    private static final String A = label(400, 0);
    private static final String B = label(400, 1);

    @BeforeAll
    static void register() {
        // The shared session has them from the extension.
        for (String name : List.of("milepost_distance", "milepost_reachable")) {
            SPARK.sessionState().functionRegistry().dropFunction(FunctionIdentifier.apply(name));
        }
        MilepostFunctions.register(SPARK);
    }

    @Test
    void unreachableAndNullGiveNull() {
        assertThat(answers(A, B)).isEqualTo(RowFactory.create(400.0, true));
        assertThat(answers(B, A)).isEqualTo(RowFactory.create(null, false));
        assertThat(answers(A, "null")).isEqualTo(RowFactory.create(null, null));
    }

    @Test
    void takesLabelsAsTheConnectorGivesThem() {
        byte[] bytes = HexFormat.of().parseHex(B, 2, B.length() - 1);
        String json = "'\"" + Base64.getEncoder().encodeToString(bytes) + "\"'";
        String list =
                IntStream.range(0, bytes.length).mapToObj(i -> bytes[i] + "Y").collect(joining(","));
        assertThat(answers(A, json).get(0)).isEqualTo(400.0);
        assertThat(answers(A, "array(" + list + ")").get(0)).isEqualTo(400.0);
    }

    @Test
    void refusesWhatIsNoPairOfLabels() {
        assertThatThrownBy(() -> answers(A, label(500, 1))).rootCause().hasMessageContaining("different");
        assertThatThrownBy(() -> answers(A, "7")).rootCause().hasMessageContaining("'7' is not a label");
        assertThatThrownBy(() -> SPARK.sql("SELECT milepost_distance(" + A + ")"))
                .hasMessageContaining("takes two labels, but got 1");
    }

    private static Row answers(String from, String to) {
        return SPARK.sql("SELECT milepost_distance(%1$s, %2$s), milepost_reachable(%1$s, %2$s)".formatted(from, to))
                .first();
    }

    /** As an SQL literal, in a graph of one arc. */
    private static String label(double weight, int node) {
        byte[] label = DistanceOracle.builder(2).addArc(0, 1, weight).build().label(node);
        return "X'" + HexFormat.of().formatHex(label) + "'";
    }
}
