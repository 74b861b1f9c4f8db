package org.milepost.internal.oracle;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.hierarchy.Hierarchy;
import org.milepost.internal.labels.SeparatorLabels;
import org.milepost.internal.work.Work;

/** Answers from separator labels, and unpacks paths through the hierarchy beneath them. */
final class LabelOracle implements Oracle {
    private static final String NAME = "labels";

    static final OracleMethod METHOD = new OracleMethod(
            Answers.DISTANCE,
            NAME,
            groundwork -> Hierarchy.predictBytes(groundwork.tree(), groundwork.profile())
                    + SeparatorLabels.predictBytes(groundwork.tree(), groundwork.profile(), groundwork.work),
            groundwork -> new LabelOracle(groundwork.hierarchy(), groundwork.work));

    private final Hierarchy hierarchy;
    private final SeparatorLabels labels;

    private LabelOracle(Hierarchy hierarchy, Work work) {
        this.hierarchy = hierarchy;
        labels = SeparatorLabels.build(hierarchy, work);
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
        return hierarchy.sizeInBytes() + labels.sizeInBytes();
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> details = HierarchyOracle.describe(hierarchy);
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
    public Blueprint blueprint() {
        return Blueprint.of(hierarchy);
    }

    @Override
    public byte[] label(int node, long build, Work work) {
        return HierarchyOracle.label(hierarchy, node, build);
    }
}
