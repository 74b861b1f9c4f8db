package org.milepost.internal.oracle.hierarchy;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Exact distances from a {@link Hierarchy}. Choose it for roads and other graphs with small separators when
 * {@code labels}, which answers faster, would not fit; not for graphs with hubs, such as social networks.
 */
public final class HierarchyOracle extends ShortcutOracle {
    private static final String NAME = "hierarchy";

    /** About how many ancestors a target does not share with the others of a sweep. */
    private static final int OWN_ANCESTORS = 12;

    public static final OracleMethod METHOD = new OracleMethod(
            Answers.DISTANCE,
            NAME,
            groundwork -> Hierarchy.predictBytes(groundwork.tree(), groundwork.hierarchyProfile()),
            groundwork -> new HierarchyOracle(Hierarchy.of(groundwork)));

    private final ScratchPool<HierarchyQuery> queries;

    HierarchyOracle(Hierarchy hierarchy) {
        super(hierarchy);
        queries = HierarchyQuery.pool(hierarchy);
    }

    @Override
    protected void repairAbove(ShortcutRepair.@Nullable Moved moved, Subtrees subtrees, Work work) {}

    @Override
    public String method() {
        return NAME;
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
    public long stepsForOneToMany(int otherCount) {
        EliminationTree tree = hierarchy.tree();
        return 2 * Math.min(tree.nodeCount(), tree.height() + (long) OWN_ANCESTORS * otherCount);
    }

    @Override
    public IntToDoubleFunction lowerBoundsTo(int target, Work work) {
        return new LazyPotential(hierarchy, target, work);
    }

    @Override
    protected double[] ancestorDistances(int node, Direction direction) {
        UpwardSearch search = new UpwardSearch(hierarchy, direction);
        int depth = search.run(hierarchy.tree().position(node));
        return Arrays.copyOf(search.depthToDistance, depth + 1);
    }
}
