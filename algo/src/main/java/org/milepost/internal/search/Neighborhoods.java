package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/** One-to-many queries by Dijkstra's search. Thread-safe. */
final class Neighborhoods {

    private static final int BYTES_PER_NEIGHBOR = 40;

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
        return Objects.requireNonNull(
                nearestWithin(source, new IntOpenHashSet(candidates), k, direction, Long.MAX_VALUE, work));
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
