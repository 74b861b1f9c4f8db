package org.milepost.internal.config;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Between values and text: quoting a value in a message, and reading a number that is stored as text. */
public final class Text {
    private static final int MAX_QUOTED_LENGTH = 200;
    private static final int MAX_QUOTED_ITEMS = 10;

    /** Plain decimal notation. Java's own parser would also take "1f", "0x1p3" and "NaN". */
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

    private Text() {}

    /** The value much as it would be written in Cypher, shortened if it is long. */
    public static String quote(@Nullable Object value) {
        String hosted = HostValues.CURRENT.describe(value);
        if (hosted != null) {
            return hosted;
        }
        if (value instanceof List<?> list) {
            return quoteItems(list.size(), i -> quote(list.get(i)));
        }
        if (value != null && value.getClass().isArray()) {
            return quoteItems(Array.getLength(value), i -> quote(Array.get(value, i)));
        }
        String text = String.valueOf(value);
        String shortened = text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text;
        return value instanceof String ? "'" + shortened + "'" : shortened;
    }

    private static String quoteItems(int count, IntFunction<String> item) {
        return IntStream.range(0, Math.min(count, MAX_QUOTED_ITEMS))
                .mapToObj(item)
                .collect(Collectors.joining(", ", "[", count > MAX_QUOTED_ITEMS ? ", ...]" : "]"));
    }

    /** The value of a number, or of text that spells one; NaN for anything else. */
    public static double toNumber(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof String text && DECIMAL.matcher(text.strip()).matches()) {
            return Double.parseDouble(text.strip());
        }
        return Double.NaN;
    }

    /** For a number that is no float. Null if it has a fraction, or too many digits. */
    public static @Nullable Long exactLong(Number number) {
        if (!(number instanceof BigDecimal || number instanceof BigInteger)) {
            return number.longValue();
        }
        return new BigDecimal(number.toString()).compareTo(BigDecimal.valueOf(number.longValue())) == 0
                ? number.longValue()
                : null;
    }

    /** Whether a value is blank text, as {@code LOAD CSV} can leave for an empty field. */
    public static boolean isBlank(Object value) {
        return value instanceof String text && text.isBlank();
    }
}
