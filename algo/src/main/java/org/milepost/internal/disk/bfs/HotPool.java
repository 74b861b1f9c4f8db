package org.milepost.internal.disk.bfs;

import org.milepost.internal.disk.lists.Cursor;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * Spares breadth-first search a seek for each node (Mehlhorn and Meyer, 2002).
 *
 * <p>When the search first enters one of the {@link Clusters} it loads all the lists there into the pool, a sorted run
 * that is scanned at every level. They soon leave it, since a cluster is only a few hops wide. A level's payload is the
 * address of its node's cluster, and a node whose list is not in the pool is the sign to load that.
 *
 * <p>A search takes O(√(n(n + m)/B) + sort(n + m)) transfers on an undirected graph, and O((n + m)/∛B + sort(n + m)) on
 * an Eulerian one. It keeps nothing in memory for a node or a cluster.
 */
public final class HotPool implements Levels.Expansion {
    /** A pooled arc is its tail and head, then the head's address above the low bits of the round that loaded it. */
    private static final int WIDTH = 2;

    private static final int ROUND_BITS = 8;
    private static final int ROUND_MASK = (1 << ROUND_BITS) - 1;
    private static final int UNTIL_USED = -1;

    /** Takes an arc that leaves the node on which {@code tail} is. */
    interface ArcAction {
        void accept(Run.Reader tail, int head, long headAddress);
    }

    private final Clusters clusters;
    private final int lifetime;
    private final BlockStore store;
    private Run older;
    /** What the last round loaded. It is merged in as the pool is next scanned, which saves a pass. */
    private Run newer;

    private int round;
    private long loads;
    private long scanned;

    /** For one search, which needs each list once. */
    public HotPool(Clusters clusters, BlockStore store) {
        this(clusters, UNTIL_USED, store);
    }

    /** For several searches. A list serves the round that loads it and {@code lifetime} more, which is below 256. */
    HotPool(Clusters clusters, int lifetime, BlockStore store) {
        this.clusters = clusters;
        this.lifetime = lifetime;
        this.store = store;
        older = new Run.Writer(store, WIDTH).finish();
        newer = new Run.Writer(store, WIDTH).finish();
    }

    @Override
    public void expand(Run level, Run.Writer neighbors) {
        forEachArc(
                level,
                (tail, head, headAddress) -> neighbors
                        .add(IntPairs.of(head, tail.high(Levels.NODE_AND_PARENT)))
                        .add(headAddress));
    }

    /** One round. The level's records start with the fields of {@link Levels}. */
    void forEachArc(Run level, ArcAction action) {
        Run.Writer absent = new Run.Writer(store, 1);
        older = serveFromPool(level, absent, action);
        Run arrivals = load(ExternalSort.sort(absent.finish(), store));
        Run.Writer staying = new Run.Writer(store, WIDTH);
        try (Cursor arc = new Cursor(arrivals, store);
                Join inLevel = new Join(level, store)) {
            for (; arc.more(); arc.advance()) {
                serve(arc.reader, inLevel.has(arc.reader.high(0)), inLevel.reader, action, staying);
            }
        }
        newer = staying.finish();
        round++;
    }

    private Run serveFromPool(Run level, Run.Writer absent, ArcAction action) {
        Run.Writer staying = new Run.Writer(store, WIDTH);
        scanned += older.size() + newer.size();
        try (Cursor one = new Cursor(older, store);
                Cursor other = new Cursor(newer, store);
                Run.Reader nodes = level.read(store)) {
            for (boolean more = true; more; ) {
                more = nodes.next();
                int node = more ? nodes.high(Levels.NODE_AND_PARENT) : Integer.MAX_VALUE;
                boolean found = false;
                for (Cursor arc = least(one, other);
                        arc.more() && arc.reader.high(0) <= node;
                        arc = least(one, other)) {
                    found = arc.reader.high(0) == node;
                    serve(arc.reader, found, nodes, action, staying);
                    arc.advance();
                }
                if (more && !found && nodes.get(Levels.PAYLOAD) != Clusters.NOWHERE) {
                    absent.add(nodes.get(Levels.PAYLOAD));
                }
            }
        }
        return staying.finish();
    }

    private static Cursor least(Cursor one, Cursor other) {
        return !other.more() || (one.more() && one.get(0) < other.get(0)) ? one : other;
    }

    private void serve(Run.Reader arc, boolean isWanted, Run.Reader tail, ArcAction action, Run.Writer staying) {
        if (isWanted) {
            action.accept(tail, arc.low(0), arc.get(1) >> ROUND_BITS);
        }
        if (lifetime == UNTIL_USED ? !isWanted : ((round - arc.low(1)) & ROUND_MASK) < lifetime) {
            staying.copy(arc);
        }
    }

    /** Sorted addresses let clusters that share a block share its read. */
    private Run load(Run addresses) {
        Run.Writer arrivals = new Run.Writer(store, WIDTH);
        try (Cursor wanted = new Cursor(addresses, store);
                Run.Reader arc = clusters.arcs().read(store)) {
            while (wanted.more()) {
                long address = wanted.get(0);
                arc.seek(address);
                do {
                    arc.next();
                    arrivals.add(arc.get(0)).add(Clusters.headAddress(arc) << ROUND_BITS | (round & ROUND_MASK));
                } while (!Clusters.isLast(arc));
                loads++;
                while (wanted.isAt(address)) {
                    wanted.advance();
                }
            }
        }
        return ExternalSort.sort(arrivals.finish(), store);
    }

    /** The clusters that were read so far. */
    long loads() {
        return loads;
    }

    /** The arcs that were in the pool at the start of a round, summed over the rounds. */
    long scanned() {
        return scanned;
    }

    void delete() {
        older.delete(store);
        newer.delete(store);
    }
}
