package org.milepost.internal.plugin.projection.graph;

import java.util.function.LongSupplier;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.plugin.catalog.Content;

/** Collects edges between indexed nodes, each with a tag that tells the relationship behind it. */
abstract class EdgeCollector {
    final void add(int start, int end, long tag, double weight, EdgeRule.Orientation orientation) {
        boolean reverse = orientation == EdgeRule.Orientation.REVERSE;
        addEdge(
                reverse ? end : start,
                reverse ? start : end,
                weight,
                orientation == EdgeRule.Orientation.UNDIRECTED,
                tag);
    }

    abstract void addEdge(int source, int target, double weight, boolean undirected, long tag);

    /** Sets a number aside, where the edges are kept, for a reader that cannot index its nodes until the last row. */
    abstract void spool(long value);

    /** The numbers set aside, in order. Call once. */
    abstract LongSupplier replay();

    abstract Content finish(Elements nodes, Reading reading, Upkeep upkeep);
}
