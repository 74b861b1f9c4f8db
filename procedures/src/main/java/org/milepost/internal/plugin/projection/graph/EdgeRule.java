package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Amounts;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Text;
import org.milepost.internal.graph.Graph;

/** How a relationship becomes an edge, or two: which way it runs and what it weighs. */
record EdgeRule(
        Orientation orientation,
        @Nullable String weightProperty,
        @Nullable String reverseProperty,
        @Nullable Double defaultWeight) {
    static final String ORIENTATION = "orientation";
    static final String WEIGHT_PROPERTY = "relationshipWeightProperty";
    static final String REVERSE_PROPERTY = "reverseWeightProperty";
    static final String DEFAULT_WEIGHT = "defaultWeight";
    static final List<String> KEYS = List.of(ORIENTATION, WEIGHT_PROPERTY, REVERSE_PROPERTY, DEFAULT_WEIGHT);
    static final EdgeRule DEFAULT = new EdgeRule(Orientation.NATURAL, null, null, null);

    enum Orientation {
        NATURAL,
        REVERSE,
        UNDIRECTED
    }

    /** This rule, with whatever the config overrides. */
    EdgeRule overriddenBy(Config config) {
        String property = config.text(WEIGHT_PROPERTY);
        String reverse = config.text(REVERSE_PROPERTY);
        Object given = config.value(DEFAULT_WEIGHT);
        Double fallback = given == null ? defaultWeight : Double.valueOf(Amounts.of(given));
        if (fallback != null && (given instanceof String || !(Math.abs(fallback) <= Graph.MAX_WEIGHT))) {
            throw config.invalid(
                    DEFAULT_WEIGHT,
                    "a finite number no larger than " + Graph.MAX_WEIGHT + ", or a duration without months");
        }
        Orientation chosen = config.choice(ORIENTATION, orientation);
        if (chosen == Orientation.UNDIRECTED && reverse != null) {
            throw new MilepostException("With orientation: 'UNDIRECTED' both directions weigh the same, so "
                    + REVERSE_PROPERTY + " " + Text.quote(reverse) + " would be ignored. Remove one of the two keys.");
        }
        return new EdgeRule(
                chosen,
                property == null ? weightProperty : property,
                reverse == null && chosen != Orientation.UNDIRECTED ? reverseProperty : reverse,
                fallback);
    }

    List<String> properties() {
        return Stream.of(weightProperty, reverseProperty)
                .filter(Objects::nonNull)
                .toList();
    }

    boolean isUndirected() {
        return orientation == Orientation.UNDIRECTED;
    }

    /** Whether the edge for one of a relationship's two weights leads from its end to its start. */
    boolean flips(boolean forReverseWeight) {
        return (orientation == Orientation.REVERSE) != forReverseWeight;
    }

    /** The weight of every edge when there is nothing to read one from. */
    double constantWeight() {
        return defaultWeight == null ? 1 : defaultWeight;
    }

    double weight(PropertySource relationship) {
        String property = weightProperty;
        return property == null
                ? constantWeight()
                : weight(relationship.get(property), () -> relationship.describe(property));
    }

    /** Infinite if the relationship is one-way. */
    double reverseWeight(PropertySource relationship) {
        String property = reverseProperty;
        Object value = property == null ? null : relationship.get(property);
        return property == null || value == null || Text.isBlank(value)
                ? Double.POSITIVE_INFINITY
                : weight(value, () -> relationship.describe(property));
    }

    /** Reads a weight, which is infinite if it closes the relationship. If it is bad, {@code subject} starts the sentence about it. */
    double weight(@Nullable Object value, Supplier<String> subject) {
        if (value == null || Text.isBlank(value)) {
            if (defaultWeight == null) {
                throw new MilepostException(subject.get() + " is missing"
                        + (value == null ? "" : ": it is " + Text.quote(value)) + ". Set it, or give a defaultWeight.");
            }
            return defaultWeight;
        }
        double weight = Amounts.of(value);
        if (!(Math.abs(weight) <= Graph.MAX_WEIGHT)
                && !(value instanceof Number && weight == Double.POSITIVE_INFINITY)) {
            throw new MilepostException(
                    subject.get() + " is " + Text.quote(value)
                            + ", which is not a usable weight. Set it to a finite number (at most " + Graph.MAX_WEIGHT
                            + "), to text such as '12.5' or to a duration without months, or remove it and give a defaultWeight.");
        }
        return weight;
    }
}
