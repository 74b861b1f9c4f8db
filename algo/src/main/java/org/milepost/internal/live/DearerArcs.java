package org.milepost.internal.live;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.Work;

/**
 * Exact distances from an oracle that holds a few arcs at too small a weight, or holds arcs that are gone.
 *
 * <p>Its distances are lower bounds. One is exact unless such an arc lies on a path of that length, which two questions
 * for each arc tell. Then A* searches the real graph, with the lower bounds as its potential.
 *
 * <p>With k such arcs, a query asks the oracle at most 2k + 1 times before any search, so this serves for some dozens
 * of them. Immutable.
 */
final class DearerArcs implements Distances {
    static final int MAX_ARCS = 128;

    /** Sums of the same weights may differ in their last bits. */
    private static final double ROUNDING_ALLOWANCE = 1 + 1e-12;

    private final Distances lower;
    private final PlainSearch search;
    private final List<Arc> arcs;

    /** With the weight that the oracle believes in. */
    record Arc(int tail, int head, double weight) {}

    DearerArcs(Distances lower, List<Arc> arcs, PlainSearch search) {
        this.lower = lower;
        this.arcs = arcs;
        this.search = search;
    }

    @Override
    public GraphView graph() {
        return search.graph();
    }

    private boolean isSuspect(int source, int target, double bound, Work work) {
        double limit = bound * ROUNDING_ALLOWANCE;
        for (int i = 0; i < arcs.size() && bound < Double.POSITIVE_INFINITY; i++) {
            Arc arc = arcs.get(i);
            double past = lower.distance(source, arc.tail, work) + arc.weight;
            if (past <= limit && past + lower.distance(arc.head, target, work) <= limit) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Route searchRoute(int source, int target, Work work) {
        // Where the target is cut off, A* would flood the graph, and a search from both ends usually stops at once.
        return search.reachable(source, target, work)
                ? search.route(source, target, node -> lower.distance(node, target, work), work)
                : null;
    }

    @Override
    public double distance(int source, int target, Work work) {
        double bound = lower.distance(source, target, work);
        if (!isSuspect(source, target, bound, work)) {
            return bound;
        }
        Route route = searchRoute(source, target, work);
        return route == null ? Double.POSITIVE_INFINITY : route.distance();
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        return isSuspect(source, target, lower.distance(source, target, work), work)
                ? searchRoute(source, target, work)
                : lower.route(source, target, work);
    }

    /** One search from a source settles all its suspect cells, where A* would take one for each. */
    @Override
    public IntFunction<double[]> oneToMany(int[] others, Direction direction, Work work) {
        boolean outgoing = direction == Direction.OUTGOING;
        work.reserve((long) Double.BYTES * others.length * arcs.size(), "the targets of the query");
        IntFunction<double[]> bounds = lower.oneToMany(others, direction, work);
        IntFunction<double[]> toNearEnds = lower.oneToMany(
                arcs.stream().mapToInt(arc -> outgoing ? arc.tail : arc.head).toArray(), direction, work);
        double[][] onward = arcs.stream()
                .map(arc -> bounds.apply(outgoing ? arc.head : arc.tail))
                .toArray(double[][]::new);
        return source -> {
            double[] distances = bounds.apply(source);
            double[] toNearEnd = toNearEnds.apply(source);
            int[] suspects = IntStream.range(0, others.length)
                    .filter(i -> distances[i] < Double.POSITIVE_INFINITY
                            && IntStream.range(0, onward.length)
                                    .anyMatch(arc -> toNearEnd[arc] + arcs.get(arc).weight + onward[arc][i]
                                            <= distances[i] * ROUNDING_ALLOWANCE))
                    .toArray();
            double[] searched = search.oneToMany(
                            Arrays.stream(suspects).map(i -> others[i]).toArray(), direction, work)
                    .apply(source);
            for (int i = 0; i < suspects.length; i++) {
                distances[suspects[i]] = searched[i];
            }
            return distances;
        };
    }

    @Override
    public long stepsForOneToMany(int otherCount) {
        return (1 + arcs.size()) * lower.stepsForOneToMany(otherCount);
    }

    @Override
    public IntToDoubleFunction lowerBoundsTo(int target, Work work) {
        return lower.lowerBoundsTo(target, work);
    }

    @Override
    public int[] separatorsAround(int source, int target, Work work) {
        return lower.separatorsAround(source, target, work);
    }
}
