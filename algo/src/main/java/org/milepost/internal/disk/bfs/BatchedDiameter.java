package org.milepost.internal.disk.bfs;

import java.util.Arrays;
import org.milepost.internal.analysis.traversal.Span;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * The diameter in hops, by breadth-first search from all nodes, 64 at a time (after Arge, Meyer and Toma, 2004).
 *
 * <p>A level's record is a node and the mask of the searches that reach it now, so one fetch of a list serves them all.
 * A mask of 8 bytes a node in memory says which have been there, and makes directed graphs work too.
 *
 * <p>A batch is 64 consecutive nodes, so the bound is O(n(n + sort(m))) transfers, and up to 64 times less as the
 * searches keep in step. {@link ClusteredAllPairs} does better on an undirected graph. Both are quadratic: on a large
 * graph, expect them not to finish.
 */
public final class BatchedDiameter {
    private BatchedDiameter() {}

    public static Span of(DiskGraph graph, BlockStore store) {
        store.work.reserve(8L * graph.nodeCount(), "the diameter");
        store.work.phase("searching from every node", graph.nodeCount());
        long[] seenBy = new long[graph.nodeCount()];
        Span widest = Span.INITIAL;
        for (int first = 0; first < graph.nodeCount(); first += Long.SIZE) {
            Arrays.fill(seenBy, 0);
            widest = widest.or(searchBatch(graph, first, seenBy, store));
            store.work.advance(Long.SIZE);
        }
        return widest;
    }

    private static Span searchBatch(DiskGraph graph, int first, long[] seenBy, BlockStore store) {
        Levels.Expansion lists = Levels.fetchingLists(graph, store);
        Run.Writer candidates = new Run.Writer(store, Levels.WIDTH);
        for (int bit = 0; bit < Math.min(Long.SIZE, graph.nodeCount() - first); bit++) {
            candidates.add(IntPairs.of(first + bit, 0)).add(1L << bit);
        }
        Span widest = Span.INITIAL;
        for (int depth = 0; ; depth++) {
            store.work.checkpoint();
            Run level = unseen(ExternalSort.sort(candidates.finish(), store), seenBy, store);
            if (level.size() == 0) {
                level.delete(store);
                return widest;
            }
            try (Run.Reader nodes = level.read(store)) {
                while (nodes.next()) {
                    int source = first + Long.numberOfTrailingZeros(nodes.get(Levels.PAYLOAD));
                    widest = widest.or(new Span(depth, source, nodes.high(Levels.NODE_AND_PARENT)));
                }
            }
            candidates = new Run.Writer(store, Levels.WIDTH);
            lists.expand(level, candidates);
            level.delete(store);
        }
    }

    /** One record for each node, with the searches that are new to it. Deletes the candidates. */
    private static Run unseen(Run sorted, long[] seenBy, BlockStore store) {
        Run.Writer level = new Run.Writer(store, Levels.WIDTH);
        try (Run.Reader candidates = sorted.read(store)) {
            for (boolean more = candidates.next(); more; ) {
                int node = candidates.high(Levels.NODE_AND_PARENT);
                long arriving = 0;
                for (; more && candidates.high(Levels.NODE_AND_PARENT) == node; more = candidates.next()) {
                    arriving |= candidates.get(Levels.PAYLOAD) & ~seenBy[node];
                }
                if (arriving != 0) {
                    seenBy[node] |= arriving;
                    level.add(IntPairs.of(node, 0)).add(arriving);
                }
            }
        }
        sorted.delete(store);
        return level.finish();
    }
}
