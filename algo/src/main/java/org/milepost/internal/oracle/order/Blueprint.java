package org.milepost.internal.oracle.order;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Bytes;

/**
 * The part of an oracle that is costly to compute and does not depend on weights: an elimination order, perhaps with
 * its shortcuts, and the fingerprint of the topology that it was made for.
 */
public final class Blueprint {
    private final long topology;
    private final int[] order;
    private final @Nullable Shortcuts shortcuts;

    private Blueprint(long topology, int[] order, @Nullable Shortcuts shortcuts) {
        this.topology = topology;
        this.order = order;
        this.shortcuts = shortcuts;
    }

    /** {@code order} must list each number below its length once. Any such order gives exact answers. */
    public static Blueprint ofOrder(long topology, int[] order) {
        return new Blueprint(topology, order, null);
    }

    /** Keeps the shortcuts too, which spares the next build from finding them again. */
    public static Blueprint ofShortcuts(Graph graph, Shortcuts shortcuts) {
        return new Blueprint(graph.topologyFingerprint(), new int[0], shortcuts);
    }

    public long sizeInBytes() {
        return shortcuts == null ? Bytes.of(order) : shortcuts.sizeInBytes();
    }

    /** The {@link Graph#topologyFingerprint} of the graph. */
    public long topology() {
        return topology;
    }

    /** The nodes in the order of their elimination. */
    public int[] order() {
        return shortcuts == null ? order : shortcuts.tree().order();
    }

    /** Whether it was made for a graph of this topology. */
    public boolean fits(Graph graph) {
        int nodeCount = shortcuts == null ? order.length : shortcuts.tree().nodeCount();
        return topology == graph.topologyFingerprint() && nodeCount == graph.nodeCount();
    }

    public @Nullable Shortcuts shortcuts() {
        return shortcuts;
    }
}
