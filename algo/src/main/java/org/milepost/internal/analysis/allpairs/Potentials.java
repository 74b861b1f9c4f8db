package org.milepost.internal.analysis.allpairs;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.work.Work;

/**
 * Johnson's reweighting (1977): a potential, or height, for each node, whose differences lift every weight to zero or
 * more and change no shortest path. The heights come from a Bellman-Ford search that starts at every node at once, in
 * O(nm) time at worst and O(n) space.
 */
public final class Potentials {
    private static final int NONE = -1;

    /** With fractional weights, a cycle of weight zero could otherwise come out negative by rounding. */
    private static final double ROUNDING_ALLOWANCE = 1e-13;

    private Potentials() {}

    /**
     * Heights such that an edge's weight, plus the height of its source, is at least the height of its target.
     *
     * @throws CycleException if there are none
     */
    public static double[] of(GraphView graph, Work work) {
        work.phase("looking for negative cycles", 0);
        int nodeCount = graph.nodeCount();
        work.reserve(32L * nodeCount, "the potentials");
        double[] height = new double[nodeCount];
        int[] parentEdge = new int[nodeCount];
        boolean[] queued = new boolean[nodeCount];
        Arrays.fill(parentEdge, NONE);
        Arrays.fill(queued, true);
        IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
        IntStream.range(0, nodeCount).forEach(queue::enqueue);
        double allowance = graph.hasWholeWeights() ? 0 : ROUNDING_ALLOWANCE;
        for (long scans = 1; !queue.isEmpty(); scans++) {
            work.tick(scans);
            int node = queue.dequeueInt();
            queued[node] = false;
            Adjacency arcs = graph.arcsAt(node, Direction.OUTGOING);
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                int next = arcs.neighbor(arc);
                double weight = graph.weight(arcs.edge(arc));
                if (graph.isPresent(arcs.edge(arc))
                        && height[node] + weight < height[next] - allowance * (Math.abs(weight) - height[node])) {
                    height[next] = height[node] + weight;
                    parentEdge[next] = arcs.edge(arc);
                    if (!queued[next]) {
                        queued[next] = true;
                        queue.enqueue(next);
                    }
                }
            }
            if (scans % nodeCount == 0) {
                refuseCycleOf(parentEdge, graph, true);
            }
        }
        return height;
    }

    /** Throws if following the parent edges from some node leads back to it. */
    static void refuseCycleOf(int[] parentEdge, GraphView graph, boolean negative) {
        int[] walk = new int[parentEdge.length];
        for (int start = 0; start < parentEdge.length; start++) {
            int node = start;
            for (; walk[node] == 0 && parentEdge[node] != NONE; node = graph.otherEnd(parentEdge[node], node)) {
                walk[node] = start + 1;
            }
            if (walk[node] == start + 1) {
                IntArrayList cycle = new IntArrayList();
                int at = node;
                do {
                    cycle.add(parentEdge[at]);
                    at = graph.otherEnd(parentEdge[at], at);
                } while (at != node);
                throw new CycleException(IntArrays.reverse(cycle.toIntArray()), negative);
            }
        }
    }
}
