package org.milepost.internal.plugin.projection.graph;

import java.util.function.LongSupplier;

/** Collects edges between indexed nodes, each with a tag that tells the relationship behind it. */
abstract sealed class EdgeCollector permits HeapEdges, DiskEdges {
    /** Adds the edge for one of a relationship's weights, unless that closes it. */
    final void add(int start, int end, long tag, double weight, EdgeRule rule, boolean isReverseWeight, long[] sums) {
        boolean flips = rule.flips(isReverseWeight);
        if (weight < Double.POSITIVE_INFINITY) {
            addEdge(flips ? end : start, flips ? start : end, weight, rule.isUndirected(), tag, sums);
        }
    }

    abstract void addEdge(int source, int target, double weight, boolean undirected, long tag, long[] sums);

    /** Sets a number aside, where the edges are kept, for a reader that cannot index its nodes until the last row. */
    abstract void spool(long value);

    /** The numbers set aside, in order. Call once. */
    abstract LongSupplier replay();
}
