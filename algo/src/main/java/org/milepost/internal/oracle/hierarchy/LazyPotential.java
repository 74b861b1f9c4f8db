package org.milepost.internal.oracle.hierarchy;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.function.IntToDoubleFunction;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Distances to one target, found as they are asked for: CH-Potentials (Strasser and Zeitz, 2021). A node's distance is
 * the least of the target's own upward search there, and of its shortcuts' costs plus the distances at their heads.
 *
 * <p>Each node's shortcuts are read once, so the neighbours that A* asks about cost a few steps each. Shortcuts name their
 * heads by depth, so the ancestors of the last node are kept by depth, and a question replaces those that differ. An
 * instance serves one thread.
 */
final class LazyPotential implements IntToDoubleFunction {
    private static final int BYTES_PER_KNOWN = 24;

    private final Hierarchy hierarchy;
    private final EliminationTree tree;
    private final UpwardSearch fromTarget;
    private final int targetDepth;
    private final Int2DoubleOpenHashMap positionToDistance = new Int2DoubleOpenHashMap();
    private final Growth growth;
    private final int[] depthToPosition;
    private final double[] depthToDistance;

    /** The two arrays hold a path from a root down to this depth. */
    private int chainDepth = -1;

    LazyPotential(Hierarchy hierarchy, int target, Work work) {
        this.hierarchy = hierarchy;
        tree = hierarchy.tree();
        work.reserve(2L * UpwardSearch.BYTES_PER_DEPTH * tree.height(), "the distances to the target");
        growth = new Growth(work, BYTES_PER_KNOWN, "the distances to the target");
        fromTarget = new UpwardSearch(hierarchy, Direction.INCOMING);
        targetDepth = fromTarget.run(tree.position(target));
        depthToPosition = new int[tree.height()];
        depthToDistance = new double[tree.height()];
        positionToDistance.defaultReturnValue(-1);
    }

    @Override
    public double applyAsDouble(int node) {
        int position = tree.position(node);
        double known = positionToDistance.get(position);
        return (known >= 0 ? known : descendTo(position)) / hierarchy.profile().scale();
    }

    private double descendTo(int position) {
        int ownDepth = tree.depth(position);
        growth.ensure(positionToDistance.size() + ownDepth + 1L);
        int depth = ownDepth;
        for (int at = position; depth >= 0 && (depth > chainDepth || depthToPosition[depth] != at); depth--) {
            depthToPosition[depth] = at;
            at = tree.parent(at);
        }
        while (++depth <= ownDepth) {
            double known = positionToDistance.get(depthToPosition[depth]);
            depthToDistance[depth] = known >= 0 ? known : compute(depthToPosition[depth], depth);
        }
        chainDepth = ownDepth;
        return depthToDistance[ownDepth];
    }

    private double compute(int position, int depth) {
        char[] arcToHeadDepth = hierarchy.shortcuts().headDepths();
        double best = depth <= targetDepth && fromTarget.ancestor(depth) == position
                ? fromTarget.distance(depth)
                : Double.POSITIVE_INFINITY;
        for (int arc = tree.firstArc(position), end = tree.endArc(position); arc < end; arc++) {
            best = Math.min(best, hierarchy.up.arcToCost[arc] + depthToDistance[arcToHeadDepth[arc]]);
        }
        positionToDistance.put(position, best);
        return best;
    }
}
