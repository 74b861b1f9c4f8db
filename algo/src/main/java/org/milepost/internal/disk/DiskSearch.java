package org.milepost.internal.disk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalQueue;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.PairDistances;
import org.milepost.internal.work.Work;

/**
 * Questions about one pair of a graph on disk, by Dijkstra's search (1959) with an {@link ExternalQueue}.
 *
 * <p>That queue cannot lower a key, so a node is queued once for each arc into it, and only its first turn counts.
 * Telling which is first takes 8 bytes a node in memory, so the search is semi-external.
 *
 * <p>It seeks once for each node settled: O(n + sort(m)) transfers with the queue's. A route costs up to one more
 * seek for each of its edges. Nothing is kept between questions, so it is no way to answer many.
 */
public record DiskSearch(DiskGraph graph) implements PairDistances {
    private static final long UNSETTLED = 0;
    private static final long SOURCE = -1;

    @Override
    public boolean reachable(int source, int target, Work caller) {
        try (Work work = caller.child(() -> {})) {
            return new DiskTraversals(graph, DiskTraversals.BfsMethod.SEMI_EXTERNAL)
                    .breadthFirst(source, work)
                    .anyMatch(visit -> visit.node() == target);
        }
    }

    @Override
    public double distance(int source, int target, Work caller) {
        try (Work work = caller.child(() -> {})) {
            BlockStore store = graph.open(work);
            return search(source, target, noneSettled(work), graph.arcs.read(store), new ExternalQueue(store));
        }
    }

    @Override
    public @Nullable Route route(int source, int target, Work caller) {
        try (Work work = caller.child(() -> {})) {
            BlockStore store = graph.open(work);
            long[] settledBy = noneSettled(work);
            Run.Reader arcs = graph.arcs.read(store);
            double distance = search(source, target, settledBy, arcs, new ExternalQueue(store));
            if (distance == Double.POSITIVE_INFINITY) {
                return null;
            }
            IntArrayList edges = new IntArrayList();
            for (int node = target; node != source; node = arcs.high(DiskGraph.TAIL_AND_HEAD)) {
                arcs.seek(settledBy[node] - 1).next();
                edges.add(arcs.low(DiskGraph.EDGE));
            }
            return new Route(distance, IntArrays.reverse(edges.toIntArray()));
        }
    }

    /** For each node, one more than the number of the arc that settled it. */
    private long[] noneSettled(Work work) {
        work.reserve(8L * graph.nodeCount(), "the search");
        return new long[graph.nodeCount()];
    }

    /** A queued value is a node, and the place of the arc to it among all arcs, of which there are fewer than 2^32. */
    private double search(int source, int target, long[] settledBy, Run.Reader arcs, ExternalQueue queue) {
        queue.add(Records.key(0), IntPairs.of(source, 0));
        while (queue.poll()) {
            int node = (int) (queue.value >> 32);
            double distance = Records.weight(queue.key);
            if (settledBy[node] != UNSETTLED) {
                continue;
            }
            settledBy[node] = node == source ? SOURCE : Integer.toUnsignedLong((int) queue.value) + 1;
            if (node == target) {
                return distance;
            }
            arcs.seek(graph.firstArc(node));
            for (long arc = graph.firstArc(node); arc < graph.firstArc(node + 1) && arcs.next(); arc++) {
                int head = arcs.low(DiskGraph.TAIL_AND_HEAD);
                if (settledBy[head] == UNSETTLED) {
                    queue.add(
                            Records.key(distance + Records.weight(arcs.get(DiskGraph.WEIGHT))),
                            IntPairs.of(head, (int) arc));
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
