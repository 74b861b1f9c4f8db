package org.milepost.spark;

import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.milepost.MilepostException;
import org.milepost.spark.distances.Kind;
import org.milepost.spark.distances.LabelTable;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.runtime.BoxedUnit;

/**
 * The SQL functions {@code milepost_distance} and {@code milepost_reachable}, which take two labels. The distance to an
 * unreachable node is null. Name this class in {@code spark.sql.extensions}, or call {@link #register}.
 */
public final class MilepostFunctions implements SparkSessionExtensionsProvider {
    private static final Map<String, Kind> FUNCTIONS =
            Map.of("milepost_distance", Kind.DISTANCE, "milepost_reachable", Kind.REACHABILITY);

    /** Adds the functions to a session that is running. */
    public static void register(SparkSession spark) {
        FUNCTIONS.forEach((name, kind) -> spark.sessionState()
                .functionRegistry()
                .registerFunction(FunctionIdentifier.apply(name), info(name), builder(name, kind)));
    }

    /** Spark calls this as it makes a session. */
    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        FUNCTIONS.forEach((name, kind) -> extensions.injectFunction(
                new Tuple3<>(FunctionIdentifier.apply(name), info(name), builder(name, kind))));
        return BoxedUnit.UNIT;
    }

    private static ExpressionInfo info(String name) {
        return new ExpressionInfo(MilepostFunctions.class.getName(), name);
    }

    private static Function1<Seq<Expression>, Expression> builder(String name, Kind kind) {
        return labels -> {
            if (labels.size() != 2) {
                throw new MilepostException(
                        name + " takes two labels, but got " + labels.size() + ". Pass the source's and the target's.");
            }
            return LabelTable.function(kind)
                    .withName(name)
                    .apply(new Column(labels.head()), new Column(labels.last()))
                    .expr();
        };
    }
}
