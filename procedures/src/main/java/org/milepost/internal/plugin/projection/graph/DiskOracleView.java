package org.milepost.internal.plugin.projection.graph;

import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.search.PairDistances;
import org.milepost.internal.search.Reachability;

/** A graph on disk, as its finished oracle answers for it. */
final class DiskOracleView extends ProjectedGraph {
    private final DiskSnapshot graph;
    private final RegionIndex index;

    DiskOracleView(DiskSnapshot graph, RegionIndex index) {
        super(graph.reading);
        this.graph = graph;
        this.index = index;
    }

    @Override
    public RegionIndex regions() {
        return index;
    }

    @Override
    public Reachability reachability() {
        return index;
    }

    @Override
    public PairDistances distances() {
        return index;
    }

    @Override
    int indexOf(long nodeId) {
        return graph.indexOf(nodeId);
    }

    @Override
    long nodeId(int node) {
        return graph.nodeId(node);
    }

    @Override
    long tag(int edge) {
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
    public long nodeCount() {
        return graph.nodeCount();
    }

    @Override
    public GraphSnapshot onHeap() {
        return graph.onHeap();
    }

    @Override
    public DiskGraph onDisk(Object method) {
        return graph.onDisk(method);
    }

    @Override
    public Traversals traversals(DiskTraversals.BfsMethod bfsMethod) {
        return graph.traversals(bfsMethod);
    }

    @Override
    public Triangles triangles() {
        return graph.triangles();
    }
}
