package org.milepost.internal.oracle;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.hierarchy.Hierarchy;
import org.milepost.internal.hierarchy.HierarchyQuery;
import org.milepost.internal.hierarchy.TargetSweep;
import org.milepost.internal.hierarchy.UpwardSearch;
import org.milepost.internal.portable.HubList;
import org.milepost.internal.portable.LabelKind;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/** Answers from a customizable contraction hierarchy: near-linear space, and microseconds a query on roads. */
final class HierarchyOracle implements Oracle {
    private static final String NAME = "hierarchy";

    static final OracleMethod METHOD = new OracleMethod(
            Answers.DISTANCE,
            NAME,
            groundwork -> Hierarchy.predictBytes(groundwork.tree(), groundwork.profile()),
            groundwork -> new HierarchyOracle(groundwork.hierarchy()));

    private final Hierarchy hierarchy;
    private final ScratchPool<HierarchyQuery> queries;

    private HierarchyOracle(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        queries = HierarchyQuery.pool(hierarchy);
    }

    static Map<String, Object> describe(Hierarchy hierarchy) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("guarantee", "exact");
        details.put("symmetric", hierarchy.profile().symmetric());
        details.put("shortcutCount", hierarchy.tree().arcCount());
        details.put("treeHeight", hierarchy.tree().height());
        details.put("meanDepth", hierarchy.tree().meanDepth());
        return details;
    }

    /** An upward search finds just what a separator label holds, also for the nodes that borrow theirs. */
    static byte[] label(Hierarchy hierarchy, int node, long build) {
        return HubList.toLabel(LabelKind.HUB_DISTANCES, build, hierarchy.profile(), direction -> {
            UpwardSearch search = new UpwardSearch(hierarchy, direction);
            HubList hubs = new HubList();
            for (int depth = 0, own = search.run(hierarchy.tree().position(node)); depth <= own; depth++) {
                hubs.add(search.ancestor(depth), search.distance(depth));
            }
            return hubs;
        });
    }

    @Override
    public Graph graph() {
        return hierarchy.graph();
    }

    @Override
    public String method() {
        return NAME;
    }

    @Override
    public long sizeInBytes() {
        return hierarchy.sizeInBytes();
    }

    @Override
    public Map<String, Object> details() {
        return describe(hierarchy);
    }

    @Override
    public double distance(int source, int target, Work work) {
        return queries.with(work, query -> query.distance(source, target));
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        return queries.with(work, query -> query.route(source, target, work));
    }

    @Override
    public IntFunction<double[]> oneToMany(int[] others, Direction direction, Work work) {
        TargetSweep sweep = new TargetSweep(hierarchy, others, direction, work);
        return source -> sweep.distances(source, work);
    }

    @Override
    public Blueprint blueprint() {
        return Blueprint.of(hierarchy);
    }

    @Override
    public byte[] label(int node, long build, Work work) {
        return label(hierarchy, node, build);
    }
}
