package org.milepost.internal.plugin.projection.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** Collects edges in arrays. */
final class HeapEdges extends EdgeCollector {
    private final @Nullable PositionKeys positionKeys;
    private final Work work;
    private final GraphBuilder graph;
    private final Growth growth;
    private final LongArrayList relationshipIds = new LongArrayList();
    private final LongArrayList spooled = new LongArrayList();

    HeapEdges(@Nullable PositionKeys positionKeys, Work work) {
        this.positionKeys = positionKeys;
        this.work = work;
        graph = new GraphBuilder(work);
        growth = new Growth(work, Long.BYTES, "the relationships of the graph");
    }

    @Override
    void addEdge(int source, int target, double weight, boolean undirected, long relationshipId) {
        graph.addEdge(source, target, weight, undirected);
        append(relationshipIds, relationshipId);
    }

    @Override
    void spool(long value) {
        append(spooled, value);
    }

    private void append(LongArrayList list, long value) {
        growth.ensure(relationshipIds.size() + (spooled.size() + 1L));
        list.add(value);
    }

    @Override
    LongSupplier replay() {
        return spooled.iterator()::nextLong;
    }

    @Override
    ProjectedGraph finish(Reading reading, Transaction transaction) {
        work.phase("indexing relationships", 0);
        Graph built = graph.build(reading.nodes().size());
        work.reserve((long) Long.BYTES * relationshipIds.size(), "the relationships of the graph");
        NodePositions positions =
                positionKeys == null ? null : new NodePositions(reading.nodes(), positionKeys, transaction, work);
        return new GraphSnapshot(built, relationshipIds.toLongArray(), positions, reading);
    }
}
