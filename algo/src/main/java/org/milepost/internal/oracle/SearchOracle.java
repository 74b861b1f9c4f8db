package org.milepost.internal.oracle;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.BidirectionalSearch;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.search.Neighborhoods;
import org.milepost.internal.search.ReachabilitySearch;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/** No index: every question is a search. This is also what answers when a query names a graph. */
public final class SearchOracle implements Oracle {
    static final String NAME = "search";

    static final OracleMethod METHOD =
            new OracleMethod(Answers.DISTANCE, NAME, groundwork -> 0, groundwork -> new SearchOracle(groundwork.graph));

    private final Graph graph;
    private final ScratchPool<BidirectionalSearch> distanceSearches;
    private final ScratchPool<ReachabilitySearch> reachabilitySearches;
    private final Neighborhoods neighborhoods;

    public SearchOracle(Graph graph) {
        this.graph = graph;
        long nodes = graph.nodeCount();
        distanceSearches =
                new ScratchPool<>(BidirectionalSearch.BYTES_PER_NODE * nodes, () -> new BidirectionalSearch(graph));
        reachabilitySearches = ReachabilitySearch.pool(graph);
        neighborhoods = new Neighborhoods(graph);
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public String method() {
        return NAME;
    }

    @Override
    public long sizeInBytes() {
        return 0;
    }

    @Override
    public Map<String, Object> details() {
        return Map.of("guarantee", "exact");
    }

    @Override
    public double distance(int source, int target, Work work) {
        return distanceSearches.with(work, search -> search.distance(source, target, work));
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        return distanceSearches.with(work, search -> search.route(source, target, work));
    }

    @Override
    public boolean reachable(int source, int target, Work work) {
        return reachabilitySearches.with(work, search -> search.reachable(source, target, 0, Integer.MAX_VALUE, work));
    }

    @Override
    public IntFunction<double[]> oneToMany(int[] others, Direction direction, Work work) {
        return source -> neighborhoods.distances(source, others, direction, work);
    }

    @Override
    public List<Neighbor> nearest(int source, int[] candidates, int k, Direction direction, Work work) {
        return neighborhoods.nearest(source, candidates, k, direction, work);
    }

    /** Every node within {@code maxDistance}, nearest first. The answer is as large as the search, so no index helps. */
    public Stream<Neighbor> within(int source, double maxDistance, Direction direction, Work work) {
        return neighborhoods.within(source, maxDistance, direction, work);
    }
}
