package org.milepost.internal.plugin.projection.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.disk.DiskSearch;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.DiskTriangles;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.search.PairDistances;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.Work;

/** A projected graph whose relationships are in a file. It follows no change, so it is its own one state. */
final class DiskSnapshot extends ProjectedGraph implements Routable {
    private final DiskGraph graph;
    private final KeyIndex nodes;
    private final @Nullable RegionIndex regions;

    DiskSnapshot(DiskGraph graph, KeyIndex nodes, Reading reading) {
        this(graph, nodes, reading, null);
    }

    private DiskSnapshot(DiskGraph graph, KeyIndex nodes, Reading reading, @Nullable RegionIndex regions) {
        super(reading);
        this.graph = graph;
        this.nodes = nodes;
        this.regions = regions;
    }

    /** The same graph as an oracle answers for it: by its index, or by a search while it has none. */
    DiskSnapshot with(@Nullable RegionIndex index) {
        return new DiskSnapshot(graph, nodes, reading, index);
    }

    @Override
    public @Nullable RegionIndex regions() {
        return regions;
    }

    static MilepostException notOnHeap() {
        return new MilepostException(
                "This call needs a graph on the heap, and this one is on disk. Project it with storage: 'heap'.");
    }

    @Override
    public ProjectedGraph view(String name, Client client, boolean bySearch) {
        return this;
    }

    @Override
    int indexOf(long nodeId) {
        return nodes.indexOf(nodeId);
    }

    @Override
    long nodeId(int index) {
        return nodes.key(index);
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
    public GraphSnapshot onHeap() {
        throw notOnHeap();
    }

    @Override
    public DiskGraph onDisk(Object method) {
        return graph;
    }

    @Override
    public Traversals traversals(DiskTraversals.BfsMethod bfsMethod) {
        return new DiskTraversals(graph, bfsMethod);
    }

    @Override
    public Triangles triangles() {
        return new DiskTriangles(graph);
    }

    @Override
    public Reachability reachability() {
        return answerer();
    }

    @Override
    public PairDistances distances() {
        refuseNegative(graph.summary().minWeight(), graph.summary().lightestEdge());
        return answerer();
    }

    private PairDistances answerer() {
        return regions != null ? regions : new DiskSearch(graph);
    }

    @Override
    public boolean hasSameData(Content content, Work work) {
        return content instanceof DiskSnapshot other
                && nodes.sameAs(other.nodes)
                && graph.summary().equals(other.graph.summary());
    }

    @Override
    public Resource resource() {
        return graph.derivatives();
    }

    @Override
    public long nodeCount() {
        return nodes.size();
    }

    @Override
    public long relationshipCount() {
        return graph.edgeCount();
    }

    @Override
    public long sizeInBytes() {
        return fixedBytes() + graph.derivatives().sizeInBytes();
    }

    @Override
    public long fixedBytes() {
        return graph.sizeInBytes() + nodes.sizeInBytes() + reading.omissions().sizeInBytes();
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> details = reading.omissions().details();
        details.put("diskBytes", graph.fileBytes() + graph.derivatives().fileBytes());
        return details;
    }
}
