package org.milepost.internal.graph.separator;

import java.util.Arrays;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/** Where one side of a cut starts to grow. Hop counts from a few of these stand in for coordinates. */
final class Landmark {
    static final int BYTES_PER_NODE = 8;

    /** The share of the nodes that each side starts with. Smaller shares find slightly better cuts, more slowly. */
    private static final double SEED_SHARE = 0.1;

    final int[] hops;
    final int[] seeds;

    /** How many nodes lie behind the seeds and are left out of the graph. */
    final int outside;

    Landmark(int[] hops, int[] seeds, int outside) {
        this.hops = hops;
        this.seeds = seeds;
        this.outside = outside;
    }

    /** The surroundings of one node of a connected graph. */
    private static Landmark around(Skeleton graph, int origin, Work work) {
        BreadthFirst search = new BreadthFirst(graph);
        search.visit(origin, Integer.MAX_VALUE, work);
        int seedCount = Math.max(2, (int) (SEED_SHARE * graph.nodeCount()));
        return new Landmark(search.hops(), Arrays.copyOf(search.order(), seedCount), 0);
    }

    /** Landmarks that are each as far as possible from those before. */
    static Landmark[] spread(Skeleton graph, int count, Work work) {
        Landmark[] landmarks = new Landmark[count];
        int[] hopsToNearest = new int[graph.nodeCount()];
        Arrays.fill(hopsToNearest, Integer.MAX_VALUE);
        // Parts are numbered in breadth-first order, so the last node lies on the rim.
        int origin = graph.nodeCount() - 1;
        for (int i = 0; i < count; i++) {
            landmarks[i] = around(graph, origin, work);
            int farthest = -1;
            for (int node = 0; node < hopsToNearest.length; node++) {
                hopsToNearest[node] = Math.min(hopsToNearest[node], landmarks[i].hops[node]);
                if (hopsToNearest[node] > farthest) {
                    farthest = hopsToNearest[node];
                    origin = node;
                }
            }
        }
        return landmarks;
    }
}
