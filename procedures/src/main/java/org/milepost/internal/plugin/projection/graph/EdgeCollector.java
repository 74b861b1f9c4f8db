package org.milepost.internal.plugin.projection.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** Collects edges between indexed nodes, and remembers the relationship behind each. */
final class EdgeCollector {
    static final long NO_RELATIONSHIP = -1;

    private final NodeIndex nodes;
    private final Work work;
    private final GraphBuilder graph;
    private final Growth growth;
    private final LongArrayList relationshipIds = new LongArrayList();

    EdgeCollector(NodeIndex nodes, Work work) {
        this.nodes = nodes;
        this.work = work;
        graph = new GraphBuilder(work);
        growth = new Growth(work, Long.BYTES, "the relationships of the graph");
    }

    void add(int start, int end, long relationshipId, double weight, EdgeRule.Orientation orientation) {
        boolean reverse = orientation == EdgeRule.Orientation.REVERSE;
        graph.addEdge(
                reverse ? end : start, reverse ? start : end, weight, orientation == EdgeRule.Orientation.UNDIRECTED);
        growth.ensure(relationshipIds.size() + 1L);
        relationshipIds.add(relationshipId);
    }

    GraphSnapshot finish(
            @Nullable PositionKeys positionKeys, long skipped, Transaction transaction, Deletions deletions) {
        work.phase("indexing relationships", 0);
        Graph built = graph.build(nodes.size());
        work.reserve((long) Long.BYTES * relationshipIds.size(), "the relationships of the graph");
        long[] edgeToRelationship = relationshipIds.toLongArray();
        growth.release();
        NodePositions positions =
                positionKeys == null ? null : new NodePositions(nodes, positionKeys, transaction, work);
        return new GraphSnapshot(
                built,
                new EntityIds(nodes, edgeToRelationship, ElementIds.learnFrom(transaction)),
                positions,
                skipped,
                deletions);
    }
}
