package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.ReachabilityOracle;
import org.milepost.internal.oracle.portable.ConnectionList;
import org.milepost.internal.work.Work;

/**
 * Reachability from {@link PlanarReachability} on the condensation, which is planar if the graph is. Choose it for a
 * nearly planar graph on which hub labels grow long; not for one that has many crossings or often gains and loses
 * edges.
 */
public class PlanarReachabilityOracle extends ReachabilityOracle implements PortableLabels {
    public static final OracleMethod METHOD =
            new OracleMethod(Answers.REACHABILITY, "planar", null, PlanarReachabilityOracle::new);

    private final PlanarReachability labels;
    private final int edgesOutsideEmbedding;

    PlanarReachabilityOracle(Groundwork groundwork) {
        super(groundwork, METHOD.name());
        Graph dag = condensation.dag();
        Skeleton skeleton = Skeleton.reserved(dag, groundwork.work);
        Skeleton embedding = groundwork.embed(skeleton);
        edgesOutsideEmbedding = (skeleton.arcCount() - embedding.arcCount()) / 2;
        labels = PlanarReachability.build(
                dag, embedding, groundwork.options.storePaths(), groundwork::checkSize, groundwork.work);
    }

    /** Every query of the labels passes here, where a test can count it. */
    long meeting(int source, int target) {
        return labels.meeting(source, target);
    }

    /** Every stored edge of a path passes here, where a test can count it. */
    int follow(int edge, int from) {
        return condensation.dag().otherEnd(edge, from);
    }

    @Override
    protected boolean reaches(int source, int target, Work work) {
        return meeting(source, target) != PlanarReachability.NO_MEETING;
    }

    @Override
    protected @Nullable IntArrayList findPath(int source, int target, Work work) {
        StoredPaths stored = labels.storedPaths();
        if (stored == null || source <= target) {
            return super.findPath(source, target, work);
        }
        long meeting = meeting(source, target);
        return meeting == PlanarReachability.NO_MEETING
                ? null
                : stored.path(source, target, meeting, this::follow, work);
    }

    @Override
    protected long indexBytes() {
        return labels.sizeInBytes();
    }

    @Override
    protected Map<String, Object> facts() {
        return Map.of(
                "separatorPathCount",
                labels.pathCount(),
                "edgesOutsideEmbedding",
                edgesOutsideEmbedding,
                "storePaths",
                labels.storedPaths() != null);
    }

    @Override
    public byte[] label(int node, long build) {
        return ConnectionList.toReachabilityLabel(
                build, direction -> labels.connections(condensation.componentOf(node), direction));
    }
}
