package org.milepost.internal.plugin.projection.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.store.StoreIds;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.Relationship;

/** One row of a projection query that has a target. A number that is no column is read from its relationships, and added up. */
final class EdgeRow {
    static final String SOURCE = "source";
    static final String TARGET = "target";
    private static final String RELATIONSHIP = "relationship";
    private static final String PATH = "path";
    private static final String WEIGHT = "weight";
    static final List<String> REQUIRED = List.of(SOURCE, TARGET);
    static final List<String> OPTIONAL = List.of(RELATIONSHIP, PATH, WEIGHT);

    final Node target;
    final @Nullable Path path;
    final List<Relationship> relationships = new ArrayList<>(1);

    private final Map<String, Object> columns;
    private final EdgeRule rule;
    private final Node source;

    EdgeRow(Map<String, Object> columns, EdgeRule rule) {
        this.columns = columns;
        this.rule = rule;
        source = node(columns, SOURCE);
        target = node(columns, TARGET);
        Object single = columns.get(RELATIONSHIP);
        Object several = columns.get(PATH);
        if (single != null && several != null) {
            throw new MilepostException("The row " + ends() + " has both a " + RELATIONSHIP + " and a " + PATH
                    + ". Leave one of them null.");
        }
        if (single instanceof Relationship relationship
                && StoreIds.joins(relationship, StoreIds.of(source), StoreIds.of(target))) {
            relationships.add(relationship);
        } else if (single != null) {
            throw Arguments.invalid(
                    "the column " + RELATIONSHIP,
                    single,
                    "null, or a stored relationship that joins " + Text.quote(source) + " and " + Text.quote(target)
                            + ". Where several do, return them as a column named 'path'");
        }
        path = several instanceof Path given && joinsTheEnds(given) ? given : null;
        if (path != null) {
            path.relationships().forEach(relationships::add);
        }
        if ((several != null && path == null)
                || relationships.stream().anyMatch(relationship -> StoreIds.of(relationship) < 0)) {
            throw Arguments.invalid("the column " + PATH, several, "null, or a path of stored relationships " + ends());
        }
    }

    static Node node(Map<String, Object> columns, String column) {
        if (columns.get(column) instanceof Node node && StoreIds.of(node) >= 0) {
            return node;
        }
        throw Arguments.invalid("the column " + column, columns.get(column), "a stored node, not its id");
    }

    private boolean joinsTheEnds(Path given) {
        return (given.startNode().equals(source) && given.endNode().equals(target))
                || (given.startNode().equals(target) && given.endNode().equals(source));
    }

    private String ends() {
        return "from " + Text.quote(source) + " to " + Text.quote(target);
    }

    boolean isClosedBy(Closure closure) {
        return closure.property() != null
                && (closure.closes(source) || closure.closes(target) || inner().anyMatch(closure::closes));
    }

    /** All that lies between the two ends. */
    private Stream<Entity> inner() {
        return path == null
                ? relationships.stream().map(Entity.class::cast)
                : StreamSupport.stream(path.spliterator(), false).skip(1).limit(Math.max(0, 2L * path.length() - 1));
    }

    double weight() {
        boolean hasColumn = columns.containsKey(WEIGHT);
        if (hasColumn && rule.weightProperty() != null) {
            throw new MilepostException("The query returns a weight, and the config names the "
                    + EdgeRule.WEIGHT_PROPERTY + " " + Text.quote(rule.weightProperty()) + ". Remove one of the two.");
        }
        if (!hasColumn && rule.weightProperty() == null) {
            return rule.constantWeight();
        }
        if (!hasColumn && !relationships.isEmpty()) {
            return total(rule::weight);
        }
        return rule.weight(
                columns.get(WEIGHT),
                () -> "The weight " + (relationships.size() == 1 ? "of " + Text.quote(relationships.get(0)) : ends()));
    }

    double reverseWeight() {
        if (rule.reverseProperty() != null && relationships.isEmpty()) {
            throw new MilepostException(
                    "The row " + ends() + " has no relationship to read the " + EdgeRule.REVERSE_PROPERTY
                            + " from. Return a column named 'relationship', or a row for each direction.");
        }
        return rule.reverseProperty() == null ? Double.POSITIVE_INFINITY : total(rule::reverseWeight);
    }

    private double total(ToDoubleFunction<PropertySource> value) {
        double total = 0;
        for (Relationship relationship : relationships) {
            total += value.applyAsDouble(PropertySource.of(relationship));
        }
        return total;
    }

    /** From the column of that name, or else from whatever between the ends has the property, a segment's node included. */
    double sum(String name, Sums sums) {
        Supplier<String> subject = () -> "The value of " + Text.quote(name) + " in the row " + ends();
        if (columns.containsKey(name)) {
            return sums.value(name, columns.get(name), subject);
        }
        List<Object> values = inner().map(entity -> entity.getProperty(name, null))
                .filter(Objects::nonNull)
                .toList();
        return values.isEmpty()
                ? sums.value(name, null, subject)
                : values.stream()
                        .mapToDouble(value -> sums.value(name, value, subject))
                        .sum();
    }
}
