package org.milepost.internal.analysis.allpairs;

import java.util.Arrays;

/** Each node's best candidate so far for the next entry of its list, in one phase of {@link Phased}. */
final class Offers {
    final double[] distance;
    final int[] target;
    /** The kept arc that the offer came through, or {@link KeptArcs#END} if it is the direct edge. */
    final int[] keptArc;
    /** The node's lightest undecided edge. */
    final int[] directEdge;

    Offers(int nodeCount) {
        distance = new double[nodeCount];
        target = new int[nodeCount];
        keptArc = new int[nodeCount];
        directEdge = new int[nodeCount];
    }

    void clear() {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(keptArc, KeptArcs.END);
    }

    boolean exists(int node) {
        return distance[node] < Double.POSITIVE_INFINITY;
    }

    /** Takes a candidate that comes through a kept arc, if it is strictly better. */
    boolean improve(int node, double length, int newTarget, int arc) {
        boolean better = length < distance[node];
        if (better) {
            distance[node] = length;
            target[node] = newTarget;
            keptArc[node] = arc;
        }
        return better;
    }
}
