package org.milepost.internal.oracle.coarse;

import java.util.Map;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.GuidedOracle;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.Ordered;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.search.GuidedSearch;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Distances within a factor of 3, from {@link CoarseLabels}. Choose it for quick estimates on a symmetric graph with
 * small separators when exact labels would not fit; not where the error matters.
 */
public final class CoarseOracle extends GuidedOracle implements Ordered {
    public static final OracleMethod METHOD = new OracleMethod(
            Answers.DISTANCE,
            "coarse",
            groundwork -> CoarseLabels.predictBytes(regions(groundwork), groundwork.options.nearestCount())
                    + groundwork.tree().sizeInBytes(),
            CoarseOracle::new);

    private static final int REGION_BYTES_PER_NODE = 40;

    private final EliminationTree tree;
    private final CoarseLabels labels;

    private CoarseOracle(Groundwork groundwork) {
        super(groundwork.graph, METHOD.name(), new GuidedSearch.Guarantee(3, 0));
        tree = groundwork.tree();
        labels = new CoarseLabels(
                graph(), tree, regions(groundwork), groundwork.options.nearestCount(), groundwork.work);
    }

    private static Regions regions(Groundwork groundwork) {
        if (!groundwork.profile().symmetric()) {
            throw new TooLargeException(
                    "It needs a symmetric graph, and here some distances depend on the direction."
                            + " A projection with orientation: 'UNDIRECTED' is symmetric.",
                    "");
        }
        EliminationTree tree = groundwork.tree();
        return groundwork.work.withScratch(
                (long) REGION_BYTES_PER_NODE * tree.nodeCount(), "the regions", () -> new Regions(tree));
    }

    @Override
    protected Map<String, Object> facts() {
        return Map.of("treeHeight", tree.height());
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
    public Blueprint blueprint() {
        return Blueprint.ofOrder(graph().topologyFingerprint(), tree.order());
    }
}
