package org.milepost.internal.plugin.cypher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Route;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** A path of real nodes and relationships. */
record StoredPath(List<Node> nodes, List<Relationship> relationships) implements Path {
    static StoredPath at(Node node) {
        return new StoredPath(List.of(node), List.of());
    }

    static StoredPath along(Route route, int source, ProjectedGraph snapshot, Transaction transaction) {
        List<Node> nodes = new ArrayList<>(route.edges().length + 1);
        List<Relationship> relationships = new ArrayList<>(route.edges().length);
        Node node = snapshot.node(transaction, source);
        nodes.add(node);
        for (int edge : route.edges()) {
            for (Relationship relationship : snapshot.relationships(transaction, edge, node)) {
                node = relationship.getOtherNode(node);
                relationships.add(relationship);
                nodes.add(node);
            }
        }
        return new StoredPath(nodes, relationships);
    }

    @Override
    public Node startNode() {
        return nodes.get(0);
    }

    @Override
    public Node endNode() {
        return nodes.get(length());
    }

    @Override
    public @Nullable Relationship lastRelationship() {
        return relationships.isEmpty() ? null : relationships.get(length() - 1);
    }

    @Override
    public Iterable<Relationship> reverseRelationships() {
        return reversed(relationships);
    }

    @Override
    public Iterable<Node> reverseNodes() {
        return reversed(nodes);
    }

    private static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    @Override
    public int length() {
        return relationships.size();
    }

    @Override
    public Iterator<Entity> iterator() {
        return IntStream.rangeClosed(0, 2 * length())
                .<Entity>mapToObj(i -> i % 2 == 0 ? nodes.get(i / 2) : relationships.get(i / 2))
                .iterator();
    }
}
