package org.milepost.internal.graph.separator;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/** Single separators, for callers that want no order of the nodes. The caller reserves the memory. */
public final class Cuts {
    /** The most that {@link #balanced} takes, for each node and each edge. */
    public static final int BALANCED_BYTES_PER_NODE = 140;

    public static final int BALANCED_BYTES_PER_EDGE = 24;

    /** What {@link #between} takes. */
    public static final int BETWEEN_BYTES_PER_NODE = FlowCutter.BYTES_PER_NODE;

    private Cuts() {}

    /** A small separator of a connected graph, or null if none of at most {@code maxSize} nodes is found. */
    public static int @Nullable [] balanced(Skeleton graph, int maxSize, Work work) {
        return Separators.find(graph, graph.nodeCount(), maxSize, false, work);
    }

    /** The fewest nodes that meet every path from a source to a sink. They may be sources and sinks themselves. */
    public static int[] between(Skeleton graph, int[] sources, int[] sinks, Work work) {
        FlowSide source = new FlowSide(graph, work);
        FlowSide sink = new FlowSide(graph, work);
        source.reset(new Landmark(new int[0], sources, 0));
        sink.reset(new Landmark(new int[0], sinks, 0));
        while (source.searchAndPush(sink) > 0) {
            work.checkpoint();
        }
        return source.claimReached().toIntArray();
    }
}
