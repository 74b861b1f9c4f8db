package org.milepost.internal.plugin.store;

import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * Numeric ids, in the one place that uses them. Neo4j deprecates them in favour of element ids, but those are strings
 * built anew on each call, which would cost more than a distance query.
 */
@SuppressWarnings({"removal", "deprecation"})
public final class StoreIds {
    private StoreIds() {}

    public static long of(Entity entity) {
        return entity.getId();
    }

    public static long start(Relationship relationship) {
        return relationship.getStartNodeId();
    }

    public static long end(Relationship relationship) {
        return relationship.getEndNodeId();
    }

    /** Whether this is a stored relationship between the two nodes, in either direction. */
    public static boolean joins(Relationship relationship, long first, long second) {
        long start = start(relationship);
        long end = end(relationship);
        return of(relationship) >= 0 && ((start == first && end == second) || (start == second && end == first));
    }

    public static Node node(Transaction transaction, long id) {
        try {
            return transaction.getNodeById(id);
        } catch (NotFoundException e) {
            throw gone("node", id);
        }
    }

    public static Relationship relationship(Transaction transaction, long id) {
        try {
            return transaction.getRelationshipById(id);
        } catch (NotFoundException e) {
            throw gone("relationship", id);
        }
    }

    public static OutdatedException gone(String entity, long id) {
        return new OutdatedException("The answer includes the " + entity + " with id " + id
                + ", which has been deleted or is hidden from you. Commit any deletion, then call milepost.refresh.");
    }
}
