package org.milepost.internal.disk.store;

import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** A graph whose edges are in a file. It keeps 8 bytes a node in memory. Immutable, and shared between threads. */
public final class DiskGraph {
    /** The fields of an arc. Arcs are sorted, and an undirected edge has one each way. */
    public static final int TAIL_AND_HEAD = 0;

    public static final int WEIGHT = 1;
    public static final int EDGE = 2;

    public final Run arcs;
    private final long[] firstArc;
    /** For each edge its two ends, and the caller's tag. */
    private final Run edges;

    private final ScratchFile file;
    private final Derivatives derivatives;
    private final BlockStore.Geometry geometry;
    private final Summary summary;
    private final long fileBytes;

    /**
     * What was learnt of the edges as they passed.
     *
     * @param lightestEdge -1 if there are no edges
     * @param fingerprint a hash of all edges, weights and tags
     */
    public record Summary(boolean undirected, int lightestEdge, double minWeight, long fingerprint) {}

    private DiskGraph(Builder builder, int nodeCount) {
        BlockStore store = builder.store;
        store.work.reserve(8L * nodeCount, "the index of a graph on disk");
        store.work.phase("sorting relationships", 0);
        edges = builder.edges.finishOnDisk();
        arcs = ExternalSort.sortToDisk(builder.arcs.finish(), store);
        firstArc = new long[nodeCount + 1];
        try (Run.Reader reader = arcs.read(store)) {
            while (reader.next()) {
                firstArc[reader.high(TAIL_AND_HEAD) + 1]++;
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            firstArc[node + 1] += firstArc[node];
        }
        file = store.file();
        derivatives = new Derivatives(file, store.work);
        fileBytes = store.fileBytes();
        geometry = builder.geometry;
        summary = builder.summary;
    }

    /** A job's own budget and counters. The graph's file stays until the job ends. */
    public BlockStore open(Work work) {
        file.retain();
        work.onClose(file::release);
        return new BlockStore(geometry, work);
    }

    public ScratchFile file() {
        return file;
    }

    /** To keep the graph beyond the job that built it, retain this. */
    public Derivatives derivatives() {
        return derivatives;
    }

    public int nodeCount() {
        return firstArc.length - 1;
    }

    public int edgeCount() {
        return (int) edges.size();
    }

    public Summary summary() {
        return summary;
    }

    public long firstArc(int node) {
        return firstArc[node];
    }

    public long outDegree(int node) {
        return firstArc[node + 1] - firstArc[node];
    }

    /** Calls {@code action} with the reader on each arc of the node. */
    public void forEachArc(int node, Run.Reader reader, Runnable action) {
        reader.seek(firstArc[node]);
        for (long arc = firstArc[node]; arc < firstArc[node + 1] && reader.next(); arc++) {
            action.run();
        }
    }

    public int source(int edge) {
        return (int) (edges.lookUp(edge, 0) >> 32);
    }

    public int target(int edge) {
        return (int) edges.lookUp(edge, 0);
    }

    public long tag(int edge) {
        return edges.lookUp(edge, 1);
    }

    /** On the heap, without its derivatives. */
    public long sizeInBytes() {
        return Bytes.of(firstArc) + arcs.sizeInBytes() + edges.sizeInBytes();
    }

    public long fileBytes() {
        return fileBytes;
    }

    /** Takes edges one at a time, and never holds more of them than the budget. */
    public static final class Builder {
        private final BlockStore.Geometry geometry;
        private final BlockStore store;
        private final Run.Writer edges;
        private final Run.Writer arcs;
        private Summary summary = new Summary(true, -1, Double.POSITIVE_INFINITY, 0);
        private int count;

        public Builder(BlockStore.Geometry geometry, Work work) {
            this.geometry = geometry;
            store = new BlockStore(geometry, work);
            edges = new Run.Writer(store, 2);
            arcs = new Run.Writer(store, 3);
        }

        /** For what the caller has to spool before it can add edges. */
        public BlockStore store() {
            return store;
        }

        /** {@code tag} is any number that the caller wants back for the edge. */
        public void addEdge(int source, int target, double weight, boolean undirected, long tag) {
            if (count == Integer.MAX_VALUE) {
                throw new TooLargeException(
                        "A graph on disk holds at most " + count + " relationships.", "Project fewer.");
            }
            long key = Records.key(weight + 0.0);
            edges.add(IntPairs.of(source, target)).add(tag);
            arcs.add(IntPairs.of(source, target)).add(key).add(count);
            if (undirected && source != target) {
                arcs.add(IntPairs.of(target, source)).add(key).add(count);
            }
            long hash = Fingerprint.extend(Fingerprint.extend(summary.fingerprint, IntPairs.of(source, target)), key);
            summary = new Summary(
                    summary.undirected && undirected,
                    weight < summary.minWeight ? count : summary.lightestEdge,
                    Math.min(weight, summary.minWeight),
                    Fingerprint.extend(hash, tag));
            count++;
        }

        public DiskGraph build(int nodeCount) {
            return new DiskGraph(this, nodeCount);
        }
    }
}
