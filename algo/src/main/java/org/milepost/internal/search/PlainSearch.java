package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Answers every question by a search, with no index. This is what answers when a query names a graph, and while an
 * oracle is rebuilt. Thread-safe.
 */
public class PlainSearch implements Distances {
    private final GraphView graph;
    private final Scratch scratch;
    private final Neighborhoods neighborhoods;

    /** Later states of a graph share this, so that a change does not cost the next query its working space. */
    private record Scratch(
            int capacity,
            ScratchPool<BidirectionalSearch> pairs,
            ScratchPool<Dijkstra> sweeps,
            ScratchPool<ReachabilitySearch> hops,
            ScratchPool<PotentialSearch> directed) {
        static Scratch of(GraphView graph, int capacity) {
            return new Scratch(
                    capacity,
                    new ScratchPool<>(
                            (long) BidirectionalSearch.BYTES_PER_NODE * capacity,
                            () -> new BidirectionalSearch(graph, capacity)),
                    new ScratchPool<>((long) Dijkstra.BYTES_PER_NODE * capacity, () -> new Dijkstra(graph, capacity)),
                    ReachabilitySearch.pool(graph, capacity),
                    new ScratchPool<>(
                            (long) PotentialSearch.BYTES_PER_NODE * capacity, () -> new PotentialSearch(capacity)));
        }
    }

    public PlainSearch(GraphView graph) {
        this(graph, Scratch.of(graph, withHeadroom(graph)));
    }

    private PlainSearch(GraphView graph, Scratch scratch) {
        this.graph = graph;
        this.scratch = scratch;
        neighborhoods = new Neighborhoods(graph, scratch.sweeps);
    }

    private static int withHeadroom(GraphView graph) {
        return (int) Math.min(Growth.MAX_ARRAY_LENGTH, graph.nodeCount() + graph.nodeCount() / 64 + 16L);
    }

    /** The same searches on a later state of the graph. */
    public final PlainSearch on(GraphView later) {
        return later.nodeCount() <= scratch.capacity ? new PlainSearch(later, scratch) : new PlainSearch(later);
    }

    @Override
    public GraphView graph() {
        return graph;
    }

    @Override
    public double distance(int source, int target, Work work) {
        return scratch.pairs.with(work, search -> search.distance(graph, source, target, work));
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        return scratch.pairs.with(work, search -> search.route(graph, source, target, work));
    }

    @Override
    public final boolean reachable(int source, int target, Work work) {
        return byHops(work, search -> search.reachable(source, target, work));
    }

    /** Answers whose routes are not shortest ones, and which allow negative weights. */
    public final Reachability ignoringWeights() {
        return new Reachability() {
            @Override
            public boolean reachable(int source, int target, Work work) {
                return PlainSearch.this.reachable(source, target, work);
            }

            @Override
            public @Nullable Route route(int source, int target, Work work) {
                return byHops(work, search -> search.route(source, target, work));
            }
        };
    }

    /** Lends a breadth-first search of this graph, which may enter any node until the caller says otherwise. */
    public final <T extends @Nullable Object> T byHops(Work work, Function<ReachabilitySearch, T> query) {
        return scratch.hops.with(
                work,
                search -> query.apply(search.on(graph, ReachabilitySearch.ANYWHERE, ReachabilitySearch.ANYWHERE)));
    }

    /** Lends a Dijkstra search of this graph, which the caller must start. */
    public final <T extends @Nullable Object> T bySweep(Work work, Function<Dijkstra, T> query) {
        return scratch.sweeps.with(work, search -> {
            search.use(graph);
            return query.apply(search);
        });
    }

    /** A shortest route, by A* under a potential that meets the terms of {@link PotentialSearch}. */
    public final @Nullable Route route(int source, int target, IntToDoubleFunction potential, Work work) {
        return scratch.directed.with(work, search -> search.route(graph, source, target, potential, work));
    }

    @Override
    public final IntFunction<double[]> oneToMany(int[] others, Direction direction, Work work) {
        return source -> neighborhoods.distances(source, others, direction, work);
    }

    @Override
    public final List<Neighbor> nearest(int source, int[] candidates, int k, Direction direction, Work work) {
        return neighborhoods.nearest(source, candidates, k, direction, work);
    }

    /** As {@link #nearest}, but null if that takes more than {@code maxSettled} nodes. */
    public final @Nullable List<Neighbor> nearestWithin(
            int source, IntSet candidates, int k, Direction direction, long maxSettled, Work work) {
        return neighborhoods.nearestWithin(source, candidates, k, direction, maxSettled, work);
    }
}
