package org.milepost.tools.demo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.types.IsoDuration;

/** Spells values as Cypher does, for the screen only: queries get them as parameters. */
final class Literals {
    /** Enough for any road length, and too few to show the rounding noise of a long sum. */
    private static final MathContext DIGITS = new MathContext(12);

    private Literals() {}

    static String of(@Nullable Object value) {
        if (value instanceof String text) {
            String escaped = text.replace("\\", "\\\\").replace("'", "\\'");
            return "'" + escaped.replaceAll("\\p{Cntrl}", " ") + "'";
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
        }
        if (value instanceof IsoDuration length && length.months() == 0) {
            return Duration.ofSeconds(length.seconds(), length.nanoseconds())
                    .plusDays(length.days())
                    .toString();
        }
        if (value instanceof List<?> list) {
            return "[" + joined(list) + "]";
        }
        return String.valueOf(value);
    }

    /** Leaves out the middle of a list that has more than {@code limit} items. */
    static String abridged(@Nullable Object value, int limit) {
        if (value instanceof List<?> list && list.size() > limit) {
            int end = limit / 2;
            return "[" + joined(list.subList(0, end)) + ", ... " + (list.size() - 2 * end) + " more ..., "
                    + joined(list.subList(list.size() - end, list.size())) + "]";
        }
        return of(value);
    }

    private static String joined(List<?> list) {
        return list.stream().map(Literals::of).collect(Collectors.joining(", "));
    }
}
