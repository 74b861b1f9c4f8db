package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.external.DiskTraversals;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.plugin.store.OutdatedException;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.traversal.Traversals;
import org.milepost.internal.triangles.Triangles;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** A graph on the heap or on disk, and the way between its indexes and the real nodes and relationships. */
public abstract sealed class ProjectedGraph implements Content, Routable permits GraphSnapshot, DiskSnapshot {
    static final long NO_RELATIONSHIP = -1;

    final NodeIndex nodes;
    final ElementIds elementIds;
    final long skippedRelationships;
    final Deletions deletions;

    ProjectedGraph(Reading reading) {
        nodes = reading.nodes();
        elementIds = reading.elementIds();
        skippedRelationships = reading.skippedRelationships();
        deletions = reading.deletions();
    }

    abstract long relationshipId(int edge);

    abstract int source(int edge);

    abstract int target(int edge);

    /** For the calls that cannot work on disk. */
    public abstract GraphSnapshot onHeap();

    /** {@code bfsMethod} must be {@code AUTO} unless the graph is on disk. */
    public abstract Traversals traversals(DiskTraversals.BfsMethod bfsMethod);

    public abstract Triangles triangles();

    @Override
    public final ProjectedGraph snapshot() {
        return this;
    }

    @Override
    public final long nodeCount() {
        return nodes.size();
    }

    final void refuseNegative(double minWeight, int lightestEdge) {
        if (minWeight < 0) {
            throw new MilepostException("The weight of " + describe(lightestEdge) + " is " + minWeight
                    + ", and this call needs weights of zero or more. Correct it, or leave it out of the projection.");
        }
    }

    /** An edge as an error should name it. */
    public final String describe(int edge) {
        long id = relationshipId(edge);
        return (id == NO_RELATIONSHIP ? "the row" : "relationship " + elementIds.relationship(id)) + " from node "
                + elementIds.node(nodes.id(source(edge))) + " to node " + elementIds.node(nodes.id(target(edge)));
    }

    /** Refuses a node that is not projected, with an error that quotes the {@code name} of the entry. */
    public final int indexOf(Node node, String name) {
        long id = StoreIds.of(node);
        int index = nodes.indexOf(id);
        if (index == NodeIndex.ABSENT || deletions.hasNode(id)) {
            throw notProjected(node, name);
        }
        return index;
    }

    private static OutdatedException notProjected(Node node, String name) {
        return new OutdatedException(
                "The " + Text.quote(node) + " is not in the projection behind " + Text.quote(name)
                        + ". Check that the node is committed, that the projection selects it, and that the entry is not stale.");
    }

    /** As {@link #indexOf}, for the list that was passed as {@code argument}. */
    public final int[] indexesOf(@Nullable Object list, String argument, String name) {
        List<?> items = Arguments.list(argument, list, "a list of nodes");
        int[] indexes = new int[items.size()];
        int position = 0;
        for (Object item : items) {
            if (!(item instanceof Node node)) {
                throw Arguments.invalid(argument + "[" + position + "]", item, "a node");
            }
            indexes[position++] = indexOf(node, name);
        }
        return indexes;
    }

    public final Node node(Transaction transaction, int index) {
        return deletions.node(transaction, nodes.id(index));
    }

    /** As {@link #node}, for results that hold each node many times: it is looked up in the store only once. */
    public final IntFunction<Node> cachedNodes(Transaction transaction, Work work) {
        work.reserve(28L * nodes.size(), "the nodes of the result");
        Node[] known = new Node[nodes.size()];
        return index -> {
            if (known[index] == null) {
                known[index] = node(transaction, index);
            }
            return known[index];
        };
    }

    public final Relationship relationship(Transaction transaction, int edge) {
        long id = relationshipId(edge);
        if (id == NO_RELATIONSHIP) {
            throw new MilepostException("The answer needs " + describe(edge)
                    + ", which has no relationship. Return a column named 'relationship' from the projection query.");
        }
        return deletions.relationship(transaction, id);
    }

    /** The end of an edge's relationship opposite {@code from}. */
    public final Node otherEnd(int edge, Relationship relationship, Node from) {
        // Where commits go unheard, a reused id is not known to be deleted, but it rarely joins the same nodes.
        if (!StoreIds.joins(relationship, nodes.id(source(edge)), nodes.id(target(edge)))) {
            throw StoreIds.gone("relationship", StoreIds.of(relationship));
        }
        return relationship.getOtherNode(from);
    }
}
