package org.milepost.internal.plugin.freshness;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * The changes that matter to a projection. In each list, {@link #ALL} stands for every name.
 *
 * @param reads tells, for a watched type and property, whether the projection reads that property of that type
 */
public record Watch(
        List<String> labels,
        List<String> nodeProperties,
        List<String> types,
        List<String> relationshipProperties,
        BiPredicate<String, String> reads) {
    public static final String ALL = "*";

    /** For a query, which may read any label and property of the nodes and relationships that it selects. */
    public static Watch everythingOn(List<String> labels, List<String> types) {
        return new Watch(labels, List.of(ALL), types, List.of(ALL), (type, property) -> true);
    }

    public boolean hasAllLabels() {
        return labels.contains(ALL);
    }

    /** Visits the nodes that have a watched label, once for each such label. */
    public void forEachNode(Transaction transaction, Consumer<Node> action) {
        for (String label : hasAllLabels() ? List.of(ALL) : labels) {
            try (ResourceIterator<Node> found = label.equals(ALL)
                    ? transaction.getAllNodes().iterator()
                    : transaction.findNodes(Label.label(label))) {
                found.forEachRemaining(action);
            }
        }
    }

    public boolean selects(Node node) {
        return hasAllLabels() || labels.stream().anyMatch(label -> node.hasLabel(Label.label(label)));
    }
}
