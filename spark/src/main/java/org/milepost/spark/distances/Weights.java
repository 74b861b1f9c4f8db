package org.milepost.spark.distances;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Reads a weight by the plugin's rules. */
final class Weights {
    /** No sum of weights this large overflows. */
    static final double MAX = 1e290;

    /** Java's own parser would also take "1f", "0x1p3" and "NaN". */
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

    /** The struct in which the connector gives a duration. */
    private static final List<String> DURATION_FIELDS = List.of("months", "days", "seconds", "nanoseconds");

    private Weights() {}

    static boolean isMissing(@Nullable Object value) {
        return value == null || (value instanceof String text && text.isBlank());
    }

    /** Infinite if it closes the edge, and NaN if it is no usable weight. */
    static double of(Object value) {
        double weight = amount(value);
        boolean closes = value instanceof Number && weight == Double.POSITIVE_INFINITY;
        return closes || Math.abs(weight) <= MAX ? weight : Double.NaN;
    }

    private static double amount(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof String text && DECIMAL.matcher(text.strip()).matches()) {
            return Double.parseDouble(text.strip());
        }
        if (value instanceof Duration duration) {
            return seconds(duration);
        }
        if (value instanceof Row struct
                && List.of(struct.schema().fieldNames()).containsAll(DURATION_FIELDS)
                && part(struct, "months") == 0) {
            return seconds(Duration.ofDays(part(struct, "days"))
                    .plusSeconds(part(struct, "seconds"))
                    .plusNanos(part(struct, "nanoseconds")));
        }
        return Double.NaN;
    }

    private static long part(Row struct, String name) {
        return struct.<Number>getAs(name).longValue();
    }

    /** Added in decimal, so that 1.1 seconds is the number 1.1. */
    private static double seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toSeconds())
                .add(BigDecimal.valueOf(duration.toNanosPart(), 9))
                .doubleValue();
    }
}
