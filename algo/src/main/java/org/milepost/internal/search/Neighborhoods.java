package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/** One-to-many queries by Dijkstra's search. Thread-safe. */
final class Neighborhoods {
    private static final int FIRST_BATCH = 1 << 12;
    private static final int BATCH_GROWTH = 8;
    private static final int BYTES_PER_NEIGHBOR = 40;

    /** Fractional sums depend on their order, and a distance from an oracle must count as within itself. */
    private static final double ROUNDING_ALLOWANCE = 1e-12;

    private final GraphView graph;
    private final ScratchPool<Dijkstra> searches;

    Neighborhoods(GraphView graph, ScratchPool<Dijkstra> searches) {
        this.graph = graph;
        this.searches = searches;
    }

    /** The distance to each target, infinite if unreachable. The search stops at the last one. */
    double[] distances(int source, int[] targets, Direction direction, Work work) {
        return searches.with(work, search -> {
            search.use(graph);
            search.start(source, direction);
            double[] distances = new double[targets.length];
            for (int i = 0; i < targets.length; i++) {
                distances[i] = search.settle(targets[i], work);
            }
            return distances;
        });
    }

    /** The {@code k} nearest reachable candidates. */
    List<Neighbor> nearest(int source, int[] candidates, int k, Direction direction, Work work) {
        IntOpenHashSet wanted = new IntOpenHashSet(candidates);
        int count = Math.min(k, wanted.size());
        List<Neighbor> found = settle(source, direction, wanted::contains, count, Double.MAX_VALUE, work);
        return found.subList(0, Math.min(count, found.size()));
    }

    /**
     * Every node within {@code maxDistance}, the source included, nearest first. The stream searches in growing batches,
     * each from the start, so that stopping early saves the work and an abandoned stream holds no search state.
     */
    Stream<Neighbor> within(int source, double maxDistance, Direction direction, Work work) {
        double radius = graph.hasWholeWeights() ? maxDistance : maxDistance * (1 + ROUNDING_ALLOWANCE);
        Iterator<Neighbor> neighbors = new Iterator<>() {
            private List<Neighbor> found = List.of();
            private long requested;
            private int delivered;

            @Override
            public boolean hasNext() {
                if (delivered == found.size() && delivered >= requested) {
                    requested = Math.max(FIRST_BATCH, (long) BATCH_GROWTH * delivered);
                    found = settle(source, direction, node -> true, requested, radius, work);
                }
                return delivered < found.size();
            }

            @Override
            public Neighbor next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return found.get(delivered++);
            }
        };
        return Streams.of(neighbors);
    }

    /** The first {@code count} wanted nodes within {@code radius}, and all that tie with the last of them. */
    private List<Neighbor> settle(
            int source, Direction direction, IntPredicate wanted, long count, double radius, Work work) {
        Growth growth = new Growth(work, BYTES_PER_NEIGHBOR / 2, "the nodes found");
        return searches.with(work, search -> {
            List<Neighbor> found = new ArrayList<>();
            search.use(graph);
            search.start(source, direction);
            double limit = count == 0 ? -1 : radius;
            while (search.hasNext() && search.nextDistance() <= limit) {
                int node = search.next(work);
                if (wanted.test(node)) {
                    growth.ensure(found.size() + 1L);
                    found.add(new Neighbor(node, search.distance(node)));
                    if (found.size() == count) {
                        limit = search.distance(node);
                    }
                }
            }
            found.sort(Neighbor.nearestFirst(graph));
            return found;
        });
    }

    /** The {@code k} nearest reachable candidates; null if finding them settles more than {@code maxSettled} nodes. */
    @Nullable
    List<Neighbor> nearestWithin(
            int source, IntSet candidates, int k, Direction direction, long maxSettled, Work work) {
        int count = Math.min(k, candidates.size());
        Growth growth = new Growth(work, BYTES_PER_NEIGHBOR / 2, "the nodes found");
        List<Neighbor> found = new ArrayList<>();
        boolean finished = searches.with(work, search -> {
            search.use(graph);
            search.start(source, direction);
            double limit = count == 0 ? -1 : Double.MAX_VALUE;
            for (long settled = 0; search.hasNext() && search.nextDistance() <= limit; settled++) {
                if (settled >= maxSettled) {
                    return false;
                }
                int node = search.next(work);
                if (candidates.contains(node)) {
                    growth.ensure(found.size() + 1L);
                    found.add(new Neighbor(node, search.distance(node)));
                    limit = found.size() == count ? search.distance(node) : limit;
                }
            }
            return true;
        });
        growth.release();
        found.sort(Neighbor.nearestFirst(graph));
        return finished ? found.subList(0, Math.min(count, found.size())) : null;
    }
}
