package org.milepost.internal.oracle.hierarchy;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.Work;

/**
 * Distances from one source at a time to a fixed set of targets, after RPHAST (Delling, Goldberg and Werneck, 2011).
 * The source climbs to its root, then one sweep comes down through the targets' ancestors alone.
 *
 * <p>A source costs one step for each shortcut of its own ancestors and of the targets', however many targets share
 * them. For a single pair, {@link HierarchyQuery} prunes more and needs no preparation. An instance serves one thread.
 */
public final class TargetSweep {
    private final Hierarchy hierarchy;
    private final UpwardSearch climb;
    /** The targets and their ancestors, in preorder. */
    private final int[] positions;

    private final int[] targetToIndex;
    private final double[] indexToDistance;
    private final double[] depthToDistance;

    /** With {@code INCOMING}, the distances run from the targets to the source. */
    private final ShortcutWeights descent;

    public TargetSweep(Hierarchy hierarchy, int[] targets, Direction direction, Work work) {
        this.hierarchy = hierarchy;
        EliminationTree tree = hierarchy.tree();
        long mostSelected = Math.min(tree.nodeCount(), (long) targets.length * tree.height());
        work.reserve(32 * mostSelected + 4L * targets.length, "the targets of the query");
        IntOpenHashSet selected = new IntOpenHashSet();
        for (int i = 0; i < targets.length; i++) {
            work.tick(i);
            int position = tree.position(targets[i]);
            while (position != EliminationTree.NO_PARENT && selected.add(position)) {
                position = tree.parent(position);
            }
        }
        positions = selected.toIntArray();
        Arrays.sort(positions);
        targetToIndex = new int[targets.length];
        Arrays.setAll(targetToIndex, i -> Arrays.binarySearch(positions, tree.position(targets[i])));
        indexToDistance = new double[positions.length];
        depthToDistance = new double[tree.height()];
        climb = new UpwardSearch(hierarchy, direction);
        descent = hierarchy.weights(direction.opposite());
    }

    public double[] distances(int source, Work work) {
        EliminationTree tree = hierarchy.tree();
        char[] arcToHeadDepth = hierarchy.shortcuts().headDepths();
        int sourceDepth = climb.run(tree.position(source));
        for (int i = 0; i < positions.length; i++) {
            work.tick(i);
            int position = positions[i];
            int depth = tree.depth(position);
            boolean climbed = depth <= sourceDepth && climb.ancestor(depth) == position;
            double best = climbed ? climb.distance(depth) : Double.POSITIVE_INFINITY;
            for (int arc = tree.firstArc(position), end = tree.endArc(position); arc < end; arc++) {
                double length = depthToDistance[arcToHeadDepth[arc]] + descent.arcToCost[arc];
                if (length < best) {
                    best = length;
                }
            }
            depthToDistance[depth] = best;
            indexToDistance[i] = best;
        }
        double[] distances = new double[targetToIndex.length];
        Arrays.setAll(
                distances,
                i -> indexToDistance[targetToIndex[i]] / hierarchy.profile().scale());
        return distances;
    }
}
