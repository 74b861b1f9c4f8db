package org.milepost.api;

import org.milepost.MilepostException;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.LabelSupply;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/**
 * Tells whether one node reaches another, on a graph whose nodes are numbered from 0. Every method is exact. Immutable and
 * thread-safe. Bad input throws a {@link MilepostException}.
 */
public final class ReachabilityOracle {
    private final Oracle index;
    private final Reachability answers;
    private final LabelSupply labels;
    private final MemoryBudget budget;

    private ReachabilityOracle(Oracle index, OracleOptions options, MemoryBudget budget) {
        this.index = index;
        this.budget = budget;
        answers = (Reachability) index;
        labels = new LabelSupply(index, options, () -> {});
    }

    /** The kinds of index. */
    public enum Method {
        /** The fastest that fits and is quick to build. It has labels. */
        AUTO,
        /** Hub labels, for small graphs and those with few strong components. It has labels. */
        HUBS,
        /** A pruned search, for large dependency and citation graphs. */
        PRUNED,
        /** Thorup's separator paths, for nearly planar graphs. It has labels. */
        PLANAR,
        /** Thorup's frames, for a fixed bound on every query in a planar graph. */
        FRAMES,
        /** No index but the strong components, for few queries. */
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

    /** Whether there is a path from the source to the target. A node reaches itself. */
    public boolean reachable(int source, int target) {
        return answers.reachable(checked(source), checked(target), Calls.onThisThread(budget));
    }

    /** The nodes of some path, both ends included and none twice; empty if the target is unreachable. */
    public int[] path(int source, int target) {
        try (Work work = Calls.onThisThread(budget)) {
            return Queries.path(answers, index.graph(), source, target, work);
        }
    }

    /**
     * A node's label, for {@link Labels#reachable}. Labels of two builds combine if these had the same edges in the same
     * order, and chose the same method. Where {@code AUTO} chose {@code PRUNED}, the first call builds labels beside it.
     *
     * @throws MilepostException if the method has no labels
     */
    public byte[] label(int node) {
        return Calls.run(Calls.onAllCores(budget), work -> labels.label(checked(node), Calls.LABEL_NONCE, work));
    }

    /** The number of nodes. */
    public int nodeCount() {
        return index.graph().nodeCount();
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
        return Calls.node(node, nodeCount());
    }

    /** Collects edges. It serves one thread and one build. */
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
        public Builder addEdge(int a, int b) {
            edges.addEdge(a, b, 1, true);
            return this;
        }

        /** Adds a one-way edge. */
        public Builder addArc(int source, int target) {
            edges.addEdge(source, target, 1, false);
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

        /** Builds the oracle on all cores, with at most half of the heap. */
        public ReachabilityOracle build() {
            try (work) {
                OracleOptions options = OracleOptions.of(Answers.REACHABILITY, Calls.nameOf(method))
                        .withMaxBytes(maxBytes);
                return new ReachabilityOracle(
                        Oracles.build(edges.build(nodeCount), options, work), options, work.budget());
            }
        }
    }
}
