package org.milepost.internal.oracle.pruned;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import org.milepost.internal.graph.Condensation;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.ReachabilityOracle;
import org.milepost.internal.search.ReachabilitySearch;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Reachability from a {@link PrunedIndex} on the condensation. Choose it for a large acyclic graph, where hub labels take
 * long to build. It has no labels, and on a deep graph some queries search far.
 */
public final class PrunedOracle extends ReachabilityOracle {
    public static final OracleMethod METHOD =
            new OracleMethod(Answers.REACHABILITY, "pruned", PrunedOracle::predictBytes, PrunedOracle::new);

    private final PrunedIndex index;
    private final ScratchPool<ReachabilitySearch> pathSearches;

    private PrunedOracle(Groundwork groundwork) {
        super(groundwork, METHOD.name());
        Graph dag = condensation.dag();
        index = new PrunedIndex(dag, groundwork.work);
        pathSearches = ReachabilitySearch.pool(dag, dag.nodeCount());
    }

    private static long predictBytes(Groundwork groundwork) {
        Condensation condensed = groundwork.condensation();
        return condensed.sizeInBytes()
                + PrunedIndex.predictBytes(condensed.dag().nodeCount());
    }

    @Override
    protected boolean reaches(int source, int target, Work work) {
        int first = index.dag.turn(source);
        int second = index.dag.turn(target);
        return index.reaches(Math.max(first, second), Math.min(first, second), work);
    }

    /** One search, since a query at each step of the path could take quadratic time. */
    @Override
    protected IntArrayList witness(int source, int target, Work work) {
        return pathSearches.with(work, search -> {
            search.on(condensation.dag(), node -> mayReach(node, target), node -> mayReach(source, node));
            return search.reachable(source, target, work) ? search.lastPath() : new IntArrayList();
        });
    }

    private boolean mayReach(int source, int target) {
        if (source <= target) {
            return source == target;
        }
        int first = index.dag.turn(source);
        int second = index.dag.turn(target);
        return index.judge(Math.max(first, second), Math.min(first, second)) != Verdict.NO;
    }

    @Override
    protected long indexBytes() {
        return index.sizeInBytes();
    }

    @Override
    protected Map<String, Object> facts() {
        return Map.of();
    }
}
