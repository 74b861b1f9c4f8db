package org.milepost.internal.analysis.traversal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Work;

/**
 * Finds the greatest finite distance with few searches (after Takes and Kosters, 2011). Weights must not be negative.
 *
 * <p>It bounds eccentricities as {@link Eccentricities} does, but sees the graph only through searches, so that may lie
 * on disk. A node's strong component is what it both reaches and is reached from.
 *
 * <p>O(n) space. The worst case is two searches from every node, or one if the graph is symmetric.
 */
public final class WeightedDiameter {
    private static final int BYTES_PER_NODE = 32;

    private final Sweeps sweeps;
    private final boolean symmetric;
    private final double[] atMost;
    private final double[] atLeast;
    private final double[] fromPivot;
    private final IntArrayList reached = new IntArrayList();
    private Ends widest = new Ends(0, 0, 0);

    /** The pair that is farthest apart; the lowest source, then the lowest target. */
    public record Ends(double distance, int source, int target) {}

    /** Searches a graph to the end. */
    public interface Sweeps {
        /** Visits each node that the start reaches, or with {@code INCOMING} is reached from, itself included. */
        void sweep(int start, Direction direction, Visitor visitor);
    }

    /** Is told of each node once, in any order. */
    public interface Visitor {
        void visit(int node, double distance);
    }

    private WeightedDiameter(int nodeCount, boolean symmetric, Sweeps sweeps) {
        this.sweeps = sweeps;
        this.symmetric = symmetric;
        atMost = new double[nodeCount];
        atLeast = new double[nodeCount];
        fromPivot = new double[nodeCount];
        Arrays.fill(atMost, Double.POSITIVE_INFINITY);
        Arrays.fill(fromPivot, Double.POSITIVE_INFINITY);
    }

    /** The graph must have a node. */
    public static Ends of(Graph graph, Work work) {
        work.reserve((long) Dijkstra.BYTES_PER_NODE * graph.nodeCount(), "the search");
        Dijkstra search = new Dijkstra(graph);
        Sweeps sweeps = (start, direction, visitor) -> {
            search.start(start, direction);
            while (search.hasNext()) {
                int node = search.next(work);
                visitor.visit(node, search.distance(node));
            }
        };
        return of(graph.nodeCount(), false, sweeps, work);
    }

    /** With {@code symmetric}, it asks for no {@code INCOMING} sweep. */
    public static Ends of(int nodeCount, boolean symmetric, Sweeps sweeps, Work work) {
        work.reserve((long) BYTES_PER_NODE * nodeCount, "the diameter");
        return new WeightedDiameter(nodeCount, symmetric, sweeps).widest(work);
    }

    private Ends widest(Work work) {
        work.phase("bounding eccentricities", atMost.length);
        IntArrayList open = new IntArrayList();
        for (int first = 0; first < atMost.length; first++) {
            work.step(first);
            if (atMost[first] < Double.POSITIVE_INFINITY) {
                continue;
            }
            searchFrom(first);
            open.addAll(reached);
            open.removeIf(node -> atMost[node] == Double.POSITIVE_INFINITY || !isOpen(node));
            // Nodes on the rim raise the best so far, and central ones lower the others' bounds, so they take turns.
            for (boolean rim = true; !open.isEmpty(); rim = !rim) {
                work.checkpoint();
                searchFrom(open.intStream()
                        .reduce(rim ? this::fartherOut : this::fartherIn)
                        .orElseThrow());
                open.removeIf(node -> !isOpen(node));
            }
        }
        return widest;
    }

    /** Whether it might be the source of a wider pair. A node that was searched from is not. */
    private boolean isOpen(int node) {
        return atMost[node] > widest.distance || (atMost[node] == widest.distance && node < widest.source);
    }

    private int fartherOut(int a, int b) {
        return atMost[b] > atMost[a] ? b : a;
    }

    private int fartherIn(int a, int b) {
        return atLeast[b] < atLeast[a] ? b : a;
    }

    private void searchFrom(int pivot) {
        reached.forEach(node -> fromPivot[node] = Double.POSITIVE_INFINITY);
        reached.clear();
        sweeps.sweep(pivot, Direction.OUTGOING, (node, distance) -> {
            reached.add(node);
            fromPivot[node] = distance;
        });
        int farthest = reached.intStream()
                .reduce((a, b) -> fromPivot[b] > fromPivot[a] || (fromPivot[b] == fromPivot[a] && b < a) ? b : a)
                .orElseThrow();
        double reach = fromPivot[farthest];
        if (reach > widest.distance || (reach == widest.distance && pivot < widest.source)) {
            widest = new Ends(reach, pivot, farthest);
        }
        Visitor bound = (node, toPivot) -> {
            if (fromPivot[node] < Double.POSITIVE_INFINITY) {
                atMost[node] = Math.min(atMost[node], toPivot + reach);
                atLeast[node] = Math.max(atLeast[node], Math.max(toPivot, reach - fromPivot[node]));
            }
        };
        if (symmetric || reached.size() == 1) {
            reached.forEach(node -> bound.visit(node, fromPivot[node]));
        } else {
            sweeps.sweep(pivot, Direction.INCOMING, bound);
        }
    }
}
