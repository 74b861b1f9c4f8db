package org.milepost.internal.disk.bfs;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * Spares breadth-first search a seek for each node of an undirected graph (Mehlhorn and Meyer, 2002).
 *
 * <p>Nodes are grouped around random centres, and each cluster's adjacency lists are stored together. When the search
 * first enters a cluster it loads them all into the <em>hot pool</em>, a run that is scanned at every level. They soon
 * leave it, since a cluster is only a few hops wide. A level's payload is its node's cluster.
 *
 * <p>The source expects O(√(n(n + m)/B) + sort(n + m)) transfers. Here the clusters grow by fetching lists from the
 * whole file rather than from a shrinking one, which can add a factor of log n to the first term. It keeps 9 bytes a
 * cluster in memory. Every search clusters anew, which a graph of few levels, such as a social network, does not repay.
 */
public final class ClusteredLists implements Levels.Expansion {
    private static final int WIDTH = 2;

    private final BlockStore store;
    /** Cluster and tail, then head and the head's cluster. */
    private final Run byCluster;

    private final long[] clusterToFirstArc;
    private final BitSet loaded = new BitSet();
    /** Tail and head, then the head's cluster. */
    private Run pool;

    /** The source's cluster is number 0. */
    public ClusteredLists(DiskGraph graph, int source, BlockStore store) {
        this.store = store;
        store.work.phase("clustering", 0);
        Run centres = chooseCentres(graph, source);
        store.work.reserve(9 * centres.size(), "the clusters");
        clusterToFirstArc = new long[(int) centres.size() + 1];
        Run assignment = growClusters(graph, centres);
        byCluster = groupArcs(graph, assignment);
        assignment.delete(store);
        pool = new Run.Writer(store, WIDTH).finish();
    }

    /** The size that balances the loads, one a cluster, against rescanning the pool. Answers do not depend on the centres. */
    private Run chooseCentres(DiskGraph graph, int source) {
        double recordsPerBlock = (double) store.blockLongs / WIDTH;
        double size = Math.max(
                1, Math.sqrt(graph.nodeCount() * recordsPerBlock / (graph.nodeCount() + (double) graph.edgeCount())));
        SplittableRandom random = new SplittableRandom(0);
        Run.Writer centres = new Run.Writer(store, Levels.WIDTH);
        for (int node = 0, cluster = 1; node < graph.nodeCount(); node++) {
            if (node == source || random.nextDouble() * size < 1) {
                centres.add(IntPairs.of(node, -1)).add(node == source ? 0 : cluster++);
            }
        }
        return centres.finish();
    }

    private Run growClusters(DiskGraph graph, Run centres) {
        Levels levels = new Levels(centres, Levels.fetchingLists(graph, store), null, store);
        Run.Writer assignment = new Run.Writer(store, 1);
        do {
            try (Run.Reader level = levels.current().read(store)) {
                while (level.next()) {
                    assignment.add(IntPairs.of(level.high(Levels.NODE_AND_PARENT), level.low(Levels.PAYLOAD)));
                }
            }
        } while (levels.advance());
        levels.delete();
        return ExternalSort.sort(assignment.finish(), store);
    }

    /** Every arc has its opposite, so one join by tail gives each opposite its head's cluster, and a second its tail's. */
    private Run groupArcs(DiskGraph graph, Run assignment) {
        Run.Writer opposites = new Run.Writer(store, WIDTH);
        try (Run.Reader arcs = graph.arcs.read(store);
                Join cluster = new Join(assignment, store)) {
            while (arcs.next()) {
                if (cluster.has(arcs.high(0))) {
                    opposites.add(IntPairs.of(arcs.low(0), arcs.high(0))).add(cluster.reader.low(0));
                }
            }
        }
        Run byTail = ExternalSort.sort(opposites.finish(), store);
        Run.Writer grouped = new Run.Writer(store, WIDTH);
        try (Run.Reader arcs = byTail.read(store);
                Join cluster = new Join(assignment, store)) {
            while (arcs.next() && cluster.has(arcs.high(0))) {
                grouped.add(IntPairs.of(cluster.reader.low(0), arcs.high(0)))
                        .add(IntPairs.of(arcs.low(0), arcs.low(1)));
                clusterToFirstArc[cluster.reader.low(0) + 1]++;
            }
        }
        byTail.delete(store);
        for (int cluster = 1; cluster < clusterToFirstArc.length; cluster++) {
            clusterToFirstArc[cluster] += clusterToFirstArc[cluster - 1];
        }
        return ExternalSort.sort(grouped.finish(), store);
    }

    @Override
    public void expand(Run level, Run.Writer neighbors) {
        Run arrivals = load(level);
        Run.Writer remaining = new Run.Writer(store, WIDTH);
        try (Run.Reader pooled = pool.read(store);
                Run.Reader arrived = arrivals.read(store);
                Join inLevel = new Join(level, store)) {
            for (boolean morePooled = pooled.next(), moreArrived = arrived.next(); morePooled || moreArrived; ) {
                boolean takePooled = morePooled && (!moreArrived || pooled.compareTo(arrived) < 0);
                Run.Reader arc = takePooled ? pooled : arrived;
                if (inLevel.has(arc.high(0))) {
                    neighbors.add(IntPairs.of(arc.low(0), arc.high(0))).add(arc.get(1));
                } else {
                    remaining.copy(arc);
                }
                morePooled = takePooled ? pooled.next() : morePooled;
                moreArrived = takePooled ? moreArrived : arrived.next();
            }
        }
        arrivals.delete(store);
        pool.delete(store);
        pool = remaining.finish();
    }

    /** The lists of the clusters that this level is the first to enter. */
    private Run load(Run level) {
        Run.Writer arrivals = new Run.Writer(store, WIDTH);
        try (Run.Reader nodes = level.read(store);
                Run.Reader arcs = byCluster.read(store)) {
            while (nodes.next()) {
                int cluster = nodes.low(Levels.PAYLOAD);
                arcs.seek(clusterToFirstArc[cluster]);
                for (long arc = clusterToFirstArc[cluster];
                        !loaded.get(cluster) && arc < clusterToFirstArc[cluster + 1] && arcs.next();
                        arc++) {
                    arrivals.add(IntPairs.of(arcs.low(0), arcs.high(1))).add(arcs.low(1));
                }
                loaded.set(cluster);
            }
        }
        return ExternalSort.sort(arrivals.finish(), store);
    }
}
