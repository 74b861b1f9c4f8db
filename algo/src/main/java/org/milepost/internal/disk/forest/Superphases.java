package org.milepost.internal.disk.forest;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.graph.IntPairs;

/**
 * A minimum spanning forest by Borůvka's contraction (1926), in superphases (Arge, Brodal and Toma, 2004).
 *
 * <p>In a Borůvka phase every <em>group</em>, a tree of the forest so far, joins another by its lightest arc. A
 * <em>superphase</em> extracts every group's few lightest arcs, runs several phases on those alone, and only then
 * rewrites the full file, with one sort. Each extracts more than the last.
 *
 * <p>O(sort(m) log log n) transfers. A union-find structure and the groups' choices take 40 bytes a node, so this
 * is semi-external. {@link Boruvka} relabels by sorts instead, and serves where the nodes alone exceed the heap.
 */
public final class Superphases {
    private static final int BYTES_PER_NODE = 40;

    /** The fields of an arc between groups. Weights tie, so the edge's index decides. */
    private static final int TAIL = 0;

    private static final int WEIGHT = 1;
    private static final int EDGE_AND_HEAD = 2;
    private static final int WIDTH = 3;

    private final BlockStore store;
    private final DisjointSets groups;
    /** Each group's lightest arc that was not extracted. It may choose only below that. */
    private final Lightest threshold;

    private final Run.Writer forest;

    /** For each group, the weight and the last field of an arc. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Lightest(long[] weight, long[] edgeAndHead) {
        Lightest(int count) {
            this(new long[count], new long[count]);
        }

        void clear() {
            Arrays.fill(weight, Long.MAX_VALUE);
        }

        boolean isAbove(int group, long otherWeight, long otherEdge) {
            return otherWeight < weight[group] || (otherWeight == weight[group] && otherEdge < edgeAndHead[group]);
        }

        void lower(int group, long otherWeight, long otherEdge) {
            if (isAbove(group, otherWeight, otherEdge)) {
                weight[group] = otherWeight;
                edgeAndHead[group] = otherEdge;
            }
        }
    }

    private Superphases(int nodeCount, BlockStore store) {
        store.work.reserve((long) BYTES_PER_NODE * nodeCount, "the spanning forest");
        this.store = store;
        groups = new DisjointSets(nodeCount);
        threshold = new Lightest(nodeCount);

        forest = new Run.Writer(store, 2);
    }

    /** The weight and index of each edge of the forest, sorted. */
    public static Run forest(DiskGraph graph, BlockStore store) {
        store.work.phase("contracting", 0);
        Superphases contraction = new Superphases(graph.nodeCount(), store);
        Run arcs = bothWays(graph, store);
        for (int superphase = 0; arcs.size() > 0; superphase++) {
            int perGroup = Boruvka.arcsPerNode(superphase);
            Run sorted = ExternalSort.sort(arcs, store);
            Run extracted = contraction.extract(sorted, perGroup);
            for (long size = 1; size < perGroup; size *= 2) {
                contraction.boruvkaPhase(extracted);
            }
            extracted.delete(store);
            arcs = contraction.relabel(sorted);
        }
        arcs.delete(store);
        return ExternalSort.sort(contraction.forest.finish(), store);
    }

    private static Run bothWays(DiskGraph graph, BlockStore store) {
        Run.Writer all = new Run.Writer(store, WIDTH);
        try (Run.Reader arcs = graph.arcs.read(store)) {
            while (arcs.next()) {
                int tail = arcs.high(DiskGraph.TAIL_AND_HEAD);
                int head = arcs.low(DiskGraph.TAIL_AND_HEAD);
                if (tail != head) {
                    all.add(tail).add(arcs.get(DiskGraph.WEIGHT)).add(IntPairs.of(arcs.low(DiskGraph.EDGE), head));
                }
                if (tail != head && !graph.summary().undirected()) {
                    all.add(head).add(arcs.get(DiskGraph.WEIGHT)).add(IntPairs.of(arcs.low(DiskGraph.EDGE), tail));
                }
            }
        }
        return all.finish();
    }

    /** Calls {@code action} on each arc but the heavier of parallel ones, with the number of arcs before it at its tail. */
    private void forEachLightest(Run sorted, ObjIntConsumer<Run.Reader> action) {
        int[] lastTail = new int[threshold.weight.length];
        try (Run.Reader arcs = sorted.read(store)) {
            for (int tail = -1, rank = 0; arcs.next(); ) {
                rank = arcs.low(TAIL) == tail ? rank : 0;
                tail = arcs.low(TAIL);
                if (lastTail[arcs.low(EDGE_AND_HEAD)] != tail + 1) {
                    lastTail[arcs.low(EDGE_AND_HEAD)] = tail + 1;
                    action.accept(arcs, rank++);
                }
            }
        }
    }

    private Run extract(Run sorted, int perGroup) {
        Run.Writer extracted = new Run.Writer(store, WIDTH);
        threshold.clear();
        forEachLightest(sorted, (arc, rank) -> {
            if (rank < perGroup) {
                extracted.copy(arc);
            } else {
                threshold.lower(arc.low(TAIL), arc.get(WEIGHT), arc.get(EDGE_AND_HEAD));
            }
        });
        return extracted.finish();
    }

    private void boruvkaPhase(Run extracted) {
        Lightest choice = new Lightest(threshold.weight.length);
        choice.clear();
        try (Run.Reader arcs = extracted.read(store)) {
            while (arcs.next()) {
                int group = groups.find(arcs.low(TAIL));
                if (group != groups.find(arcs.low(EDGE_AND_HEAD))
                        && threshold.isAbove(group, arcs.get(WEIGHT), arcs.get(EDGE_AND_HEAD))) {
                    choice.lower(group, arcs.get(WEIGHT), arcs.get(EDGE_AND_HEAD));
                }
            }
        }
        for (int group = 0; group < choice.weight.length; group++) {
            store.work.tick(group);
            if (choice.weight[group] < Long.MAX_VALUE && groups.unite(group, (int) choice.edgeAndHead[group])) {
                forest.add(choice.weight[group]).add(choice.edgeAndHead[group] >> 32);
            }
        }
        for (int node = 0; node < choice.weight.length; node++) {
            threshold.lower(groups.find(node), threshold.weight[node], threshold.edgeAndHead[node]);
        }
    }

    private Run relabel(Run sorted) {
        Run.Writer between = new Run.Writer(store, WIDTH);
        forEachLightest(sorted, (arc, rank) -> {
            int tail = groups.find(arc.low(TAIL));
            int head = groups.find(arc.low(EDGE_AND_HEAD));
            if (tail != head) {
                between.add(tail).add(arc.get(WEIGHT)).add(IntPairs.of(arc.high(EDGE_AND_HEAD), head));
            }
        });
        sorted.delete(store);
        return between.finish();
    }
}
