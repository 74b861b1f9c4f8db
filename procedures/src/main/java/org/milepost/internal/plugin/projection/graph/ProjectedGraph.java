package org.milepost.internal.plugin.projection.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.config.Text;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.distances.DiskDistances;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.plugin.projection.Tokens;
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

    /** For a {@code method} that works on disk alone. */
    public DiskGraph onDisk(Object method) {
        throw needsDisk(method);
    }

    public final boolean isOnDisk() {
        return !(this instanceof GraphSnapshot);
    }

    /** Null unless an oracle on disk was named, and has been built. */
    public @Nullable RegionIndex regions() {
        return null;
    }

    /** As {@link #onDisk}, for the methods that need weights of zero or more. */
    public final DiskGraph nonNegativeOnDisk(Object method) {
        DiskGraph graph = onDisk(method);
        refuseNegative(graph.summary().minWeight(), graph.summary().lightestEdge());
        return graph;
    }

    /** For a graph that {@link #isOnDisk}. */
    public final DiskDistances distancesOnDisk(Work work) {
        return new DiskDistances(nonNegativeOnDisk(OracleOptions.AUTO), regions(), work);
    }

    static MilepostException needsDisk(Object method) {
        return new MilepostException(
                "The method '" + method + "' is for a graph with storage: 'disk'. Remove the key.");
    }

    /** {@code bfsMethod} must be {@code AUTO} unless the graph is on disk. */
    public abstract Traversals traversals(DiskTraversals.BfsMethod bfsMethod);

    public abstract Triangles triangles();

    /** Where a route to a node ends. That is the node itself unless the graph has turns. */
    public int arrival(int node) {
        return node;
    }

    /** Whether the edge only leads to an {@link #arrival}, and stands for nothing real. */
    boolean isExit(int edge) {
        return false;
    }

    public final boolean isolatesAbsent() {
        return reading.projection().isolatesAbsent;
    }

    public final boolean seesOwnWrites() {
        return reading.projection().ownWrites;
    }

    public final Tokens tokens() {
        return reading.projection().tokens;
    }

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

    /** {@link KeyIndex#ABSENT} if the node with this id is not projected. */
    public final int find(long nodeId) {
        int index = indexOf(nodeId);
        return reading.deletions().hasNode(nodeId) ? KeyIndex.ABSENT : index;
    }

    /** Refuses a node that is not projected, with an error that quotes the {@code name} of the entry. */
    public final int indexOf(Node node, String name) {
        int index = find(StoreIds.of(node));
        if (index == KeyIndex.ABSENT) {
            throw notProjected(node, name);
        }
        return index;
    }

    private OutdatedException notProjected(Node node, String name) {
        return new OutdatedException("The " + Text.quote(node) + " is not in the projection behind " + Text.quote(name)
                + ". Check that the node is committed, that the projection selects it, and that the entry is not stale. "
                + (isolatesAbsent()
                        ? "This call cannot treat it as isolated; test for it with milepost.contains."
                        : "Cypher may call a function before it applies other filters. To have such a node reach only itself,"
                                + " project with " + GraphProjection.WHEN_ABSENT
                                + ": 'isolated'. To close roads and keep their nodes, use "
                                + Closure.KEY + "."));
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

    /** For the calls that yield one relationship for an edge. */
    public final Relationship relationship(Transaction transaction, int edge) {
        if (PathTable.isPath(tag(edge))) {
            throw new MilepostException(
                    "The answer needs " + describe(edge) + ", which stands for a path, and this call yields"
                            + " single relationships. Use a graph that is projected without the column 'path'.");
        }
        return relationships(transaction, edge, nodeId(source(edge))).get(0);
    }

    /** The relationships behind an edge, in walking order from the end with this id. */
    private List<Relationship> relationships(Transaction transaction, int edge, long fromId) {
        long tag = tag(edge);
        long[] ids = PathTable.isPath(tag)
                ? reading.paths().idsFrom(fromId, tag)
                : new long[] {nodeId(source(edge)), reading.projection().relationshipId(tag), nodeId(target(edge))};
        if (ids[1] == GraphProjection.NO_RELATIONSHIP) {
            throw new MilepostException(
                    "The answer needs " + describe(edge) + ", which has no relationship. Return a column named"
                            + " 'relationship' from the projection query, or one named 'path' where a row stands for several.");
        }
        List<Relationship> relationships = new ArrayList<>(ids.length / 2);
        for (int i = 1; i < ids.length; i += 2) {
            Relationship relationship = reading.deletions().relationship(transaction, ids[i]);
            // Where commits go unheard, a reused id is not known to be deleted, but it rarely joins the same nodes.
            if (!StoreIds.joins(relationship, ids[i - 1], ids[i + 1])) {
                throw StoreIds.gone("relationship", ids[i]);
            }
            relationships.add(relationship);
        }
        return relationships;
    }

    /** The relationships behind an edge, in walking order from its source. */
    public final List<Relationship> relationships(Transaction transaction, int edge) {
        return relationships(transaction, edge, nodeId(source(edge)));
    }

    /** The relationships behind an edge, in walking order from one of its ends. */
    public final List<Relationship> relationships(Transaction transaction, int edge, Node from) {
        return isExit(edge) ? List.of() : relationships(transaction, edge, StoreIds.of(from));
    }

    /** An edge's relationship at one of its ends. Null if it has none, or if that has been deleted. */
    public final @Nullable Relationship relationshipAt(Transaction transaction, int edge, int end) {
        try {
            long id = reading.relationshipAt(nodeId(end), tag(edge));
            return id == GraphProjection.NO_RELATIONSHIP
                    ? null
                    : reading.deletions().relationship(transaction, id);
        } catch (OutdatedException e) {
            return null;
        }
    }
}
