package org.milepost.internal.oracle.labels;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Route;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.oracle.hierarchy.ShortcutOracle;
import org.milepost.internal.oracle.hierarchy.ShortcutRepair;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.Work;

/**
 * Exact distances from {@link SeparatorLabels}. Choose it for the fastest queries on roads and other graphs with small
 * separators; not for graphs with hubs. When memory is short it truncates the labels, and only {@code hierarchy} is smaller.
 */
public final class LabelOracle extends ShortcutOracle {
    private static final String NAME = "labels";

    /** Scanning this many entries takes about as long as settling a node. */
    private static final int ENTRIES_PER_STEP = 200;

    public static final OracleMethod METHOD = new OracleMethod(
            Answers.DISTANCE,
            NAME,
            groundwork -> Hierarchy.predictBytes(groundwork.tree(), groundwork.hierarchyProfile())
                    + layout(groundwork).sizeInBytes(),
            groundwork -> new LabelOracle(layout(groundwork), Hierarchy.of(groundwork), groundwork.work));

    /** Labels that are cut to fit the heap leave the rest of it to queries and to other entries. */
    private static final double TRUNCATED_SHARE_OF_HEAP = 0.75;

    /** Making a bare node's label takes about as long as settling this many nodes. */
    private static final int STEPS_PER_ASCENT = 8;

    private final SeparatorLabels labels;
    private final int bytesPerEntry;
    private final int bareNodes;

    private LabelOracle(LabelLayout layout, Hierarchy hierarchy, Work work) {
        super(hierarchy);
        labels = new SeparatorLabels(hierarchy, layout, work);
        bytesPerEntry = layout.hasNarrowCells() ? 2 : hierarchy.profile().fitsInt() ? 4 : 8;
        bareNodes = layout.bareNodes;
    }

    private static LabelLayout layout(Groundwork groundwork) {
        return groundwork.once(LabelLayout.class, () -> {
            Work work = groundwork.work;
            EliminationTree tree = groundwork.tree();
            WeightProfile profile = groundwork.hierarchyProfile();
            long beneath = Hierarchy.predictBytes(tree, profile);
            long maxBytes = groundwork.options.maxBytes();
            return work.withScratch(
                    (long) LabelLayout.SCRATCH_BYTES_PER_NODE * tree.nodeCount(),
                    "laying out the labels",
                    () -> LabelLayout.fitting(
                            groundwork.graph,
                            tree,
                            profile,
                            Math.min(maxBytes, work.availableBytes()) - beneath,
                            Math.min(maxBytes, (long) (TRUNCATED_SHARE_OF_HEAP * (double) work.availableBytes()))
                                    - beneath,
                            work));
        });
    }

    @Override
    protected void repairAbove(ShortcutRepair.@Nullable Moved moved, Subtrees subtrees, Work work) {
        labels.repair(moved, subtrees, work);
    }

    @Override
    public double[] pairwise(int[] sources, int[] targets, Work work) {
        return labels.pairwise(sources, targets, work);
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
        details.put("bytesPerEntry", bytesPerEntry);
        details.put("truncatedNodes", bareNodes);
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
        return (long) otherCount
                * ((bareNodes > 0 ? STEPS_PER_ASCENT : 1) + hierarchy.tree().height() / ENTRIES_PER_STEP);
    }
}
