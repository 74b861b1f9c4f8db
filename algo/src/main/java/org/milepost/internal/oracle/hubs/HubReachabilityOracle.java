package org.milepost.internal.oracle.hubs;

import java.util.Locale;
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
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Reachability from {@link HubLabels} on the condensation. It is the first choice where it is cheap to build. Avoid it
 * on a large acyclic graph, and where labels hardly prune, as on a one-way grid.
 */
public final class HubReachabilityOracle extends ReachabilityOracle implements PortableLabels {
    public static final OracleMethod METHOD = givingUpAt(Long.MAX_VALUE);

    /** The same labels, unless they would take more than a few seconds. An entry takes about a microsecond. */
    public static final OracleMethod IF_CHEAP = givingUpAt(2_000_000);

    private static final WeightProfile NO_WEIGHTS = new WeightProfile(false, true, 1);

    private final HubLabels labels;

    private HubReachabilityOracle(Groundwork groundwork, long entryLimit) {
        super(groundwork, METHOD.name());
        Graph dag = condensation.dag();
        checkEntries(0, dag.nodeCount(), entryLimit);
        HubLabels.Supervisor supervisor = HubOracle.supervisor(groundwork, dag.nodeCount(), NO_WEIGHTS);
        labels = new HubLabels(
                dag,
                NO_WEIGHTS,
                HubLabels.byDegree(dag),
                (hubsDone, entries, bytes) -> {
                    supervisor.check(hubsDone, entries, bytes);
                    checkEntries(entries, dag.nodeCount() - hubsDone, entryLimit);
                },
                groundwork.work);
    }

    private static OracleMethod givingUpAt(long entries) {
        return new OracleMethod(
                Answers.REACHABILITY, "hubs", null, groundwork -> new HubReachabilityOracle(groundwork, entries));
    }

    /** Each hub to come adds at least itself, in both directions. */
    private static void checkEntries(long entries, int hubsLeft, long limit) {
        if (entries + 2L * hubsLeft >= limit) {
            throw new TooLargeException(
                    String.format(Locale.ROOT, "Its labels need %,d entries or more, which are slow to build.", limit),
                    "");
        }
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
