package org.milepost.internal.disk.distances;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.DiskSearch;
import org.milepost.internal.disk.regions.RegionIndex.Reached;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalQueue;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Work;

/**
 * The search of {@link DiskSearch} from one node to many, as a lazy stream. It keeps no paths, so it takes one bit a
 * node in memory. It seeks once for each node settled.
 */
final class DiskSweep {
    private final IntToLongFunction firstArc;
    private final double radius;
    private final IntPredicate usable;
    private final BitSet settled;
    private final Run.Reader arcs;
    private final ExternalQueue queue;

    /** The settled nodes that have not been yielded. Without weights they may be most of the graph. */
    private final ExternalQueue ties;

    private final Work work;
    private long steps;

    private DiskSweep(SweptArcs swept, double radius, IntPredicate usable, Work work) {
        DiskGraph graph = swept.graph();
        firstArc = swept.firstArc();
        this.radius = radius;
        this.usable = usable;
        this.work = work;
        BlockStore store = graph.open(work);
        work.reserve(graph.nodeCount() / Byte.SIZE, "the search");
        settled = new BitSet(graph.nodeCount());
        arcs = swept.run().read(store);
        int spare = store.spareBlocks();
        ties = new ExternalQueue(store, 2, spare / 4);
        queue = new ExternalQueue(store, 2, spare - spare / 4);
    }

    /** The nodes within a radius by {@code usable} edges, nearest first. Its buffers are held until {@code work} ends. */
    static Stream<Reached> from(SweptArcs swept, int source, double radius, IntPredicate usable, Work work) {
        DiskSweep sweep = new DiskSweep(swept, radius, usable, work);
        sweep.queue.add(Records.key(0), IntPairs.of(source, Dijkstra.NO_EDGE));
        return Stream.iterate(sweep.next(), Objects::nonNull, last -> sweep.next());
    }

    private @Nullable Reached next() {
        while (!ties.poll()) {
            if (!queue.peek()) {
                return null;
            }
            settleTies();
        }
        return new Reached((int) (ties.value >> 32), Records.weight(ties.key), (int) ties.value);
    }

    /** Settles all nodes at the least distance, since edges of no weight may reach a lower one after a higher. */
    private void settleTies() {
        for (long key = queue.key; queue.peek() && queue.key == key; ) {
            work.tick(steps++);
            queue.poll();
            int node = (int) (queue.value >> 32);
            if (!settled.get(node)) {
                settled.set(node);
                ties.add(key, queue.value);
                long arc = firstArc.applyAsLong(node);
                for (arcs.seek(arc); arc < firstArc.applyAsLong(node + 1) && arcs.next(); arc++) {
                    follow(Records.weight(key));
                }
            }
        }
    }

    private void follow(double distance) {
        int head = arcs.low(DiskGraph.TAIL_AND_HEAD);
        int edge = arcs.low(DiskGraph.EDGE);
        double length = distance + Records.weight(arcs.get(DiskGraph.WEIGHT));
        if (!settled.get(head) && length <= radius && length < Double.POSITIVE_INFINITY && usable.test(edge)) {
            queue.add(Records.key(length), IntPairs.of(head, edge));
        }
    }
}
