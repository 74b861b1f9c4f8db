package org.milepost.internal.disk.bfs;

import java.util.BitSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Streams;

/**
 * Breadth-first search with its levels on disk (Munagala and Ranade, 1999).
 *
 * <p>A level is a sorted run of records: node and parent, then a payload that the caller chooses. The next level is the
 * sorted neighbours of this one, less what has been seen. In an undirected graph that is just the last two levels,
 * which a merge subtracts. A directed graph needs a bit for each node, which makes it semi-external.
 *
 * <p>O(n + sort(m)) transfers, where n is a seek for each node's list. Seeks dominate on a sparse graph with many
 * levels, for which there is {@link HotPool}.
 */
public final class Levels {
    public static final int NODE_AND_PARENT = 0;
    public static final int PAYLOAD = 1;
    public static final int WIDTH = 2;

    /** Writes a record for each arc that leaves a level. */
    public interface Expansion {
        void expand(Run level, Run.Writer neighbors);
    }

    private final BlockStore store;
    private final Expansion expansion;
    private final @Nullable BitSet seen;
    private Run previous;
    private Run current;
    private int depth;

    /** {@code seen} is null for an undirected graph, and otherwise holds the nodes of the first level. */
    public Levels(Run first, Expansion expansion, @Nullable BitSet seen, BlockStore store) {
        this.store = store;
        this.expansion = expansion;
        this.seen = seen;
        previous = new Run.Writer(store, WIDTH).finish();
        current = first;
    }

    public static Run only(int source, long payload, BlockStore store) {
        return new Run.Writer(store, WIDTH)
                .add(IntPairs.of(source, -1))
                .add(payload)
                .finish();
    }

    /** Fetches each node's list from the graph's file. Neighbours inherit the payload. */
    public static Expansion fetchingLists(DiskGraph graph, BlockStore store) {
        return (level, neighbors) -> {
            try (Run.Reader nodes = level.read(store);
                    Run.Reader arcs = graph.arcs.read(store)) {
                while (nodes.next()) {
                    int node = nodes.high(NODE_AND_PARENT);
                    graph.forEachArc(
                            node,
                            arcs,
                            () -> neighbors
                                    .add(IntPairs.of(arcs.low(DiskGraph.TAIL_AND_HEAD), node))
                                    .add(nodes.get(PAYLOAD)));
                }
            }
        };
    }

    public Run current() {
        return current;
    }

    /** Returns whether the next level has any node. */
    public boolean advance() {
        store.work.checkpoint();
        Run.Writer neighbors = new Run.Writer(store, WIDTH);
        expansion.expand(current, neighbors);
        Run sorted = ExternalSort.sort(neighbors.finish(), store);
        Run next = subtractSeen(sorted);
        sorted.delete(store);
        previous.delete(store);
        previous = current;
        current = next;
        depth++;
        return next.size() > 0;
    }

    private Run subtractSeen(Run sorted) {
        Run.Writer next = new Run.Writer(store, WIDTH);
        try (Run.Reader candidates = sorted.read(store);
                Join inCurrent = new Join(current, store);
                Join inPrevious = new Join(previous, store)) {
            for (int last = -1; candidates.next(); last = candidates.high(NODE_AND_PARENT)) {
                int node = candidates.high(NODE_AND_PARENT);
                if (node != last && !(seen != null ? seen.get(node) : inCurrent.has(node) || inPrevious.has(node))) {
                    next.copy(candidates);
                    if (seen != null) {
                        seen.set(node);
                    }
                }
            }
        }
        return next.finish();
    }

    /** All levels from this one on, computed as they are read. */
    public Stream<Visit> visits() {
        Run.Reader[] open = {current.read(store)};
        return Streams.concat(
                () -> open[0].map(
                        record -> new Visit(record.high(NODE_AND_PARENT), depth, record.low(NODE_AND_PARENT))),
                () -> {
                    open[0].close();
                    boolean more = advance();
                    open[0] = current.read(store);
                    return more;
                });
    }

    public void delete() {
        previous.delete(store);
        current.delete(store);
    }
}
