package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.config.Text;
import org.neo4j.graphdb.Relationship;

/** How a relationship becomes an edge: which way it runs and what it weighs. */
record EdgeRule(
        Orientation orientation,
        @Nullable String weightProperty,
        @Nullable Double defaultWeight) {
    static final String ORIENTATION = "orientation";
    static final String WEIGHT_PROPERTY = "relationshipWeightProperty";
    static final String DEFAULT_WEIGHT = "defaultWeight";
    static final List<String> KEYS = List.of(ORIENTATION, WEIGHT_PROPERTY, DEFAULT_WEIGHT);
    static final EdgeRule DEFAULT = new EdgeRule(Orientation.NATURAL, null, null);

    enum Orientation {
        NATURAL,
        REVERSE,
        UNDIRECTED
    }

    /** This rule, with whatever the config overrides. */
    EdgeRule overriddenBy(Config config) {
        String property = config.text(WEIGHT_PROPERTY);
        Double fallback = config.number(DEFAULT_WEIGHT);
        if (fallback != null && Math.abs(fallback) > Graph.MAX_WEIGHT) {
            throw config.invalid(DEFAULT_WEIGHT, "a number no larger than " + Graph.MAX_WEIGHT);
        }
        return new EdgeRule(
                config.choice(ORIENTATION, orientation),
                property == null ? weightProperty : property,
                fallback == null ? defaultWeight : fallback);
    }

    boolean isUndirected() {
        return orientation == Orientation.UNDIRECTED;
    }

    /** The weight of every edge when there is nothing to read one from. */
    double constantWeight() {
        return defaultWeight == null ? 1 : defaultWeight;
    }

    double weight(Relationship relationship) {
        if (weightProperty == null) {
            return constantWeight();
        }
        Object value = relationship.getProperty(weightProperty, null);
        return weight(
                value,
                () -> describeWeight(
                        Text.quote(relationship), relationship.getType().name()));
    }

    String describeWeight(String relationship, String type) {
        return "The property " + Text.quote(weightProperty) + " of " + relationship + " (" + type + ")";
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
        double weight = Text.toNumber(value);
        if (!(Math.abs(weight) <= Graph.MAX_WEIGHT)
                && !(value instanceof Number && weight == Double.POSITIVE_INFINITY)) {
            throw new MilepostException(subject.get() + " is " + Text.quote(value)
                    + ", which is not a usable weight. Set it to a finite number (at most " + Graph.MAX_WEIGHT
                    + ") or to text such as '12.5', or remove it and give a defaultWeight.");
        }
        return weight;
    }
}
