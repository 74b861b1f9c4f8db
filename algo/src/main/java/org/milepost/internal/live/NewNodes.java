package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.Work;

/**
 * Extends an oracle to the nodes that are newer than its index. A small search leads from such a node to the indexed
 * nodes around it, and the oracle does the rest. A question about two indexed nodes costs one comparison more.
 */
final class NewNodes implements Distances {
    private final Distances indexed;
    private final int indexedCount;
    private final GraphView graph;

    /** The oracle must know of the ways between indexed nodes that lead through new ones. */
    NewNodes(Distances indexed, int indexedCount, GraphView graph) {
        this.indexed = indexed;
        this.indexedCount = indexedCount;
        this.graph = graph;
    }

    /** The shortest ways that continue this one through new nodes only, to each node that they reach, itself included. */
    static List<Way> explore(Way start, Direction direction, GraphView graph, int indexedCount) {
        List<Way> found = new ArrayList<>();
        IntSet settled = new IntOpenHashSet();
        PriorityQueue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::length));
        for (Way way = start; way != null; way = open.poll()) {
            int node = way.node();
            if (!settled.add(node)) {
                continue;
            }
            found.add(way);
            Adjacency arcs = graph.arcsAt(node, direction);
            for (int arc = arcs.begin(node); node >= indexedCount && arc < arcs.end(node); arc++) {
                if (graph.isPresent(arcs.edge(arc))) {
                    open.add(way.then(graph, arcs.edge(arc)));
                }
            }
        }
        return found;
    }

    /** The best way out of the source's surroundings and into the target's. The two meet, or the oracle joins them. */
    private record Passage(Way out, Way in, double length) {}

    private @Nullable Passage bestPassage(int source, int target, Work work) {
        Passage best = null;
        double least = Double.POSITIVE_INFINITY;
        List<Way> waysIn = explore(Way.at(target), Direction.INCOMING, graph, indexedCount);
        for (Way out : explore(Way.at(source), Direction.OUTGOING, graph, indexedCount)) {
            work.checkpoint();
            for (Way in : waysIn) {
                double length = out.length() + in.length();
                if (length < least && out.node() != in.node()) {
                    length += areIndexed(out.node(), in.node())
                            ? indexed.distance(out.node(), in.node(), work)
                            : Double.POSITIVE_INFINITY;
                }
                if (length < least) {
                    least = length;
                    best = new Passage(out, in, length);
                }
            }
        }
        return best;
    }

    private boolean areIndexed(int a, int b) {
        return a < indexedCount && b < indexedCount;
    }

    @Override
    public GraphView graph() {
        return graph;
    }

    @Override
    public double distance(int source, int target, Work work) {
        if (areIndexed(source, target)) {
            return indexed.distance(source, target, work);
        }
        Passage best = bestPassage(source, target, work);
        return best == null ? Double.POSITIVE_INFINITY : best.length;
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        if (areIndexed(source, target)) {
            return indexed.route(source, target, work);
        }
        Passage best = bestPassage(source, target, work);
        if (best == null) {
            return null;
        }
        IntArrayList edges = new IntArrayList();
        best.out.appendForwards(edges);
        if (best.out.node() != best.in.node()) {
            edges.addElements(
                    edges.size(),
                    Objects.requireNonNull(indexed.route(best.out.node(), best.in.node(), work))
                            .edges());
        }
        best.in.appendBackwards(edges);
        return new Route(best.length, Route.withoutCycles(graph, source, edges));
    }

    @Override
    public IntFunction<double[]> oneToMany(int[] others, Direction direction, Work work) {
        IntFunction<double[]> ofIndexed = indexed.oneToMany(
                Arrays.stream(others).filter(node -> node < indexedCount).toArray(), direction, work);
        return source -> {
            double[] known = source < indexedCount ? ofIndexed.apply(source) : new double[0];
            double[] distances = new double[others.length];
            for (int i = 0, next = 0; i < others.length; i++) {
                work.tick(i);
                if (areIndexed(source, others[i])) {
                    distances[i] = known[next++];
                } else {
                    distances[i] = direction == Direction.OUTGOING
                            ? distance(source, others[i], work)
                            : distance(others[i], source, work);
                }
            }
            return distances;
        };
    }

    @Override
    public long stepsForOneToMany(int otherCount) {
        return indexed.stepsForOneToMany(otherCount);
    }

    @Override
    public IntToDoubleFunction lowerBoundsTo(int target, Work work) {
        IntToDoubleFunction ofIndexed = boundsOfIndexed(target, work);
        return node -> {
            if (node < indexedCount) {
                return ofIndexed.applyAsDouble(node);
            }
            double best = Double.POSITIVE_INFINITY;
            for (Way out : explore(Way.at(node), Direction.OUTGOING, graph, indexedCount)) {
                if (out.node() == target) {
                    best = Math.min(best, out.length());
                } else if (out.node() < indexedCount) {
                    best = Math.min(best, out.length() + ofIndexed.applyAsDouble(out.node()));
                }
            }
            return best;
        };
    }

    /** A new target is reached through one of the indexed nodes around it. */
    private IntToDoubleFunction boundsOfIndexed(int target, Work work) {
        List<Way> waysIn = explore(Way.at(target), Direction.INCOMING, graph, indexedCount).stream()
                .filter(way -> way.node() < indexedCount)
                .toList();
        List<IntToDoubleFunction> toEntrances = waysIn.stream()
                .map(way -> indexed.lowerBoundsTo(way.node(), work))
                .toList();
        return node -> {
            double best = Double.POSITIVE_INFINITY;
            for (int i = 0; i < waysIn.size() && waysIn.get(i).length() < best; i++) {
                best = Math.min(
                        best,
                        toEntrances.get(i).applyAsDouble(node) + waysIn.get(i).length());
            }
            return best;
        };
    }

    @Override
    public int[] separatorsAround(int source, int target, Work work) {
        return areIndexed(source, target) ? indexed.separatorsAround(source, target, work) : new int[0];
    }

    @Override
    public @Nullable IntFunction<SummedRow> summedRows(int[] targets, IntToDoubleFunction edgeValue, Work work) {
        IntFunction<SummedRow> ofIndexed = indexed.summedRows(
                Arrays.stream(targets).filter(node -> node < indexedCount).toArray(), edgeValue, work);
        if (ofIndexed == null) {
            return null;
        }
        return source -> {
            SummedRow known = source < indexedCount ? ofIndexed.apply(source) : SummedRow.unreachable(0);
            SummedRow row = SummedRow.unreachable(targets.length);
            for (int i = 0, next = 0; i < targets.length; i++) {
                if (areIndexed(source, targets[i])) {
                    row.distances()[i] = known.distances()[next];
                    row.sums()[i] = known.sums()[next++];
                } else {
                    row.set(i, route(source, targets[i], work), edgeValue);
                }
            }
            return row;
        };
    }
}
