package org.milepost.internal.graph.separator;

import java.util.Arrays;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/** A breadth-first search from one node of a connected graph. Hop counts from a few of these stand in for coordinates. */
final class Landmark {
    static final int BYTES_PER_NODE = 8;

    final int[] hops;
    final int[] nearestFirst;

    private Landmark(Skeleton graph, int origin, Work work) {
        BreadthFirst search = new BreadthFirst(graph);
        search.visit(origin, Integer.MAX_VALUE, work);
        hops = new int[graph.nodeCount()];
        Arrays.setAll(hops, search::hops);
        nearestFirst = search.order();
    }

    /** Landmarks that are each as far as possible from those before. */
    static Landmark[] spread(Skeleton graph, int count, Work work) {
        Landmark[] landmarks = new Landmark[count];
        int[] hopsToNearest = new int[graph.nodeCount()];
        Arrays.fill(hopsToNearest, Integer.MAX_VALUE);
        // Parts are numbered in breadth-first order, so the last node lies on the rim.
        int origin = graph.nodeCount() - 1;
        for (int i = 0; i < count; i++) {
            landmarks[i] = new Landmark(graph, origin, work);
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
