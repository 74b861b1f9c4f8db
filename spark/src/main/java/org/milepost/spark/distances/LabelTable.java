package org.milepost.spark.distances;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.util.Base64;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.milepost.MilepostException;
import org.milepost.spark.table.Columns;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Answers pairs by joining each end with its label, so that no machine holds the graph. */
public final class LabelTable {
    private static final String FROM_ID = "milepost_from_id";
    private static final String FROM_LABEL = "milepost_from_label";
    private static final String TO_ID = "milepost_to_id";
    private static final String TO_LABEL = "milepost_to_label";

    private final Dataset<Row> rows;
    private final String id;
    private final String label;

    private LabelTable(Dataset<Row> rows, String id, String label) {
        this.rows = rows;
        this.id = id;
        this.label = label;
    }

    /** Checks now that no id has two labels, which would double its pairs. A node whose label is null is absent. */
    public static LabelTable of(Dataset<Row> rows, String id, String label) {
        Dataset<Row> labelled = rows.filter(Columns.column(rows, id)
                .isNotNull()
                .and(Columns.column(rows, label).isNotNull()));
        List<Row> repeated = labelled.groupBy(Ids.wholeOrText(rows, id).as("id"))
                .count()
                .filter(col("count").gt(1))
                .takeAsList(1);
        if (!repeated.isEmpty()) {
            throw new MilepostException("The node '" + repeated.get(0).get(0) + "' has "
                    + repeated.get(0).get(1) + " labels. Keep one for each id.");
        }
        return new LabelTable(labelled, id, label);
    }

    /** A function of two labels, each bytes or their Base64. Null gives null. */
    public static UserDefinedFunction function(Kind kind) {
        UDF2<Object, Object, Object> answer =
                (from, to) -> from == null || to == null ? null : kind.fromLabels(bytes(from), bytes(to));
        return udf(answer, kind.type());
    }

    /** The pairs, in any order, with their answers in the new column {@code result}. */
    public Dataset<Row> answer(
            Dataset<Row> pairs, String source, String target, String result, Kind kind, WhenAbsent whenAbsent) {
        boolean whole = Ids.areWhole(rows, id) && Ids.areWhole(pairs, source) && Ids.areWhole(pairs, target);
        Column from = key(pairs, source, whole);
        Column to = key(pairs, target, whole);
        Dataset<Row> labels = rows.select(key(rows, id, whole), Columns.column(rows, label));
        return pairs.join(labels.toDF(FROM_ID, FROM_LABEL), from.equalTo(col(FROM_ID)), "left")
                .join(labels.toDF(TO_ID, TO_LABEL), to.equalTo(col(TO_ID)), "left")
                .withColumn(result, afterJoin(kind, whenAbsent).apply(from, to, col(FROM_LABEL), col(TO_LABEL)))
                .drop(FROM_ID, FROM_LABEL, TO_ID, TO_LABEL);
    }

    private static Column key(Dataset<Row> rows, String name, boolean whole) {
        return whole ? Ids.wholeOrText(rows, name) : Ids.text(rows, name);
    }

    private static UserDefinedFunction afterJoin(Kind kind, WhenAbsent whenAbsent) {
        UDF4<Object, Object, Object, Object, Object> answer = (source, target, from, to) -> {
            if (source == null || target == null) {
                return null;
            }
            if (from == null) {
                return whenAbsent.answer(kind, source, target);
            }
            return to == null ? whenAbsent.answer(kind, target, source) : kind.fromLabels(bytes(from), bytes(to));
        };
        return udf(answer, kind.type());
    }

    private static byte[] bytes(Object label) {
        if (label instanceof byte[] bytes) {
            return bytes;
        }
        // The connector's type for a byte array, where APOC describes the schema.
        if (label instanceof Seq<?> list && list.forall(Byte.class::isInstance)) {
            return new ByteArrayList(CollectionConverters.asJava(list).stream()
                            .map(Byte.class::cast)
                            .toList())
                    .toByteArray();
        }
        try {
            if (label instanceof String text) {
                // Neo4j's connector gives a byte array as a JSON string.
                boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
                return Base64.getDecoder().decode(quoted ? text.substring(1, text.length() - 1) : text);
            }
        } catch (IllegalArgumentException e) {
            throw notALabel(label);
        }
        throw notALabel(label);
    }

    private static MilepostException notALabel(Object value) {
        return new MilepostException(String.format(
                "'%.60s' is not a label. Pass the bytes from the job 'labels' or from milepost.label, or their Base64.",
                value));
    }
}
