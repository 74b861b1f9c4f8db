package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.store.OutdatedException;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.search.PairDistances;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** One state of a graph on the heap or on disk, and the way between its numbers and the real nodes and relationships. */
public abstract sealed class ProjectedGraph permits GraphSnapshot, DiskSnapshot {
    final Reading reading;

    ProjectedGraph(Reading reading) {
        this.reading = reading;
    }

    /** {@link KeyIndex#ABSENT} if the node is not projected. */
    abstract int indexOf(long nodeId);

    abstract long nodeId(int index);

    abstract long tag(int edge);

    abstract int source(int edge);

    abstract int target(int edge);

    public abstract long nodeCount();

    /** Throws if the entry cannot answer that. */
    public abstract Reachability reachability();

    /** Throws if the entry cannot answer that. */
    public abstract PairDistances distances();

    /** For a shortest path, or for a witness if the entry answers reachability alone. */
    public Reachability paths() {
        return distances();
    }

    /** For the calls that cannot work on disk. */
    public abstract GraphSnapshot onHeap();

    /** {@code bfsMethod} must be {@code AUTO} unless the graph is on disk. */
    public abstract Traversals traversals(DiskTraversals.BfsMethod bfsMethod);

    public abstract Triangles triangles();

    private long relationshipId(int edge) {
        return reading.projection().relationshipId(tag(edge));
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
        ElementIds elementIds = reading.elementIds();
        return (id == GraphProjection.NO_RELATIONSHIP ? "the row" : "relationship " + elementIds.relationship(id))
                + " from node " + elementIds.node(nodeId(source(edge))) + " to node "
                + elementIds.node(nodeId(target(edge)));
    }

    /** Refuses a node that is not projected, with an error that quotes the {@code name} of the entry. */
    public final int indexOf(Node node, String name) {
        long id = StoreIds.of(node);
        int index = indexOf(id);
        if (index == KeyIndex.ABSENT || reading.deletions().hasNode(id)) {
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
        return reading.deletions().node(transaction, nodeId(index));
    }

    /** As {@link #node}, for results that hold each node many times: it is looked up in the store only once. */
    public final IntFunction<Node> cachedNodes(Transaction transaction, Work work) {
        work.reserve(28L * nodeCount(), "the nodes of the result");
        Node[] known = new Node[(int) nodeCount()];
        return index -> {
            if (known[index] == null) {
                known[index] = node(transaction, index);
            }
            return known[index];
        };
    }

    public final Relationship relationship(Transaction transaction, int edge) {
        long id = relationshipId(edge);
        if (id == GraphProjection.NO_RELATIONSHIP) {
            throw new MilepostException("The answer needs " + describe(edge)
                    + ", which has no relationship. Return a column named 'relationship' from the projection query.");
        }
        return reading.deletions().relationship(transaction, id);
    }

    /** The end of an edge's relationship opposite {@code from}. */
    public final Node otherEnd(int edge, Relationship relationship, Node from) {
        // Where commits go unheard, a reused id is not known to be deleted, but it rarely joins the same nodes.
        if (!StoreIds.joins(relationship, nodeId(source(edge)), nodeId(target(edge)))) {
            throw StoreIds.gone("relationship", StoreIds.of(relationship));
        }
        return relationship.getOtherNode(from);
    }
}
