package org.milepost.internal.disk.forest;

import static org.milepost.internal.disk.forest.Arcs.ENDS;
import static org.milepost.internal.disk.forest.Arcs.ID;
import static org.milepost.internal.disk.forest.Arcs.WEIGHT;

import java.util.function.LongConsumer;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalQueue;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * A minimum spanning forest by Prim's algorithm (1957) with a queue of edges (Arge, Brodal and Toma, 2004).
 *
 * <p>A node that joins the tree queues all its other edges. An edge whose ends are both in the tree is then queued
 * twice, and its copies come out together, so no set of visited nodes is needed. To reach every component, a virtual
 * root has an edge to each node that is heavier than all real ones.
 *
 * <p>One seek a node: O(n + sort(m)) transfers, and no memory but the budget.
 */
public final class Prim {
    /** The weight of the virtual root's edges. No number has this key. */
    private static final long VIRTUAL = Long.MAX_VALUE;

    /** A further field of an arc: where the arcs of its head start. */
    private static final int HEAD_START = Arcs.WIDTH;

    private Prim() {}

    /** The weight and index of each edge of the forest, sorted. */
    public static Run forest(DiskGraph graph, BlockStore store) {
        store.work.phase("growing trees", 0);
        Arcs arcs = Arcs.of(graph, store);
        Run.Writer forest = new Run.Writer(store, 2);
        grow(arcs, forest, nodeAndRoot -> {}, store);
        return ExternalSort.sort(forest.finish(), store);
    }

    /** Deletes the arcs, which must go both ways. {@code joined} hears each pair of a node and the root of its tree. */
    static void grow(Arcs arcs, Run.Writer forest, LongConsumer joined, BlockStore store) {
        Run linked = withHeadStarts(arcs.run(), store);
        // A queued edge is its weight, its id, and where the arcs of its far end start.
        try (Run.Reader arc = linked.read(store);
                ExternalQueue queue = new ExternalQueue(store, 3, store.spareBlocks())) {
            queueVirtualEdges(arc, queue);
            int root = -1;
            for (long step = 0; queue.poll(); step++) {
                store.work.tick(step);
                long weight = queue.get(0);
                long id = queue.get(1);
                long start = queue.get(2);
                if (queue.peek() && queue.get(0) == weight && queue.get(1) == id) {
                    queue.poll();
                    continue;
                }
                arc.seek(start).next();
                int node = arc.high(ENDS);
                if (weight == VIRTUAL) {
                    root = node;
                } else {
                    forest.add(weight).add(id);
                    queue.add(VIRTUAL, start, start);
                }
                joined.accept(IntPairs.of(node, root));
                do {
                    if (arc.get(WEIGHT) != weight || arc.get(ID) != id) {
                        queue.add(arc.get(WEIGHT), arc.get(ID), arc.get(HEAD_START));
                    }
                } while (arc.next() && arc.high(ENDS) == node);
            }
        }
        linked.delete(store);
    }

    private static void queueVirtualEdges(Run.Reader arc, ExternalQueue queue) {
        int last = -1;
        for (long at = 0; arc.next(); at++, last = arc.high(ENDS)) {
            if (arc.high(ENDS) != last) {
                queue.add(VIRTUAL, at, at);
            }
        }
    }

    /** Each arc tells its reverse where its own tail starts, which spares an index of the nodes. */
    private static Run withHeadStarts(Run arcs, BlockStore store) {
        Run.Writer linked = new Run.Writer(store, Arcs.WIDTH + 1);
        try (Run.Reader arc = arcs.read(store)) {
            int last = -1;
            for (long at = 0, start = 0; arc.next(); at++, last = arc.high(ENDS)) {
                start = arc.high(ENDS) == last ? start : at;
                linked.add(Arcs.reversed(arc.get(ENDS)))
                        .add(arc.get(WEIGHT))
                        .add(arc.get(ID))
                        .add(start);
            }
        }
        arcs.delete(store);
        return ExternalSort.sort(linked.finish(), store);
    }
}
