package org.milepost.internal.plugin.projection.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.crossings.Crossings;
import org.milepost.internal.external.DiskTraversals;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.SearchOracle;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.search.PairOracle;
import org.milepost.internal.traversal.HeapTraversals;
import org.milepost.internal.traversal.Traversals;
import org.milepost.internal.triangles.HeapTriangles;
import org.milepost.internal.triangles.Triangles;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/** A projected graph on the heap. */
public final class GraphSnapshot extends ProjectedGraph {
    private final Graph graph;
    private final long[] edgeToRelationship;
    private final @Nullable NodePositions positions;
    private final SearchOracle search;

    GraphSnapshot(Graph graph, long[] edgeToRelationship, @Nullable NodePositions positions, Reading reading) {
        super(reading);
        this.graph = graph;
        this.edgeToRelationship = edgeToRelationship;
        this.positions = positions;
        search = new SearchOracle(graph);
    }

    /** This graph with the weights of some relationships read again. */
    GraphSnapshot reweighed(IdSet changed, LongToDoubleFunction idToWeight, Deletions since, Work work) {
        work.phase("reading weights", graph.edgeCount());
        work.reserve((long) Double.BYTES * graph.edgeCount(), "the weights");
        double[] weights = new double[graph.edgeCount()];
        for (int edge = 0; edge < weights.length; edge++) {
            work.step(edge);
            long id = edgeToRelationship[edge];
            weights[edge] = changed.contains(id) ? idToWeight.applyAsDouble(id) + 0.0 : graph.weight(edge);
        }
        return new GraphSnapshot(
                graph.withWeights(weights),
                edgeToRelationship,
                positions,
                new Reading(nodes, elementIds, skippedRelationships, since));
    }

    @Override
    public boolean hasSameData(Content content) {
        return content instanceof GraphSnapshot other
                && graph.sameAs(other.graph)
                && nodes.sameAs(other.nodes)
                && Arrays.equals(edgeToRelationship, other.edgeToRelationship)
                && Objects.equals(positions, other.positions);
    }

    @Override
    public Content sharingWith(Content same) {
        GraphSnapshot other = (GraphSnapshot) same;
        return new GraphSnapshot(
                other.graph,
                other.edgeToRelationship,
                other.positions,
                new Reading(other.nodes, elementIds, skippedRelationships, deletions));
    }

    public Graph graph() {
        return graph;
    }

    /** The graph, for methods that need weights of zero or more. */
    public Graph nonNegativeGraph() {
        refuseNegative(graph.minWeight(), graph.lightestEdge());
        return graph;
    }

    @Override
    long relationshipId(int edge) {
        return edgeToRelationship[edge];
    }

    @Override
    int source(int edge) {
        return graph.source(edge);
    }

    @Override
    int target(int edge) {
        return graph.target(edge);
    }

    @Override
    public GraphSnapshot onHeap() {
        return this;
    }

    @Override
    public Traversals traversals(DiskTraversals.BfsMethod bfsMethod) {
        if (bfsMethod != DiskTraversals.BfsMethod.AUTO) {
            throw new MilepostException(
                    "The method '" + bfsMethod + "' is for a graph with storage: 'disk'. Remove the key.");
        }
        return new HeapTraversals(graph);
    }

    @Override
    public PairOracle oracle() {
        return search;
    }

    @Override
    public SearchOracle distanceOracle() {
        nonNegativeGraph();
        return search;
    }

    @Override
    public Oracle manyToMany() {
        return distanceOracle();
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

    @Override
    public Triangles triangles() {
        return new HeapTriangles(graph);
    }

    /** The positions, which every node with a relationship must have. */
    public Crossings.Drawing drawing() {
        if (positions == null) {
            throw new MilepostException(
                    "This call needs positions. Project the graph with positionProperty, or with two coordinate properties.");
        }
        Crossings.Drawing drawing = positions.drawing();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (Double.isNaN(drawing.x()[source(edge)] + drawing.x()[target(edge)])) {
                throw new MilepostException("An end of " + describe(edge)
                        + " has no position. Give it one, or leave it out of the projection.");
            }
        }
        return drawing;
    }
}
