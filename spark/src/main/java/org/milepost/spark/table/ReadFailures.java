package org.milepost.spark.table;

import java.util.Optional;
import org.apache.spark.SparkThrowable;
import org.milepost.MilepostException;

/** Puts into users' words what bad tables make Spark throw, which happens only as tasks read the rows. */
public final class ReadFailures {
    private ReadFailures() {}

    /** Empty if it is no such failure. */
    public static Optional<MilepostException> explain(Throwable failure, boolean readsNeo4j) {
        if (failure instanceof SparkThrowable known && "MALFORMED_CSV_RECORD".equals(known.getErrorClass())) {
            return Optional.of(new MilepostException("The CSV row '"
                    + known.getMessageParameters().get("badRecord")
                    + "' does not have as many fields as the header. Quote a field that holds the delimiter,"
                    + " and keep each row on one line."));
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof IllegalArgumentException && message.contains("CSV header")) {
            return Optional.of(new MilepostException("The CSV files of one table need the same header, with a name for"
                    + " every column. Make them alike. " + message));
        }
        if (readsNeo4j && failure instanceof ClassCastException && isUnboxing(failure)) {
            return Optional.of(new MilepostException("A property in Neo4j has values of several types, such as integers"
                    + " and floats. Read with a neo4j:query: that converts them, as toFloat does."));
        }
        return Optional.empty();
    }

    private static boolean isUnboxing(Throwable failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        return frames.length > 0 && frames[0].getMethodName().startsWith("unboxTo");
    }
}
