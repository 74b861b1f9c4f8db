package org.milepost.api;

import org.milepost.MilepostException;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Route;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.Reweighting;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/**
 * Exact distances and shortest paths on a graph whose nodes are numbered from 0. It is built by the fastest method that
 * fits the heap. Immutable and thread-safe. Bad input throws a {@link MilepostException}.
 */
public final class DistanceOracle {
    private final Distances oracle;
    private final MemoryBudget budget;

    private DistanceOracle(Distances oracle, MemoryBudget budget) {
        this.oracle = oracle;
        this.budget = budget;
    }

    public static Builder builder(int nodeCount) {
        return new Builder(nodeCount);
    }

    /** {@link Double#POSITIVE_INFINITY} if the target is unreachable. */
    public double distance(int source, int target) {
        return oracle.distance(checked(source), checked(target), newQuery());
    }

    /** The nodes of a shortest path, both ends included; empty if the target is unreachable. */
    public int[] path(int source, int target) {
        Route route;
        try (Work work = newQuery()) {
            route = oracle.route(checked(source), checked(target), work);
        }
        if (route == null) {
            return new int[0];
        }
        int[] nodes = new int[route.edges().length + 1];
        nodes[0] = source;
        for (int step = 1; step < nodes.length; step++) {
            nodes[step] = oracle.graph().otherEnd(route.edges()[step - 1], nodes[step - 1]);
        }
        return nodes;
    }

    private Work newQuery() {
        return new Work(budget, 1, () -> {});
    }

    private int checked(int node) {
        int nodeCount = oracle.graph().nodeCount();
        if (node < 0 || node >= nodeCount) {
            throw new MilepostException(
                    "There is no node " + node + ". Use a number from 0 to " + (nodeCount - 1) + ".");
        }
        return node;
    }

    /** Collects edges, whose weights must be finite and may be negative. It serves one thread and one build. */
    public static final class Builder {
        private final int nodeCount;
        private final MemoryBudget budget =
                new MemoryBudget(Runtime.getRuntime().maxMemory() / 2);
        private final Work work = new Work(budget, Runtime.getRuntime().availableProcessors(), () -> {});
        private final GraphBuilder edges = new GraphBuilder(work);

        private Builder(int nodeCount) {
            this.nodeCount = nodeCount;
        }

        /** An edge that can be used in both directions. */
        public Builder addEdge(int a, int b, double weight) {
            edges.addEdge(a, b, weight, true);
            return this;
        }

        /** A one-way edge. */
        public Builder addArc(int source, int target, double weight) {
            edges.addEdge(source, target, weight, false);
            return this;
        }

        /**
         * Uses all cores, and at most half of the heap. A cycle of negative weight is an error that lists its nodes, and a
         * negative {@link #addEdge} is such a cycle.
         */
        public DistanceOracle build() {
            try (work) {
                Graph graph = edges.build(nodeCount);
                OracleOptions options = OracleOptions.of(OracleOptions.AUTO);
                if (graph.minWeight() >= 0) {
                    return new DistanceOracle(Oracles.forDistances(graph, options, work), budget);
                }
                Reweighting reweighting = reweighted(graph);
                return new DistanceOracle(
                        reweighting.restore(Oracles.forDistances(reweighting.liftedGraph(), options, work)), budget);
            }
        }

        private Reweighting reweighted(Graph graph) {
            try {
                return Reweighting.of(KeyedGraph.of(graph, work), work);
            } catch (CycleException e) {
                throw e.undefinedDistances(graph, edge -> "node " + graph.source(edge) + " to " + graph.target(edge));
            }
        }
    }
}
