package org.milepost.internal.plugin.freshness;

import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.milepost.internal.plugin.store.StoreIds;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.event.LabelEntry;
import org.neo4j.graphdb.event.PropertyEntry;
import org.neo4j.graphdb.event.TransactionData;

/** The commits that matter to a projection. In each of its sets, {@link #ALL} stands for every name. */
public final class Watch {
    public static final String ALL = "*";

    private final Set<String> labels;
    private final Set<String> nodeProperties;
    private final Set<String> types;
    private final Set<String> relationshipProperties;
    private final BiPredicate<String, String> isWeight;

    /** What one commit does to a projection. */
    record Impact(boolean reshapes, IdSet reweighted) {
        static Impact reshaping() {
            return new Impact(true, new IdSet());
        }

        boolean matters() {
            return reshapes || !reweighted.isEmpty();
        }
    }

    /** {@code isWeight} tells, for a watched type and property, whether that is the type's weight. */
    public Watch(
            Collection<String> labels,
            Collection<String> nodeProperties,
            Collection<String> types,
            Collection<String> relationshipProperties,
            BiPredicate<String, String> isWeight) {
        this.labels = Set.copyOf(labels);
        this.nodeProperties = Set.copyOf(nodeProperties);
        this.types = Set.copyOf(types);
        this.relationshipProperties = Set.copyOf(relationshipProperties);
        this.isWeight = isWeight;
    }

    /** For a query, which may read any label and property of the nodes and relationships that it selects. */
    public static Watch everythingOn(Collection<String> labels, Collection<String> types) {
        return new Watch(labels, Set.of(ALL), types, Set.of(ALL), (type, property) -> true);
    }

    /** Call before the commit, while its transaction can still be read. */
    Impact impactOf(TransactionData commit) {
        if (changesNodes(commit) || hasType(commit.createdRelationships()) || hasType(commit.deletedRelationships())) {
            return Impact.reshaping();
        }
        IdSet reweighted = new IdSet();
        if (!relationshipProperties.isEmpty()) {
            collectWeights(commit.assignedRelationshipProperties(), reweighted);
            collectWeights(commit.removedRelationshipProperties(), reweighted);
        }
        return new Impact(false, reweighted);
    }

    private boolean changesNodes(TransactionData commit) {
        if (labels.contains(ALL)
                && (commit.createdNodes().iterator().hasNext()
                        || commit.deletedNodes().iterator().hasNext())) {
            return true;
        }
        return changesLabels(commit.assignedLabels(), commit)
                || changesLabels(commit.removedLabels(), commit)
                || changesProperties(commit.assignedNodeProperties(), commit, true)
                || changesProperties(commit.removedNodeProperties(), commit, false);
    }

    private boolean changesLabels(Iterable<LabelEntry> changes, TransactionData commit) {
        for (LabelEntry change : changes) {
            if (labels.contains(change.label().name())
                    || (nodeProperties.contains(ALL) && isWatched(change.node(), commit))) {
                return true;
            }
        }
        return false;
    }

    private boolean changesProperties(Iterable<PropertyEntry<Node>> changes, TransactionData commit, boolean assigned) {
        if (nodeProperties.isEmpty()) {
            return false;
        }
        for (PropertyEntry<Node> change : changes) {
            if (selects(nodeProperties, change.key())
                    && !(assigned && Objects.deepEquals(change.value(), change.previouslyCommittedValue()))
                    && isWatched(change.entity(), commit)) {
                return true;
            }
        }
        return false;
    }

    /** A deleted node cannot be read, but it has lost its labels, and that has been noticed. */
    private boolean isWatched(Node node, TransactionData commit) {
        return labels.contains(ALL)
                || (!commit.isDeleted(node) && labels.stream().anyMatch(label -> node.hasLabel(Label.label(label))));
    }

    private boolean hasType(Iterable<Relationship> relationships) {
        if (types.isEmpty()) {
            return false;
        }
        for (Relationship relationship : relationships) {
            if (selects(types, relationship.getType().name())) {
                return true;
            }
        }
        return false;
    }

    private void collectWeights(Iterable<PropertyEntry<Relationship>> changes, IdSet reweighted) {
        for (PropertyEntry<Relationship> change : changes) {
            if (selects(relationshipProperties, change.key())) {
                String type = change.entity().getType().name();
                if (selects(types, type) && isWeight.test(type, change.key())) {
                    reweighted.add(StoreIds.of(change.entity()));
                }
            }
        }
    }

    private static boolean selects(Set<String> names, String name) {
        return names.contains(name) || names.contains(ALL);
    }
}
