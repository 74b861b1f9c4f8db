package org.milepost.internal.oracle.hubs;

import java.util.Map;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.GuidedOracle;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.portable.HubList;
import org.milepost.internal.oracle.portable.LabelKind;
import org.milepost.internal.search.GuidedSearch;
import org.milepost.internal.search.Hubs;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Exact distances from {@link HubLabels}. Choose it for graphs with hubs and without small separators, such as social
 * networks; not for roads, where {@code labels} can predict its size and be repaired in place.
 */
public final class HubOracle extends GuidedOracle implements PortableLabels {
    public static final OracleMethod METHOD = new OracleMethod(Answers.DISTANCE, "hubs", null, HubOracle::new);

    /** By this many hubs, a graph that suits the method has begun to prune. */
    private static final int TRIAL_HUBS = 64;

    private static final double HOPELESS_SHARE = 0.8;

    /** Below this, even labels that hardly prune are affordable. */
    private static final int SMALL_GRAPH = 4000;

    private final WeightProfile profile;
    private final HubLabels labels;
    private final long orderFingerprint;

    private HubOracle(Groundwork groundwork) {
        super(groundwork.graph, METHOD.name(), GuidedSearch.Guarantee.EXACT);
        profile = groundwork.profile();
        int[] order = order(groundwork);
        orderFingerprint = Fingerprint.extend(0, order);
        labels = new HubLabels(
                graph(), profile, order, supervisor(groundwork, graph().nodeCount(), profile), groundwork.work);
    }

    /** Degree says nothing on a road network, but there the top separators are just the nodes that paths cross. */
    private static int[] order(Groundwork groundwork) {
        if (groundwork.isSmallWorld() || (groundwork.options.isAuto() && !groundwork.hasTree())) {
            return HubLabels.byDegree(groundwork.graph);
        }
        EliminationTree tree = groundwork.frozenTree();
        int[] sizes = tree.subtreeSizes();
        return Buckets.sort(tree.order(), sizes.length, node -> sizes.length - sizes[tree.position(node)]);
    }

    /** Holds a build to {@code maxBytes}, and lets {@code auto} give up early on labels that would be quadratic. */
    static HubLabels.Supervisor supervisor(Groundwork groundwork, int nodeCount, WeightProfile profile) {
        return (hubsDone, entries, bytes) -> {
            groundwork.checkSize(bytes);
            if (groundwork.options.isAuto()
                    && nodeCount > SMALL_GRAPH
                    && hubsDone >= TRIAL_HUBS
                    && entries > HOPELESS_SHARE * profile.directions() * nodeCount * hubsDone) {
                throw new TooLargeException(
                        "Its first " + hubsDone + " hubs shorten almost no other hub's search.", "");
            }
        };
    }

    @Override
    protected Map<String, Object> facts() {
        return Map.of(
                "symmetric",
                profile.symmetric(),
                "meanLabelSize",
                (double) labels.entryCount() / profile.directions() / Math.max(1, graph().nodeCount()));
    }

    @Override
    public long sizeInBytes() {
        return labels.sizeInBytes();
    }

    @Override
    public double distance(int source, int target, Work work) {
        return labels.distance(source, target);
    }

    @Override
    public boolean reachable(int source, int target, Work work) {
        return labels.reaches(source, target);
    }

    @Override
    public long fingerprint() {
        return Fingerprint.extend(PortableLabels.super.fingerprint(), orderFingerprint);
    }

    @Override
    public byte[] label(int node, long build) {
        return HubList.toLabel(LabelKind.HUB_DISTANCES, build, profile, direction -> labels.list(node, direction));
    }

    @Override
    public Hubs hubs() {
        return new Hubs(profile, labels::label);
    }
}
