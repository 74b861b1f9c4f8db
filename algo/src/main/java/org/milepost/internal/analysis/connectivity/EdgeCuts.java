package org.milepost.internal.analysis.connectivity;

import java.util.Arrays;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;

/**
 * Which pairs an edge parts by cutting one of them off from the root, in one direction. Such bridges divide the dominator
 * tree into pieces. With each subtree below a bridge contracted into the bridge's tail, the strong components of a piece
 * are the nodes that no bridge of this direction parts.
 */
final class EdgeCuts {
    private static final int NO_EDGE = -1;
    private static final int MANY_EDGES = -2;

    private EdgeCuts() {}

    /** For each node, the only edge that enters its subtree; negative if there is not exactly one. */
    static int[] bridges(DominatorForest forest, Work work) {
        work.reserve(8L * forest.nodeCount(), "the bridges");
        int[] entry = new int[forest.nodeCount()];
        Arrays.fill(entry, NO_EDGE);
        forest.forEachArc(work, (tail, head, edge, path) -> {
            if (forest.depth[tail] < forest.depth[head] || path[forest.depth[head]] != head) {
                entry[head] = entry[head] == NO_EDGE ? edge : MANY_EDGES;
            }
        });
        return entry;
    }

    static StrongComponents unparted(DominatorForest forest, Work work) {
        int[] bridges = bridges(forest, work);
        work.reserve(4L * forest.nodeCount(), "the blocks");
        return work.withScratch(forest.auxiliaryBytes(), "the auxiliary graphs", () -> {
            int[] bridgesAbove = new int[forest.nodeCount()];
            for (int node : forest.preorder) {
                if (!forest.isRoot(node)) {
                    bridgesAbove[node] = bridgesAbove[forest.parent[node]] + (bridges[node] >= 0 ? 1 : 0);
                }
            }
            // The lowest node of each piece on the path to the current tail. Every node has an arc, so none is missed.
            int[] lowestInPiece = new int[forest.nodeCount()];
            Adjacency contracted = forest.auxiliaryGraph(work, (tail, head, edge, path) -> {
                lowestInPiece[bridgesAbove[tail]] = tail;
                if (bridges[tail] >= 0) {
                    lowestInPiece[bridgesAbove[tail] - 1] = forest.parent[tail];
                }
                return bridges[head] == edge ? Dominators.NONE : lowestInPiece[bridgesAbove[head]];
            });
            return StrongComponents.of(contracted, work);
        });
    }
}
