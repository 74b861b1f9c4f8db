package org.milepost.internal.plugin.projection.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.SearchOracle;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.store.OutdatedException;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** A projected graph, and the way between its indexes and the real nodes and relationships. */
public final class GraphSnapshot implements Content, Routable {
    private final Graph graph;
    private final EntityIds ids;
    private final NodeIndex nodes;
    private final @Nullable NodePositions positions;
    private final long skippedRelationships;
    private final Deletions deletions;
    private final SearchOracle search;

    GraphSnapshot(
            Graph graph,
            EntityIds ids,
            @Nullable NodePositions positions,
            long skippedRelationships,
            Deletions deletions) {
        this.graph = graph;
        this.ids = ids;
        this.positions = positions;
        this.skippedRelationships = skippedRelationships;
        this.deletions = deletions;
        nodes = ids.nodes();
        search = new SearchOracle(graph);
    }

    /** This graph with the weights of some relationships read again. */
    GraphSnapshot reweighed(IdSet changed, LongToDoubleFunction idToWeight, Deletions since, Work work) {
        work.phase("reading weights", graph.edgeCount());
        work.reserve((long) Double.BYTES * graph.edgeCount(), "the weights");
        double[] weights = new double[graph.edgeCount()];
        for (int edge = 0; edge < weights.length; edge++) {
            work.step(edge);
            long id = ids.edgeToRelationship()[edge];
            weights[edge] = changed.contains(id) ? idToWeight.applyAsDouble(id) + 0.0 : graph.weight(edge);
        }
        return new GraphSnapshot(graph.withWeights(weights), ids, positions, skippedRelationships, since);
    }

    @Override
    public boolean hasSameData(Content content) {
        return content instanceof GraphSnapshot other
                && graph.sameAs(other.graph)
                && ids.sameAs(other.ids)
                && Objects.equals(positions, other.positions);
    }

    @Override
    public Content sharingWith(Content same) {
        GraphSnapshot other = (GraphSnapshot) same;
        return new GraphSnapshot(other.graph, other.ids, other.positions, skippedRelationships, deletions);
    }

    public Graph graph() {
        return graph;
    }

    /** The graph, for methods that need weights of zero or more. */
    public Graph nonNegativeGraph() {
        if (graph.minWeight() < 0) {
            throw new MilepostException("The weight of " + describe(graph.lightestEdge()) + " is " + graph.minWeight()
                    + ", and this call needs weights of zero or more. Correct it, or leave it out of the projection.");
        }
        return graph;
    }

    private String describe(int edge) {
        long id = ids.edgeToRelationship()[edge];
        return id == EdgeCollector.NO_RELATIONSHIP
                ? "the row from node " + ids.elementIds().node(nodes.id(graph.source(edge))) + " to node "
                        + ids.elementIds().node(nodes.id(graph.target(edge)))
                : "relationship " + ids.elementIds().relationship(id);
    }

    /** Refuses a node that is not projected, with an error that quotes the {@code name} of the entry. */
    public int indexOf(Node node, String name) {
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
    public int[] indexesOf(@Nullable List<?> list, String argument, String name) {
        List<?> items = Arguments.required(argument, list, "a list of nodes");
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

    public Node node(Transaction transaction, int index) {
        return deletions.node(transaction, nodes.id(index));
    }

    public Relationship relationship(Transaction transaction, int edge) {
        long id = ids.edgeToRelationship()[edge];
        if (id == EdgeCollector.NO_RELATIONSHIP) {
            throw new MilepostException("The answer needs " + describe(edge)
                    + ", which has no relationship. Return a column named 'relationship' from the projection query.");
        }
        return deletions.relationship(transaction, id);
    }

    /** The end of a relationship opposite {@code from}, which must be the node at {@code index}. */
    public Node endOf(Relationship relationship, Node from, int index) {
        // Where commits go unheard, a reused id is not known to be deleted, but it rarely joins the same nodes.
        if (!StoreIds.joins(relationship, StoreIds.of(from), nodes.id(index))) {
            throw StoreIds.gone("relationship", StoreIds.of(relationship));
        }
        return relationship.getOtherNode(from);
    }

    @Override
    public GraphSnapshot snapshot() {
        return this;
    }

    @Override
    public Oracle oracle() {
        return search;
    }

    @Override
    public SearchOracle distanceOracle() {
        nonNegativeGraph();
        return search;
    }

    @Override
    public long nodeCount() {
        return graph.nodeCount();
    }

    @Override
    public long relationshipCount() {
        return graph.edgeCount();
    }

    @Override
    public long sizeInBytes() {
        return graph.sizeInBytes() + ids.sizeInBytes() + (positions == null ? 0 : positions.sizeInBytes());
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("skippedRelationships", skippedRelationships);
        if (positions != null) {
            details.put("nodesWithoutPosition", positions.missingCount());
        }
        return details;
    }
}
