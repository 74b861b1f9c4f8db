package org.milepost.internal.oracle.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.ReachabilityOracle;
import org.milepost.internal.search.ReachabilitySearch;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Reachability by a search of the condensation that stays between its two ends in topological order. The build, the
 * space and the worst query are all linear. Choose it when there are few strong components or no labels fit; not for
 * many queries on a large acyclic graph.
 */
public final class SearchReachabilityOracle extends ReachabilityOracle {
    public static final OracleMethod METHOD = new OracleMethod(
            Answers.REACHABILITY,
            "search",
            groundwork -> groundwork.condensation().sizeInBytes(),
            SearchReachabilityOracle::new);

    private final ScratchPool<ReachabilitySearch> searches;

    private SearchReachabilityOracle(Groundwork groundwork) {
        super(groundwork, METHOD.name());
        searches =
                ReachabilitySearch.pool(condensation.dag(), condensation.dag().nodeCount());
    }

    @Override
    protected boolean reaches(int source, int target, Work work) {
        return searches.with(work, search -> searchBetween(search, source, target, work));
    }

    @Override
    protected IntArrayList witness(int source, int target, Work work) {
        return searches.with(
                work, search -> searchBetween(search, source, target, work) ? search.lastPath() : new IntArrayList());
    }

    private boolean searchBetween(ReachabilitySearch search, int source, int target, Work work) {
        return search.on(condensation.dag(), node -> node >= target, node -> node <= source)
                .reachable(source, target, work);
    }

    @Override
    protected long indexBytes() {
        return 0;
    }

    @Override
    protected Map<String, Object> facts() {
        return Map.of();
    }
}
