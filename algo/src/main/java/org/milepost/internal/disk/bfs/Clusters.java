package org.milepost.internal.disk.bfs;

import java.util.function.Supplier;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Derivatives;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.work.ScratchFile;

/**
 * A copy of a graph's arcs in which the lists of nearby nodes lie together. It is made on first use and kept with the
 * graph. Immutable, and shared between threads.
 *
 * <p>A cluster is known by its <em>address</em>, the number of its first arc. Each arc carries the address of its
 * head's cluster, and the last of a cluster is marked, so a search needs no table in memory.
 */
public final class Clusters implements Derivatives.Derivative {
    /** The address of a node without arcs. */
    public static final long NOWHERE = -1;

    /** An arc is its tail and head, then a {@link #link}. */
    static final int WIDTH = 2;

    private static final String EULERIAN = "eulerian";

    private final Run arcs;
    private final Run nodeToAddress;
    private final int count;
    private final int span;
    private final ScratchFile file;
    private final long fileBytes;

    Clusters(Run arcs, Run nodeToAddress, int count, int span, BlockStore writtenBy) {
        this.arcs = arcs;
        this.nodeToAddress = nodeToAddress;
        this.count = count;
        this.span = span;
        file = writtenBy.file();
        fileBytes = writtenBy.fileBytes();
    }

    /** For an undirected graph. The span √(nB/(n + m)) balances the loads, one a cluster, against rescanning the pool. */
    public static Clusters of(DiskGraph graph, Clustering clustering, BlockStore store) {
        double nodes = graph.nodeCount();
        double balanced = Math.sqrt(nodes * arcsPerBlock(store) / (nodes + graph.edgeCount()));
        int span = (int) Math.max(1, Math.min(Long.SIZE, Math.round(balanced)));
        return kept(graph, clustering, span, store, () -> switch (clustering) {
            case RANDOM -> RandomCentres.claims(graph, span, store);
            case DETERMINISTIC -> TourPieces.aroundForest(graph, span, store);
        });
    }

    /**
     * Pieces of an Euler circuit, with the span p = ∛B. A list may wait long in the pool, but all lists together cost
     * O((n + m)p²) records scanned, since the depth rises by at most one a step along the circuit.
     *
     * @throws UnbalancedException unless each node has as many arcs in as out
     */
    public static Clusters eulerian(DiskGraph graph, BlockStore store) {
        int span = (int) Math.max(1, Math.round(Math.cbrt(arcsPerBlock(store))));
        return kept(graph, EULERIAN, span, store, () -> TourPieces.alongCircuits(graph, span, store));
    }

    private static int arcsPerBlock(BlockStore store) {
        return store.blockLongs / WIDTH;
    }

    private static Clusters kept(DiskGraph graph, Object key, int span, BlockStore store, Supplier<Run> claims) {
        return graph.derivatives().obtain(key, Clusters.class, store.work, () -> {
            store.work.phase("clustering", 0);
            return ClusterLayout.write(graph, claims.get(), span, store);
        });
    }

    public int count() {
        return count;
    }

    /** The visits in a piece of a tour, or the nodes for each random centre. */
    public int span() {
        return span;
    }

    /** Reads one block. */
    public long addressOf(int node, BlockStore store) {
        try (Run.Reader address = nodeToAddress.read(store)) {
            address.seek(node).next();
            return address.get(0);
        }
    }

    /** All clusters in turn, each sorted. */
    Run arcs() {
        return arcs;
    }

    static long link(long headAddress, boolean isLast) {
        return headAddress << 1 | (isLast ? 1 : 0);
    }

    static long headAddress(Run.Reader arc) {
        return arc.get(1) >> 1;
    }

    static boolean isLast(Run.Reader arc) {
        return (arc.get(1) & 1) != 0;
    }

    @Override
    public ScratchFile file() {
        return file;
    }

    @Override
    public long fileBytes() {
        return fileBytes;
    }

    @Override
    public long sizeInBytes() {
        return arcs.sizeInBytes() + nodeToAddress.sizeInBytes();
    }
}
