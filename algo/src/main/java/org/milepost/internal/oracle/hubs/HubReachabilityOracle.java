package org.milepost.internal.oracle.hubs;

import java.util.Map;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.ReachabilityOracle;
import org.milepost.internal.oracle.portable.HubList;
import org.milepost.internal.oracle.portable.LabelKind;
import org.milepost.internal.work.Work;

/**
 * Reachability from {@link HubLabels} on the condensation. It is the first choice, and the only index for reachability
 * that follows changes without a build. Avoid it where labels hardly prune, as on a large one-way grid.
 */
public final class HubReachabilityOracle extends ReachabilityOracle implements PortableLabels {
    public static final OracleMethod METHOD =
            new OracleMethod(Answers.REACHABILITY, "hubs", null, HubReachabilityOracle::new);

    private static final WeightProfile NO_WEIGHTS = new WeightProfile(false, true, 1);

    private final HubLabels labels;

    private HubReachabilityOracle(Groundwork groundwork) {
        super(groundwork, METHOD.name());
        Graph dag = condensation.dag();
        labels = new HubLabels(
                dag,
                NO_WEIGHTS,
                HubLabels.byDegree(dag),
                HubOracle.supervisor(groundwork, dag.nodeCount(), NO_WEIGHTS),
                groundwork.work);
    }

    @Override
    protected boolean reaches(int source, int target, Work work) {
        return labels.reaches(source, target);
    }

    @Override
    protected long indexBytes() {
        return labels.sizeInBytes();
    }

    @Override
    protected Map<String, Object> facts() {
        return Map.of(
                "meanLabelSize",
                labels.entryCount() / 2.0 / Math.max(1, condensation.dag().nodeCount()));
    }

    @Override
    public byte[] label(int node, long build) {
        return HubList.toLabel(
                LabelKind.HUB_REACHABILITY,
                build,
                NO_WEIGHTS,
                direction -> labels.list(condensation.componentOf(node), direction));
    }
}
