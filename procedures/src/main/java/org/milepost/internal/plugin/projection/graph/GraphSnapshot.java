package org.milepost.internal.plugin.projection.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.SearchOracle;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.projection.StoreIds;
import org.milepost.internal.work.Bytes;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** A projected graph, and the way between its indexes and the real nodes and relationships. */
public final class GraphSnapshot implements Content, Routable {
    private final Graph graph;
    private final NodeIndex nodes;
    private final long[] edgeToRelationship;
    private final @Nullable NodePositions positions;
    private final long skippedRelationships;
    private final ElementIds elementIds;
    private final SearchOracle search;

    GraphSnapshot(
            Graph graph,
            NodeIndex nodes,
            long[] edgeToRelationship,
            @Nullable NodePositions positions,
            long skippedRelationships,
            ElementIds elementIds) {
        this.elementIds = elementIds;
        this.graph = graph;
        this.nodes = nodes;
        this.edgeToRelationship = edgeToRelationship;
        this.positions = positions;
        this.skippedRelationships = skippedRelationships;
        search = new SearchOracle(graph);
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
        return edgeToRelationship[edge] == EdgeCollector.NO_RELATIONSHIP
                ? "the row from node " + elementIds.node(nodes.id(graph.source(edge))) + " to node "
                        + elementIds.node(nodes.id(graph.target(edge)))
                : "relationship " + elementIds.relationship(edgeToRelationship[edge]);
    }

    /** Refuses a node that is not projected, with an error that quotes the {@code name} of the entry. */
    public int indexOf(Node node, String name) {
        int index = nodes.indexOf(StoreIds.of(node));
        if (index == NodeIndex.ABSENT) {
            throw new MilepostException("The " + Text.quote(node) + " is not in the projection behind "
                    + Text.quote(name) + ". Check that the node is committed and that the projection selects it.");
        }
        return index;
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
        return StoreIds.node(transaction, nodes.id(index));
    }

    public Relationship relationship(Transaction transaction, int edge) {
        if (edgeToRelationship[edge] == EdgeCollector.NO_RELATIONSHIP) {
            throw new MilepostException("The answer needs " + describe(edge)
                    + ", which has no relationship. Return a column named 'relationship' from the projection query.");
        }
        return StoreIds.relationship(transaction, edgeToRelationship[edge]);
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
        return graph.sizeInBytes()
                + nodes.sizeInBytes()
                + Bytes.of(edgeToRelationship)
                + (positions == null ? 0 : positions.sizeInBytes());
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
