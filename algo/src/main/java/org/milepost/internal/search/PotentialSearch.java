package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;

/**
 * A* with an oracle's distances to the target as its potential (Strasser and Zeitz, 2021).
 *
 * <p>The potential must be consistent, as is the distance in a graph that has every edge of this one at no greater weight. Where
 * the two graphs agree the search walks straight, and it spreads only around what differs. Each node's potential is asked
 * for once. At worst it is Dijkstra's search, plus one question for each node. An instance serves one thread.
 */
final class PotentialSearch {
    static final int BYTES_PER_NODE = 29 + NodeHeap.BYTES_PER_NODE;
    private static final int NO_EDGE = -1;

    /** The oracle and this search add the same weights in different orders. */
    private static final double ROUNDING_ALLOWANCE = 1e-13;

    private final NodeHeap heap;
    private final double[] walked;
    private final double[] toGo;
    private final int[] parentEdge;
    private final boolean[] settled;
    private final IntArrayList touched = new IntArrayList();

    /** Nodes that tie with the least key. Taking the newest first heads for the target where many paths are equal. */
    private final IntArrayList tied = new IntArrayList();

    PotentialSearch(int capacity) {
        heap = new NodeHeap(capacity);
        walked = new double[capacity];
        toGo = new double[capacity];
        parentEdge = new int[capacity];
        settled = new boolean[capacity];
        Arrays.fill(toGo, Double.NaN);
    }

    @Nullable
    Route route(GraphView graph, int source, int target, IntToDoubleFunction potential, Work work) {
        reset();
        touch(source, potential);
        walked[source] = 0;
        parentEdge[source] = NO_EDGE;
        if (toGo[source] < Double.POSITIVE_INFINITY) {
            heap.offer(source, toGo[source]);
        }
        double allowance = graph.hasWholeWeights() ? 1 : 1 + ROUNDING_ALLOWANCE;
        double tieLimit = 0;
        while (!tied.isEmpty() || !heap.isEmpty()) {
            if (tied.isEmpty()) {
                tieLimit = heap.minKey() * allowance;
            }
            int node = tied.isEmpty() ? heap.poll() : tied.popInt();
            if (node == target) {
                return pathTo(graph, target);
            }
            if (!settled[node]) {
                work.checkpoint();
                expand(graph, node, tieLimit, potential);
            }
        }
        return null;
    }

    private void expand(GraphView graph, int node, double tieLimit, IntToDoubleFunction potential) {
        settled[node] = true;
        Adjacency arcs = graph.arcsAt(node, Direction.OUTGOING);
        for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
            int next = arcs.neighbor(arc);
            double length = walked[node] + graph.weight(arcs.edge(arc));
            if (length == Double.POSITIVE_INFINITY || length >= touch(next, potential) || settled[next]) {
                continue;
            }
            walked[next] = length;
            parentEdge[next] = arcs.edge(arc);
            if (length + toGo[next] <= tieLimit) {
                tied.add(next);
            } else if (toGo[next] < Double.POSITIVE_INFINITY) {
                heap.offer(next, length + toGo[next]);
            }
        }
    }

    /** Returns the length walked to the node so far. */
    private double touch(int node, IntToDoubleFunction potential) {
        if (Double.isNaN(toGo[node])) {
            touched.add(node);
            toGo[node] = potential.applyAsDouble(node);
            walked[node] = Double.POSITIVE_INFINITY;
            settled[node] = false;
        }
        return walked[node];
    }

    private Route pathTo(GraphView graph, int target) {
        IntArrayList edges = new IntArrayList();
        for (int node = target; parentEdge[node] != NO_EDGE; node = graph.otherEnd(parentEdge[node], node)) {
            edges.add(parentEdge[node]);
        }
        return new Route(walked[target], IntArrays.reverse(edges.toIntArray()));
    }

    private void reset() {
        heap.clear();
        tied.clear();
        while (!touched.isEmpty()) {
            toGo[touched.popInt()] = Double.NaN;
        }
    }
}
