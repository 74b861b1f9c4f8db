package org.milepost.internal.disk.forest;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * Arcs sorted by tail, without loops, and with only the lightest of parallel ones. Weights tie, so an edge's id decides.
 *
 * @param tails the number of nodes that have an arc
 */
record Arcs(Run run, long tails) {
    /** The fields, which are those of a {@link DiskGraph}. An id may be any long. */
    static final int ENDS = DiskGraph.TAIL_AND_HEAD;

    static final int WEIGHT = DiskGraph.WEIGHT;
    static final int ID = DiskGraph.EDGE;
    static final int WIDTH = 3;

    static Arcs of(DiskGraph graph, BlockStore store) {
        return graph.summary().undirected() ? simplified(graph.arcs, store) : bothWays(graph.arcs, store);
    }

    /** Keeps the input. */
    static Arcs bothWays(Run edges, BlockStore store) {
        Run.Writer arcs = new Run.Writer(store, WIDTH);
        try (Run.Reader edge = edges.read(store)) {
            while (edge.next()) {
                arcs.copy(edge);
                arcs.add(reversed(edge.get(ENDS))).add(edge.get(WEIGHT)).add(edge.get(ID));
            }
        }
        return replacing(ExternalSort.sort(arcs.finish(), store), store);
    }

    /** Deletes the input. */
    static Arcs replacing(Run sorted, BlockStore store) {
        Arcs simple = simplified(sorted, store);
        sorted.delete(store);
        return simple;
    }

    private static Arcs simplified(Run sorted, BlockStore store) {
        Run.Writer simple = new Run.Writer(store, WIDTH);
        long tails = 0;
        try (Run.Reader arc = sorted.read(store)) {
            for (long last = -1; arc.next(); ) {
                if (arc.get(ENDS) != last && arc.high(ENDS) != arc.low(ENDS)) {
                    tails += arc.high(ENDS) == IntPairs.major(last) ? 0 : 1;
                    last = arc.get(ENDS);
                    simple.copy(arc);
                }
            }
        }
        return new Arcs(simple.finish(), tails);
    }

    static long reversed(long ends) {
        return Long.rotateLeft(ends, Integer.SIZE);
    }

    /** The arcs between groups, by two sorts. Deletes these. {@code groups} is as for {@link #groupOf}. */
    Arcs contracted(Run groups, BlockStore store) {
        Run byHead = ExternalSort.sort(renameTailsAndReverse(run, groups, store), store);
        return replacing(ExternalSort.sort(renameTailsAndReverse(byHead, groups, store), store), store);
    }

    /** A group is named after a member, so an arc whose ends are equal after either pass lies within one. */
    private static Run renameTailsAndReverse(Run sorted, Run groups, BlockStore store) {
        Run.Writer renamed = new Run.Writer(store, WIDTH);
        try (Run.Reader arc = sorted.read(store);
                Join join = new Join(groups, store)) {
            while (arc.next()) {
                int tail = groupOf(arc.high(ENDS), join);
                if (tail != arc.low(ENDS)) {
                    renamed.add(IntPairs.of(arc.low(ENDS), tail))
                            .add(arc.get(WEIGHT))
                            .add(arc.get(ID));
                }
            }
        }
        sorted.delete(store);
        return renamed.finish();
    }

    /** {@code groups} holds sorted pairs of a node and its group. A node that it lacks names its own group. */
    static int groupOf(int node, Join groups) {
        return groups.has(node) ? groups.reader.low(0) : node;
    }
}
