package org.milepost.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.Reweighting;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.LabelSupply;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/**
 * Exact distances and shortest paths on a graph whose nodes are numbered from 0. Unless a method is named, it is built by
 * the fastest that fits the heap. Immutable and thread-safe. Bad input throws a {@link MilepostException}.
 */
public final class DistanceOracle implements ShortestPaths {
    private final Graph graph;

    /** Of a twin of the graph, if that has negative weights. */
    private final DistanceIndex index;

    private final Distances oracle;
    private final LabelSupply labels;
    private final MemoryBudget budget;

    /** Made for the first matrix or route. Two threads may each make one, which does no harm. */
    private volatile @Nullable Answerer answerer;

    private DistanceOracle(Graph graph, OracleOptions options, Work work) {
        this.graph = graph;
        if (graph.minWeight() >= 0) {
            index = Oracles.forDistances(graph, options, work);
            oracle = index;
        } else {
            Reweighting reweighting = reweighted(graph, work);
            index = Oracles.forDistances(reweighting.liftedGraph(), options, work);
            oracle = reweighting.restore(index);
        }
        labels = new LabelSupply(index, options, () -> {});
        budget = work.budget();
    }

    private static Reweighting reweighted(Graph graph, Work work) {
        try {
            return Reweighting.of(KeyedGraph.of(graph, work), work);
        } catch (CycleException e) {
            throw Queries.undefinedDistances(e, graph);
        }
    }

    /** The kinds of index. All are exact. */
    public enum Method {
        /** The fastest that fits. It has labels, unless only {@code SEARCH} fits. */
        AUTO,
        /** Separator labels, for roads, rails, pipes and grids. It has labels. */
        LABELS,
        /** A contraction hierarchy, for the same graphs in the least memory. It has labels. */
        HIERARCHY,
        /** Hub labels, for social, citation and dependency graphs. It has labels. */
        HUBS,
        /** A table of all pairs, for small graphs. */
        TABLE,
        /** Transit nodes, for mostly far pairs on roads. */
        TRANSIT,
        /** A table for each biconnected part, for trees and networks whose cycles are few and small. */
        BLOCKS,
        /** A tree decomposition, for a fixed bound on every query in a long, narrow network. */
        BAGS,
        /** No index, for few queries. */
        SEARCH;

        /** The method that Cypher calls by this name, such as {@code "hubs"}. */
        public static Method named(String name) {
            return Calls.method(name, values());
        }
    }

    /** Starts a graph of the nodes from 0 to {@code nodeCount - 1}. */
    public static Builder builder(int nodeCount) {
        return new Builder(nodeCount);
    }

    @Override
    public double distance(int source, int target) {
        return oracle.distance(checked(source), checked(target), Calls.onThisThread(budget));
    }

    /**
     * The {@link #distance} from each source to the target at the same index. With labels this is faster than a call for
     * each pair, as it waits for the memory of many at once.
     */
    public double[] distances(int[] sources, int[] targets) {
        if (sources.length != targets.length) {
            throw new MilepostException("There are " + sources.length + " sources and " + targets.length
                    + " targets. Give one target for each source, or ask for a matrix.");
        }
        for (int pair = 0; pair < sources.length; pair++) {
            checked(sources[pair]);
            checked(targets[pair]);
        }
        try (Work work = Calls.onThisThread(budget)) {
            return oracle.pairwise(sources, targets, work);
        }
    }

    @Override
    public int[] path(int source, int target) {
        try (Work work = Calls.onThisThread(budget)) {
            return Queries.path(oracle, graph, source, target, work);
        }
    }

    @Override
    public double[][] matrix(int[] sources, int[] targets) {
        try (Work work = Calls.onThisThread(budget)) {
            return Queries.matrix(answerer(work), sources, targets, work);
        }
    }

    @Override
    public List<Route> routes(RouteQuery query) {
        try (Work work = Calls.onThisThread(budget)) {
            return Queries.routes(answerer(work), query, graph.edgeCount(), work);
        }
    }

    private Answerer answerer(Work work) {
        Answerer known = answerer;
        if (known == null) {
            known = Answerer.of(KeyedGraph.of(graph, work), oracle);
            answerer = known;
        }
        return known;
    }

    /**
     * A node's label, for {@link Labels}. Labels of two builds combine if these had the same edges in the same order, and
     * chose the same method. Where {@code AUTO} chose {@code BLOCKS}, the first call builds labels beside it.
     *
     * @throws MilepostException if the method has no labels, or a weight is negative
     */
    public byte[] label(int node) {
        if (graph.minWeight() < 0) {
            throw LabelSupply.negativeWeights();
        }
        return Calls.run(Calls.onAllCores(budget), work -> labels.label(checked(node), Calls.LABEL_NONCE, work));
    }

    @Override
    public int nodeCount() {
        return graph.nodeCount();
    }

    /** The method that built it; never {@code AUTO}. */
    public Method method() {
        return Method.named(index.method());
    }

    /** The heap that the index takes, without the graph. */
    public long sizeInBytes() {
        return index.sizeInBytes() + labels.sizeInBytes();
    }

    private int checked(int node) {
        return Calls.node(node, graph.nodeCount());
    }

    /**
     * Collects edges, which are numbered from 0 in the order that they are added. Weights must be finite and may be
     * negative. It serves one thread and one build.
     */
    public static final class Builder {
        private final int nodeCount;
        private final Work work = Calls.onAllCores(Calls.halfOfTheHeap());
        private final GraphBuilder edges = new GraphBuilder(work);
        private Method method = Method.AUTO;
        private long maxBytes = Long.MAX_VALUE;

        private Builder(int nodeCount) {
            this.nodeCount = nodeCount;
        }

        /** Adds an edge that can be used in both directions. */
        public Builder addEdge(int a, int b, double weight) {
            edges.addEdge(a, b, weight, true);
            return this;
        }

        /** Adds a one-way edge. */
        public Builder addArc(int source, int target, double weight) {
            edges.addEdge(source, target, weight, false);
            return this;
        }

        /** Chooses the kind of index; {@code AUTO} by default. */
        public Builder method(Method method) {
            this.method = method;
            return this;
        }

        /** Limits the size of the finished index. {@code AUTO} then chooses one that fits; a named method may fail. */
        public Builder maxBytes(long maxBytes) {
            this.maxBytes = Calls.atLeast(0, "maxBytes", maxBytes);
            return this;
        }

        /**
         * Builds the oracle on all cores, with at most half of the heap. A cycle of negative weight is an error that lists
         * its nodes, and a negative {@link #addEdge} is such a cycle.
         */
        public DistanceOracle build() {
            try (work) {
                return new DistanceOracle(edges.build(nodeCount), options(), work);
            }
        }

        /** As {@link #build}, for a graph that will change. */
        public LiveDistanceOracle buildLive() {
            KeyedGraph graph;
            try (work) {
                graph = KeyedGraph.of(edges.build(nodeCount), work);
            }
            return new LiveDistanceOracle(graph, options(), work.budget());
        }

        private OracleOptions options() {
            return OracleOptions.of(Calls.nameOf(method)).withMaxBytes(maxBytes);
        }
    }
}
