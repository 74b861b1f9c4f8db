package org.milepost.internal.plugin.freshness;

import org.milepost.internal.plugin.store.StoreIds;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * What has been deleted since a snapshot was read. Neo4j reuses ids, so a snapshot that is served while stale must not
 * take a new node or relationship for the one that had its id. Thread-safe.
 */
public final class Deletions {
    private final IdSet nodes = new IdSet();
    private final IdSet relationships = new IdSet();
    private volatile boolean any;

    synchronized void record(Writes commit) {
        commit.listDeletions(nodes::add, relationships::add);
        any = !nodes.isEmpty() || !relationships.isEmpty();
    }

    public boolean hasNode(long id) {
        return any && contains(nodes, id);
    }

    /** The node that had this id when the snapshot was read. Throws if it is gone. */
    public Node node(Transaction transaction, long id) {
        if (hasNode(id)) {
            throw StoreIds.gone("node", id);
        }
        return StoreIds.node(transaction, id);
    }

    /** The relationship that had this id when the snapshot was read. Throws if it is gone. */
    public Relationship relationship(Transaction transaction, long id) {
        if (any && contains(relationships, id)) {
            throw StoreIds.gone("relationship", id);
        }
        return StoreIds.relationship(transaction, id);
    }

    private synchronized boolean contains(IdSet ids, long id) {
        return ids.contains(id);
    }
}
