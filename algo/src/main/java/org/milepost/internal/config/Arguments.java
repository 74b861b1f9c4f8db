package org.milepost.internal.config;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;

/** Checks on the arguments of a call. */
public final class Arguments {
    private Arguments() {}

    /** An error about a value, in which {@code expected} completes "Use ...". */
    public static MilepostException invalid(String name, @Nullable Object value, String expected) {
        return new MilepostException("Invalid value " + Text.quote(value) + " for " + name + ". Use " + expected + ".");
    }

    public static <T> T required(String name, @Nullable T value, String expected) {
        if (value == null) {
            throw invalid(name, null, expected);
        }
        return value;
    }

    public static List<?> list(String name, @Nullable Object value, String expected) {
        if (value instanceof List<?> items) {
            return items;
        }
        throw invalid(name, value, expected);
    }

    /** One text, or a list of them, without repeats. */
    public static List<String> names(String name, @Nullable Object value, String expected) {
        List<?> items = value instanceof List<?> list ? list : Collections.singletonList(value);
        if (!items.stream().allMatch(String.class::isInstance)) {
            throw invalid(name, value, expected);
        }
        return items.stream().map(String.class::cast).distinct().toList();
    }

    /** A list of whole numbers, none negative. */
    public static int[] counts(String name, @Nullable List<?> value) {
        List<?> items = required(name, value, "a list of whole numbers");
        int[] counts = new int[items.size()];
        int position = 0;
        for (Object item : items) {
            if (!(item instanceof Number number)
                    || number.intValue() != number.doubleValue()
                    || number.intValue() < 0) {
                throw invalid(name + "[" + position + "]", item, "a whole number from 0 to " + Integer.MAX_VALUE);
            }
            counts[position++] = number.intValue();
        }
        return counts;
    }
}
