package org.milepost.internal.plugin.projection.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.live.DiskOracle;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.Work;

/** The content of an oracle on one read of a graph on disk, which answers by itself until the index is built. */
public final class DiskOracleContent implements Routable {
    /** The index keeps only a few numbers on the heap. */
    private static final long HEAP_BYTES = 1 << 10;

    private final DiskOracle oracle;
    private final DiskSnapshot graph;

    DiskOracleContent(DiskOracle oracle, DiskSnapshot graph) {
        this.oracle = oracle;
        this.graph = graph;
    }

    /** Null unless that read found the same data. */
    @Nullable
    DiskOracleContent on(Content base) {
        return base instanceof DiskSnapshot read && graph.hasSameData(read, Work.unlimited())
                ? new DiskOracleContent(oracle, read)
                : null;
    }

    @Override
    public ProjectedGraph view(String name, Client client, boolean bySearch) {
        return graph.with(oracle.index());
    }

    /** Throws if no index can be built on this data. */
    void checkFit() {
        graph.nonNegativeOnDisk(DiskOracle.METHOD);
    }

    @Override
    public void settle(Work work) {
        checkFit();
        oracle.settle(work);
    }

    @Override
    public boolean isDefective() {
        return graph.onDisk(DiskOracle.METHOD).summary().minWeight() < 0;
    }

    @Override
    public String method() {
        return DiskOracle.METHOD;
    }

    @Override
    public long nodeCount() {
        return graph.nodeCount();
    }

    @Override
    public long relationshipCount() {
        return graph.relationshipCount();
    }

    @Override
    public long sizeInBytes() {
        return HEAP_BYTES;
    }

    @Override
    public Map<String, Object> details() {
        return oracle.details();
    }

    @Override
    public Resource resource() {
        return oracle;
    }
}
