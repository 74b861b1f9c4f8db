package org.milepost.internal.oracle.planar;

import java.util.Map;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.Planarity;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.ReachabilityOracle;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Reachability from {@link Frames} on the condensation, which must be planar. Choose it for a bound on every query that
 * does not grow with the graph. It has no portable labels, since a query needs the tree of calls.
 */
public final class FramesOracle extends ReachabilityOracle {
    public static final OracleMethod METHOD = new OracleMethod(Answers.REACHABILITY, "frames", null, FramesOracle::new);

    private final Frames frames;
    private final Map<String, Object> facts;

    private FramesOracle(Groundwork groundwork) {
        super(groundwork, METHOD.name());
        Graph dag = condensation.dag();
        Skeleton skeleton = Skeleton.reserved(dag, groundwork.work);
        groundwork.work.reserve(skeleton.sizeInBytes(), "the embedding");
        groundwork.work.phase("embedding in the plane", 0);
        Skeleton embedding = Planarity.embed(skeleton, groundwork.work);
        if (embedding == null) {
            // Each repaired crossing would add a path to the frames below it, without bound.
            throw new TooLargeException(
                    "The graph is not planar, even with each strong component as one node. Method 'planar' allows crossings.",
                    "");
        }
        frames = Frames.build(dag, embedding, groundwork::checkSize, groundwork.work);
        facts = Map.of(
                "depth", frames.depth(), "maxComparisons", frames.maxComparisons(), "entryCount", frames.entryCount());
    }

    @Override
    protected boolean reaches(int source, int target, Work work) {
        return frames.reaches(source, target);
    }

    @Override
    protected long indexBytes() {
        return frames.sizeInBytes();
    }

    @Override
    protected Map<String, Object> facts() {
        return facts;
    }
}
