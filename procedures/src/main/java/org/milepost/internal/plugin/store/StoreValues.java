package org.milepost.internal.plugin.store;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.HostValues;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;

/** Tells the algorithms, which know nothing of Neo4j, about its values. */
public final class StoreValues implements HostValues {
    @Override
    public @Nullable String describe(@Nullable Object value) {
        if (value instanceof Node node) {
            return "node " + node.getElementId();
        }
        return value instanceof Relationship relationship ? "relationship " + relationship.getElementId() : null;
    }

    @Override
    public @Nullable Long nodeId(@Nullable Object value) {
        return value instanceof Node node ? StoreIds.of(node) : null;
    }

    @Override
    public boolean isPoint(@Nullable Object value) {
        return value instanceof Point;
    }
}
