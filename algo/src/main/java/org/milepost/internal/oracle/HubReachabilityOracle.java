package org.milepost.internal.oracle;

import java.util.Map;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.hubs.HubLabels;
import org.milepost.internal.portable.HubList;
import org.milepost.internal.portable.LabelKind;
import org.milepost.internal.work.Work;

/** Reachability from pruned 2-hop labels on the condensation. */
public final class HubReachabilityOracle extends ReachabilityOracle implements PortableLabels {
    static final OracleMethod METHOD = new OracleMethod(Answers.REACHABILITY, "hubs", null, HubReachabilityOracle::new);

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
    boolean reaches(int source, int target, Work work) {
        return labels.reaches(source, target);
    }

    @Override
    long indexBytes() {
        return labels.sizeInBytes();
    }

    @Override
    Map<String, Object> facts() {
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
