package org.milepost.internal.oracle.labels;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.oracle.hierarchy.ShortcutOracle;
import org.milepost.internal.oracle.hierarchy.ShortcutRepair;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.Work;

/**
 * Exact distances from {@link SeparatorLabels}. Choose it for the fastest queries on roads and other graphs with small
 * separators; not when memory is short, where {@code hierarchy} is smaller, nor for graphs with hubs.
 */
public final class LabelOracle extends ShortcutOracle {
    private static final String NAME = "labels";

    /** Scanning this many entries takes about as long as settling a node. */
    private static final int ENTRIES_PER_STEP = 200;

    public static final OracleMethod METHOD = new OracleMethod(
            Answers.DISTANCE,
            NAME,
            groundwork -> Hierarchy.predictBytes(groundwork.tree(), groundwork.hierarchyProfile())
                    + SeparatorLabels.predictBytes(groundwork.tree(), groundwork.hierarchyProfile(), groundwork.work),
            groundwork -> new LabelOracle(Hierarchy.of(groundwork), groundwork.work));

    private final SeparatorLabels labels;

    private LabelOracle(Hierarchy hierarchy, Work work) {
        super(hierarchy);
        labels = SeparatorLabels.build(hierarchy, work);
    }

    @Override
    protected void repairAbove(ShortcutRepair.@Nullable Moved moved, Subtrees subtrees, Work work) {
        labels.repair(moved, subtrees, work);
    }

    @Override
    public String method() {
        return NAME;
    }

    @Override
    public long sizeInBytes() {
        return super.sizeInBytes() + labels.sizeInBytes();
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> details = super.details();
        details.put("bytesPerEntry", hierarchy.profile().fitsInt() ? 4 : 8);
        return details;
    }

    @Override
    public double distance(int source, int target, Work work) {
        return labels.distance(source, target, work);
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        return labels.route(source, target, work);
    }

    @Override
    protected double[] ancestorDistances(int node, Direction direction) {
        return labels.ancestorDistances(node, direction);
    }

    @Override
    public long stepsForOneToMany(int otherCount) {
        return (long) otherCount * (1 + hierarchy.tree().height() / ENTRIES_PER_STEP);
    }
}
