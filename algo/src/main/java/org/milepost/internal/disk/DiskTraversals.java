package org.milepost.internal.disk;

import java.util.BitSet;
import java.util.stream.Stream;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.traversal.DepthFirst;
import org.milepost.internal.analysis.traversal.Span;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.disk.bfs.BatchedDiameter;
import org.milepost.internal.disk.bfs.Clustering;
import org.milepost.internal.disk.bfs.Clusters;
import org.milepost.internal.disk.bfs.HotPool;
import org.milepost.internal.disk.bfs.Levels;
import org.milepost.internal.disk.forest.ForestMethod;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.work.Work;

/**
 * The traversals of a graph on disk: breadth-first by {@link Levels}, perhaps with a {@link HotPool}; the spanning
 * forest by {@link ForestMethod}; and the diameter by {@link BatchedDiameter}. Depth-first search is the ordinary one,
 * with 13 bytes a node in memory and O(n + m/B) transfers.
 */
public record DiskTraversals(DiskGraph graph, BfsMethod bfsMethod, Clustering clustering) implements Traversals {
    /** The ways to search breadth-first. All give the same rows. */
    public enum BfsMethod {
        AUTO("auto"),
        LEVEL("level"),
        CLUSTERED("clustered"),
        SEMI_EXTERNAL("semiExternal"),
        EULERIAN("eulerian");

        private final String spelling;

        BfsMethod(String spelling) {
            this.spelling = spelling;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    public DiskTraversals(DiskGraph graph, BfsMethod bfsMethod) {
        this(graph, bfsMethod, Clustering.RANDOM);
    }

    @Override
    public Stream<Visit> breadthFirst(int source, Work work) {
        return breadthFirst(source, graph.open(work));
    }

    /** With a store whose counters the caller wants to read. Any preprocessing is done before this returns. */
    public Stream<Visit> breadthFirst(int source, BlockStore store) {
        boolean undirected = graph.summary().undirected();
        if (!undirected && (bfsMethod == BfsMethod.LEVEL || bfsMethod == BfsMethod.CLUSTERED)) {
            throw new MilepostException("The method '" + bfsMethod
                    + "' needs a projection with orientation: 'UNDIRECTED'. Use 'semiExternal' on this one.");
        }
        BitSet seen = null;
        if (!undirected || bfsMethod == BfsMethod.SEMI_EXTERNAL) {
            store.work.reserve(graph.nodeCount() / Byte.SIZE, "the breadth-first search");
            seen = new BitSet(graph.nodeCount());
            seen.set(source);
        }
        if (bfsMethod != BfsMethod.CLUSTERED && bfsMethod != BfsMethod.EULERIAN) {
            return new Levels(Levels.only(source, 0, store), Levels.fetchingLists(graph, store), seen, store).visits();
        }
        Clusters clusters = bfsMethod == BfsMethod.EULERIAN
                ? Clusters.eulerian(graph, store)
                : Clusters.of(graph, clustering, store);
        Run first = Levels.only(source, clusters.addressOf(source, store), store);
        return new Levels(first, new HotPool(clusters, store), seen, store).visits();
    }

    /** Semi-external: a seek for each step down and each step back. */
    @Override
    public Stream<Visit> depthFirst(int source, Work work) {
        Run.Reader reader = graph.arcs.read(graph.open(work));
        DepthFirst.SortedArcs arcs = new DepthFirst.SortedArcs() {
            @Override
            public int nodeCount() {
                return graph.nodeCount();
            }

            @Override
            public long firstArc(int node) {
                return graph.firstArc(node);
            }

            @Override
            public int head(long arc) {
                reader.seek(arc).next();
                return reader.low(DiskGraph.TAIL_AND_HEAD);
            }
        };
        return DepthFirst.of(arcs, source, work);
    }

    @Override
    public Stream<WeightedEdge> spanningForest(Work work) {
        return ForestMethod.SEMI_EXTERNAL.edges(graph, graph.open(work));
    }

    @Override
    public Span diameter(Work work) {
        return BatchedDiameter.of(graph, graph.open(work));
    }
}
