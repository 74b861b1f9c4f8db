package org.milepost.internal.oracle.hierarchy;

import java.util.Arrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.oracle.order.EliminationTree;

/**
 * Distances between one node and its ancestors, along shortcuts. The ancestors are visited in order, so there is no
 * heap. An instance serves one thread.
 */
public final class UpwardSearch {
    static final int BYTES_PER_DEPTH = 12;

    private final EliminationTree tree;
    private final char[] arcToHeadDepth;
    private final double[] arcToCost;
    private final Direction direction;
    private final int[] depthToPosition;
    final double[] depthToDistance;
    private int startDepth;

    public UpwardSearch(Hierarchy hierarchy, Direction direction) {
        tree = hierarchy.tree();
        arcToHeadDepth = hierarchy.shortcuts().headDepths();
        arcToCost = hierarchy.weights(direction).arcToCost;
        this.direction = direction;
        depthToPosition = new int[tree.height()];
        depthToDistance = new double[tree.height()];
    }

    /** Returns the depth of the position. */
    int start(int position) {
        startDepth = tree.depth(position);
        tree.listAncestors(position, depthToPosition);
        Arrays.fill(depthToDistance, 0, startDepth, Double.POSITIVE_INFINITY);
        depthToDistance[startDepth] = 0;
        return startDepth;
    }

    /** Searches all the way from a position to its root, and returns the depth of the position. */
    public int run(int position) {
        for (int depth = start(position); depth > 0; depth--) {
            relax(depth);
        }
        return startDepth;
    }

    public int ancestor(int depth) {
        return depthToPosition[depth];
    }

    /** In weight units, and only over paths that stay below that ancestor. */
    public double distance(int depth) {
        return depthToDistance[depth];
    }

    void relax(int depth) {
        double[] distance = depthToDistance;
        double base = distance[depth];
        int position = depthToPosition[depth];
        for (int arc = tree.firstArc(position), end = tree.endArc(position); arc < end; arc++) {
            int head = arcToHeadDepth[arc];
            distance[head] = Math.min(distance[head], base + arcToCost[arc]);
        }
    }

    /**
     * Appends the shortcuts between the start and a reached ancestor, in walking order. Finding them again here is
     * cheaper than recording parents in every query.
     */
    void appendPath(int topDepth, ShortcutPath path) {
        int from = path.size();
        int head = topDepth;
        for (int depth = head + 1; head < startDepth; depth++) {
            int position = depthToPosition[depth];
            int arc = Arrays.binarySearch(arcToHeadDepth, tree.firstArc(position), tree.endArc(position), (char) head);
            if (arc >= 0 && depthToDistance[depth] + arcToCost[arc] == depthToDistance[head]) {
                path.add(arc, direction);
                head = depth;
            }
        }
        if (direction == Direction.OUTGOING) {
            path.reverseFrom(from);
        }
    }
}
