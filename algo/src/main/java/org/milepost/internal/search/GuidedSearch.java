package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;

/**
 * Finds the path behind an oracle's distance by asking the oracle which way to go, so that the oracle need store no
 * parents. It is a weighted A* that heads for the least estimate, and gives up on a node once the oracle's guarantee
 * shows it to be a detour.
 *
 * <p>With an exact oracle it walks straight, and asks once about each neighbour of the path. A looser guarantee lets it
 * stray, and visit a node more than once. The oracle must be for this very graph; where it gives only lower bounds, use
 * {@link PotentialSearch}. An instance serves one thread.
 */
public final class GuidedSearch {
    public static final int BYTES_PER_NODE = 24 + NodeHeap.BYTES_PER_NODE;

    /** Oracles and this search add the same weights in different orders. */
    private static final double ROUNDING_ALLOWANCE = 1e-10;

    private final Graph graph;
    private final NodeHeap heap;
    private final double[] walked;
    private final double[] estimate;
    private final int[] parentEdge;
    private final IntArrayList touched = new IntArrayList();

    /** An oracle's promise: an estimate lies between the distance and {@code stretch} times it plus {@code additive}. */
    public record Guarantee(double stretch, double additive) {
        public static final Guarantee EXACT = new Guarantee(1, 0);

        double lowerBound(double estimate) {
            return Math.max(0, (estimate - additive) / stretch);
        }

        @Override
        public String toString() {
            if (equals(EXACT)) {
                return "exact";
            }
            return "at most " + (additive > 0 ? additive + " too long" : stretch + " times the distance");
        }
    }

    public GuidedSearch(Graph graph) {
        this.graph = graph;
        heap = new NodeHeap(graph.nodeCount());
        walked = new double[graph.nodeCount()];
        estimate = new double[graph.nodeCount()];
        parentEdge = new int[graph.nodeCount()];
        Arrays.fill(estimate, Double.NaN);
    }

    /** A simple path no longer than the oracle's estimate for the source, or null if that is infinite. */
    public @Nullable Route route(int source, int target, IntToDoubleFunction toTarget, Guarantee guarantee, Work work) {
        heap.clear();
        while (!touched.isEmpty()) {
            estimate[touched.popInt()] = Double.NaN;
        }
        touch(source, toTarget);
        if (estimate[source] == Double.POSITIVE_INFINITY) {
            return null;
        }
        double limit = estimate[source]
                + (graph.hasWholeWeights() && estimate[source] < 0x1p52 ? 0.5 : estimate[source] * ROUNDING_ALLOWANCE);
        // Overrating what is left breaks ties towards the target.
        double haste = guarantee.stretch() + 1e-6;
        walked[source] = 0;
        Adjacency arcs = graph.outgoing();
        for (int node = source; node != target; node = heap.poll()) {
            work.checkpoint();
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                int next = arcs.neighbor(arc);
                double length = walked[node] + graph.weight(arcs.edge(arc));
                if (length <= limit
                        && length < touch(next, toTarget)
                        && length + guarantee.lowerBound(estimate[next]) <= limit) {
                    walked[next] = length;
                    parentEdge[next] = arcs.edge(arc);
                    heap.offer(next, length + haste * estimate[next]);
                }
            }
            if (heap.isEmpty()) {
                throw new IllegalStateException(
                        "No path from " + source + " to " + target + " is as short as " + limit);
            }
        }
        IntArrayList edges = new IntArrayList();
        for (int node = target; node != source; node = graph.otherEnd(parentEdge[node], node)) {
            edges.add(parentEdge[node]);
        }
        return Route.along(graph, IntArrays.reverse(edges.toIntArray()));
    }

    /** Asks the oracle about a node the first time it is met. Returns the length walked to it so far. */
    private double touch(int node, IntToDoubleFunction toTarget) {
        if (Double.isNaN(estimate[node])) {
            touched.add(node);
            estimate[node] = toTarget.applyAsDouble(node);
            walked[node] = Double.POSITIVE_INFINITY;
        }
        return walked[node];
    }
}
