package org.milepost.internal.plugin.cypher;

import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** The rows that several procedures yield. */
public final class Rows {
    private Rows() {}

    /** One relationship. */
    public record OfRelationship(Relationship relationship) {}

    /** One node. */
    public record OfNode(Node node) {}
}
