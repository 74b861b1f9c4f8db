package org.milepost.internal.plugin.projection.graph;

import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** Spells a stored id as Cypher's {@code elementId()} does, so that an error can name an entity outside a transaction. */
record ElementIds(String nodePrefix, String relationshipPrefix) {
    /** An element id ends in the numeric id, and what comes before is the same for all nodes, or all relationships. */
    static ElementIds learnFrom(Transaction transaction) {
        return new ElementIds(prefix(transaction.getAllNodes()), prefix(transaction.getAllRelationships()));
    }

    private static String prefix(ResourceIterable<? extends Entity> entities) {
        try (entities) {
            return entities.stream()
                    .findFirst()
                    .map(Entity::getElementId)
                    .map(id -> id.substring(0, id.lastIndexOf(':') + 1))
                    .orElse("");
        }
    }

    String node(long id) {
        return nodePrefix + id;
    }

    String relationship(long id) {
        return relationshipPrefix + id;
    }
}
