package org.milepost.internal.oracle;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.GuidedSearch;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/** An oracle that stores no paths, and finds them by a {@link GuidedSearch} over its own distances. */
public abstract class GuidedOracle implements DistanceIndex {
    private final Graph graph;
    private final String method;
    private final GuidedSearch.Guarantee guarantee;
    private final ScratchPool<GuidedSearch> searches;

    protected GuidedOracle(Graph graph, String method, GuidedSearch.Guarantee guarantee) {
        this.graph = graph;
        this.method = method;
        this.guarantee = guarantee;
        searches = new ScratchPool<>(
                (long) GuidedSearch.BYTES_PER_NODE * graph.nodeCount(), () -> new GuidedSearch(graph));
    }

    /** The details besides the guarantee. */
    protected abstract Map<String, Object> facts();

    @Override
    public final Graph graph() {
        return graph;
    }

    @Override
    public final String method() {
        return method;
    }

    @Override
    public final Map<String, Object> details() {
        Map<String, Object> details = new TreeMap<>(facts());
        details.put("guarantee", guarantee.toString());
        return details;
    }

    @Override
    public final @Nullable Route route(int source, int target, Work work) {
        return searches.with(
                work, search -> search.route(source, target, node -> distance(node, target, work), guarantee, work));
    }

    @Override
    public final boolean isExact() {
        return guarantee.equals(GuidedSearch.Guarantee.EXACT);
    }
}
