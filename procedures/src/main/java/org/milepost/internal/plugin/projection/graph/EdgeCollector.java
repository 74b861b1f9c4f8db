package org.milepost.internal.plugin.projection.graph;

import java.util.function.LongSupplier;
import org.neo4j.graphdb.Transaction;

/** Collects edges between indexed nodes, and remembers the relationship behind each. */
abstract class EdgeCollector {
    final void add(int start, int end, long relationshipId, double weight, EdgeRule.Orientation orientation) {
        boolean reverse = orientation == EdgeRule.Orientation.REVERSE;
        addEdge(
                reverse ? end : start,
                reverse ? start : end,
                weight,
                orientation == EdgeRule.Orientation.UNDIRECTED,
                relationshipId);
    }

    abstract void addEdge(int source, int target, double weight, boolean undirected, long relationshipId);

    /** Sets a number aside, where the edges are kept, for a reader that cannot index its nodes until the last row. */
    abstract void spool(long value);

    /** The numbers set aside, in order. Call once. */
    abstract LongSupplier replay();

    abstract ProjectedGraph finish(Reading reading, Transaction transaction);
}
