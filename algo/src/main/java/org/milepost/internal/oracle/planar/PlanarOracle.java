package org.milepost.internal.oracle.planar;

import java.util.Map;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.GuidedOracle;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.search.GuidedSearch;
import org.milepost.internal.work.Work;

/**
 * Distances within a factor of 1 + ε, from {@link PlanarDistances}. Choose it for self-contained labels with a bounded
 * error on a symmetric, nearly planar graph; not where an exact method fits, and seldom for a directed graph.
 */
public final class PlanarOracle extends GuidedOracle implements PortableLabels {
    public static final OracleMethod METHOD = new OracleMethod(Answers.DISTANCE, "planar", null, PlanarOracle::new);

    private final PlanarDistances labels;
    private final Map<String, Object> facts;

    private PlanarOracle(Groundwork groundwork) {
        super(groundwork.graph, METHOD.name(), new GuidedSearch.Guarantee(1 + groundwork.options.epsilon(), 0));
        Skeleton embedding = groundwork.embed(groundwork.skeleton());
        boolean symmetric = groundwork.profile().symmetric();
        double epsilon = groundwork.options.epsilon();
        labels = new PlanarDistances(graph(), symmetric, embedding, epsilon, groundwork::checkSize, groundwork.work);
        facts = Map.of(
                "symmetric",
                symmetric,
                "epsilon",
                epsilon,
                "scaleCount",
                labels.scaleCount(),
                "edgesOutsideEmbedding",
                (groundwork.skeleton().arcCount() - embedding.arcCount()) / 2);
    }

    @Override
    protected Map<String, Object> facts() {
        return facts;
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
    public byte[] label(int node, long build) {
        return labels.label(node, build);
    }
}
