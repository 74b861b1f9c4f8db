package org.milepost.internal.separator;

import java.util.Arrays;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/** A breadth-first search from one node of a connected graph. Hop counts from a few of these stand in for coordinates. */
final class Landmark {
    static final int BYTES_PER_NODE = 8;

    final int[] hops;
    final int[] nearestFirst;

    private Landmark(Skeleton graph, int origin, Work work) {
        hops = new int[graph.nodeCount()];
        nearestFirst = new int[graph.nodeCount()];
        Arrays.fill(hops, -1);
        hops[origin] = 0;
        nearestFirst[0] = origin;
        for (int head = 0, tail = 1; head < tail; head++) {
            work.tick(head);
            int node = nearestFirst[head];
            for (int arc = graph.begin(node), end = graph.end(node); arc < end; arc++) {
                int neighbor = graph.neighbor(arc);
                if (hops[neighbor] < 0) {
                    hops[neighbor] = hops[node] + 1;
                    nearestFirst[tail++] = neighbor;
                }
            }
        }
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
