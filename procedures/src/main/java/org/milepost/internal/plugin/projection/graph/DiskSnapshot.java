package org.milepost.internal.plugin.projection.graph;

import java.util.Map;
import org.milepost.MilepostException;
import org.milepost.internal.external.DiskGraph;
import org.milepost.internal.external.DiskSearch;
import org.milepost.internal.external.DiskTraversals;
import org.milepost.internal.external.DiskTriangles;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.search.PairOracle;
import org.milepost.internal.traversal.Traversals;
import org.milepost.internal.triangles.Triangles;
import org.milepost.internal.work.ScratchFile;

/** A projected graph whose relationships are in a file. */
final class DiskSnapshot extends ProjectedGraph {
    private final DiskGraph graph;

    DiskSnapshot(DiskGraph graph, Reading reading) {
        super(reading);
        this.graph = graph;
    }

    @Override
    long relationshipId(int edge) {
        return graph.tag(edge);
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
        throw new MilepostException(
                "This call needs a graph on the heap, and this one is on disk. Project it with storage: 'heap'.");
    }

    @Override
    public Traversals traversals(DiskTraversals.BfsMethod bfsMethod) {
        return new DiskTraversals(graph, bfsMethod);
    }

    @Override
    public PairOracle oracle() {
        return new DiskSearch(graph);
    }

    @Override
    public PairOracle distanceOracle() {
        refuseNegative(graph.summary().minWeight(), graph.summary().lightestEdge());
        return oracle();
    }

    @Override
    public Oracle manyToMany() {
        return onHeap().manyToMany();
    }

    @Override
    public boolean hasSameData(Content content) {
        return content instanceof DiskSnapshot other
                && nodes.sameAs(other.nodes)
                && graph.summary().equals(other.graph.summary());
    }

    @Override
    public ScratchFile file() {
        return graph.file();
    }

    @Override
    public long relationshipCount() {
        return graph.edgeCount();
    }

    @Override
    public long sizeInBytes() {
        return graph.sizeInBytes() + nodes.sizeInBytes();
    }

    @Override
    public Map<String, Object> details() {
        return Map.of("skippedRelationships", skippedRelationships, "diskBytes", graph.fileBytes());
    }

    @Override
    public Triangles triangles() {
        return new DiskTriangles(graph);
    }
}
