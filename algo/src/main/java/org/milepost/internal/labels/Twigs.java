package org.milepost.internal.labels;

import java.util.Arrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.hierarchy.EliminationTree;
import org.milepost.internal.hierarchy.Hierarchy;
import org.milepost.internal.hierarchy.ShortcutWeights;
import org.milepost.internal.work.Work;

/**
 * The nodes that need no label. A twig is a small subtree that is joined to the rest of the graph at one node, its
 * anchor: a dead end, or a housing estate with one way in. Its nodes borrow the anchor's label.
 */
final class Twigs {
    /** Queries inside one twig use the hierarchy, so twigs are kept small enough for that to be rare. */
    static final int MAX_NODES = 128;

    private Twigs() {}

    /** The position whose label each position uses: its anchor's, or its own. */
    static int[] anchors(EliminationTree tree) {
        int[] sizes = tree.subtreeSizes();
        int[] anchors = new int[tree.nodeCount()];
        for (int position = 0; position < anchors.length; ) {
            if (sizes[position] <= MAX_NODES && tree.endArc(position) - tree.firstArc(position) == 1) {
                Arrays.fill(anchors, position, position + sizes[position], tree.parent(position));
                position += sizes[position];
            } else {
                anchors[position] = position;
                position++;
            }
        }
        return anchors;
    }

    /** For each node, the distance in weight units to its anchor, or from it. */
    static double[] distances(Hierarchy hierarchy, int[] anchors, Direction direction, Work work) {
        EliminationTree tree = hierarchy.tree();
        ShortcutWeights weights = hierarchy.weights(direction);
        double[] byPosition = new double[tree.nodeCount()];
        double[] byDepth = new double[tree.height()];
        for (int position = 0; position < byPosition.length; position++) {
            work.tick(position);
            if (anchors[position] != position) {
                double best = Double.POSITIVE_INFINITY;
                for (int arc = tree.firstArc(position); arc < tree.endArc(position); arc++) {
                    best = Math.min(
                            best,
                            weights.cost(arc) + byDepth[hierarchy.shortcuts().headDepth(arc)]);
                }
                byPosition[position] = best;
            }
            byDepth[tree.depth(position)] = byPosition[position];
        }
        double[] byNode = new double[tree.nodeCount()];
        Arrays.setAll(byNode, node -> byPosition[tree.position(node)]);
        return byNode;
    }
}
