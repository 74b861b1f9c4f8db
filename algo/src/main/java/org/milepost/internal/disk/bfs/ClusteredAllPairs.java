package org.milepost.internal.disk.bfs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.traversal.Span;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Streams;

/**
 * The hops between all pairs of an undirected graph (Arge, Meyer and Toma, 2004). Each instance answers one question.
 *
 * <p>A batch is the members of one deterministic cluster, searched in {@link Lockstep}. They are near one another, so
 * they want the same lists at about the same time, and one load of a cluster serves them all. That makes O(n sort(m))
 * transfers, with nothing in memory for a node. The work is still quadratic.
 */
public final class ClusteredAllPairs {
    /** A target that the source reaches. */
    public record Pair(int source, int target, int hops) {}

    private final Clusters clusters;
    private final BlockStore store;
    private final IntList sources = new IntArrayList();
    private long address;
    private long nextAddress;
    private long loads;

    /** Makes the graph's clusters, unless it has them. */
    public ClusteredAllPairs(DiskGraph graph, BlockStore store) {
        if (!graph.summary().undirected()) {
            throw new MilepostException("The method 'clustered' needs a projection with orientation: 'UNDIRECTED'."
                    + " Project it so, or use another method.");
        }
        this.store = store;
        clusters = Clusters.of(graph, Clustering.DETERMINISTIC, store);
        store.work.phase("searching from every node", clusters.count());
    }

    /** The graph must have a node. */
    public Span diameter() {
        Span widest = Span.INITIAL;
        while (nextBatch(node -> true)) {
            Lockstep searches = new Lockstep(clusters, address, sources, store);
            while (searches.advance()) {
                if (searches.depth() >= widest.hops()) {
                    widest = widest.or(lowestPair(searches));
                }
            }
            finish(searches);
        }
        return widest;
    }

    private Span lowestPair(Lockstep searches) {
        int lowestBit = Long.SIZE;
        int target = -1;
        try (Run.Reader level = searches.current().read(store)) {
            while (level.next()) {
                int bit = Long.numberOfTrailingZeros(level.get(Lockstep.SEARCHES));
                if (bit < lowestBit) {
                    lowestBit = bit;
                    target = level.high(Levels.NODE_AND_PARENT);
                }
            }
        }
        return new Span(searches.depth(), sources.getInt(lowestBit), target);
    }

    /**
     * The reachable pairs of different nodes, a batch at a time as they are read. A source's targets are together: by
     * number, or nearest first if only the nearest are asked for. The sources come in the order of the clusters, since
     * sorting them would put all n² pairs on disk before the first row.
     *
     * @param among keeps the pairs within these nodes; null for all
     * @param k keeps each source's k nearest; {@link Integer#MAX_VALUE} for all
     */
    public Stream<Pair> pairs(@Nullable BitSet among, int k) {
        Batches batches = new Batches(among == null ? node -> true : among::get, k);
        return Streams.concat(batches::current, batches::advance);
    }

    /** The pairs of one batch after another. A record is the source and the key to sort by, then target and hops. */
    private final class Batches {
        private static final int WIDTH = 2;

        private final IntPredicate isWanted;
        private final int k;
        private Run run = new Run.Writer(store, WIDTH).finish();
        private Run.Reader reader = run.read(store);

        Batches(IntPredicate isWanted, int k) {
            this.isWanted = isWanted;
            this.k = k;
        }

        Iterator<Pair> current() {
            return reader.map(record -> new Pair(record.high(0), record.high(1), record.low(1)));
        }

        boolean advance() {
            reader.close();
            run.delete(store);
            if (!nextBatch(isWanted)) {
                return false;
            }
            Run.Writer pairs = new Run.Writer(store, WIDTH);
            Lockstep searches = new Lockstep(clusters, address, sources, store);
            int[] found = new int[sources.size()];
            long unfinished = -1L >>> (Long.SIZE - sources.size());
            while (unfinished != 0 && searches.advance()) {
                unfinished = collect(searches, unfinished, found, pairs);
            }
            finish(searches);
            run = ExternalSort.sort(pairs.finish(), store);
            reader = run.read(store);
            return true;
        }

        /** Returns the searches that still have fewer than k targets. */
        private long collect(Lockstep searches, long unfinishedBefore, int[] found, Run.Writer pairs) {
            long unfinished = unfinishedBefore;
            try (Run.Reader level = searches.current().read(store)) {
                while (level.next()) {
                    int target = level.high(Levels.NODE_AND_PARENT);
                    long bits = isWanted.test(target) ? level.get(Lockstep.SEARCHES) & unfinished : 0;
                    for (; bits != 0; bits &= bits - 1) {
                        int bit = Long.numberOfTrailingZeros(bits);
                        pairs.add(IntPairs.of(sources.getInt(bit), k == Integer.MAX_VALUE ? target : found[bit]))
                                .add(IntPairs.of(target, searches.depth()));
                        unfinished &= ++found[bit] == k ? ~(1L << bit) : -1L;
                    }
                }
            }
            return unfinished;
        }
    }

    /** Moves to the next cluster that has a source. Nodes without arcs are in none, and reach nothing. */
    private boolean nextBatch(IntPredicate isSource) {
        sources.clear();
        try (Run.Reader arc = clusters.arcs().read(store).seek(nextAddress)) {
            while (sources.isEmpty() && nextAddress < clusters.arcs().size()) {
                address = nextAddress;
                int last = -1;
                do {
                    arc.next();
                    nextAddress++;
                    if (arc.high(0) != last && isSource.test(arc.high(0))) {
                        sources.add(arc.high(0));
                    }
                    last = arc.high(0);
                } while (!Clusters.isLast(arc));
                store.work.advance(1);
            }
        }
        return !sources.isEmpty();
    }

    private void finish(Lockstep searches) {
        loads += searches.pool.loads();
        searches.delete();
    }

    /** The clusters that all batches so far have read. */
    long loads() {
        return loads;
    }
}
