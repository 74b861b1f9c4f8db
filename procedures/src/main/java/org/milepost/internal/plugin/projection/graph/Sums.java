package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Amounts;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Text;
import org.milepost.internal.graph.Graph;

/** The key {@code summedProperties}: further numbers of each edge, which are the first of its columns. */
final class Sums {
    static final String KEY = "summedProperties";
    private static final String FORMS =
            "a list of property keys, or a map from each to the number that stands in where it is missing";
    private static final long[] NONE = new long[0];

    private final List<String> names;
    private final Map<String, Double> defaults = new TreeMap<>();

    Sums(Config config) {
        Object given = config.value(KEY);
        if (given instanceof Map<?, ?> map) {
            map.forEach((name, fallback) -> {
                if (!(fallback instanceof Number number && Math.abs(number.doubleValue()) <= Graph.MAX_WEIGHT)) {
                    throw config.invalid(KEY, FORMS);
                }
                defaults.put(String.valueOf(name), number.doubleValue());
            });
            names = List.copyOf(defaults.keySet());
        } else {
            names = given == null ? List.of() : Arguments.names(KEY, given, FORMS);
        }
    }

    List<String> names() {
        return names;
    }

    long[] values(PropertySource relationship) {
        long[] values = names.isEmpty() ? NONE : new long[names.size()];
        for (int i = 0; i < values.length; i++) {
            String name = names.get(i);
            values[i] = Double.doubleToLongBits(value(name, relationship.get(name), () -> relationship.describe(name)));
        }
        return values;
    }

    /** If it is bad, {@code subject} starts the sentence about it. */
    double value(String name, @Nullable Object given, Supplier<String> subject) {
        if (given == null || Text.isBlank(given)) {
            return Optional.ofNullable(defaults.get(name))
                    .orElseThrow(() -> new MilepostException(subject.get() + " is missing, and is one of the " + KEY
                            + ". Set it, or give it a default, as in " + KEY + ": {" + name + ": 0}."));
        }
        double value = Amounts.of(given);
        if (!(Math.abs(value) <= Graph.MAX_WEIGHT)) {
            throw new MilepostException(subject.get() + " is " + Text.quote(given)
                    + ", which cannot be summed. Set it to a finite number, or to a duration without months.");
        }
        return value;
    }
}
