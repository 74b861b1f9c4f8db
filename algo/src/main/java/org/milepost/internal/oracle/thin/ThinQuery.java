package org.milepost.internal.oracle.thin;

import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * Joins the labels of two climbs. A shortest path stays inside the region of the highest separator that it meets, so
 * one of the slots that both labels share gives its length. An instance serves one thread.
 */
final class ThinQuery {
    final Climb fromSource;
    final Climb toTarget;
    private final ThinRegions regions;

    ThinQuery(Graph graph, ThinRegions regions, BoundaryTables tables) {
        this.regions = regions;
        fromSource = new Climb(graph, regions, tables, Direction.OUTGOING);
        toTarget = new Climb(graph, regions, tables, Direction.INCOMING);
    }

    /** Infinite if there is no path. */
    double distance(int source, int target, Work work) {
        double[] out = fromSource.label(source, work);
        double[] in = toTarget.label(target, work);
        double best = Double.POSITIVE_INFINITY;
        for (int slot = regions.sharedSlots(source, target) - 1; slot >= 0; slot--) {
            best = Math.min(best, out[slot] + in[slot]);
        }
        return best;
    }
}
