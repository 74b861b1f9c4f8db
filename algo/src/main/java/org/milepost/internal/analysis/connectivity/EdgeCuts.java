package org.milepost.internal.analysis.connectivity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;

/**
 * Which pairs an edge parts by cutting one of them off from the root, in one direction. Such bridges divide the dominator
 * tree into pieces. With each subtree below a bridge contracted into the bridge's tail, the strong components of a piece
 * are the nodes that no bridge of this direction parts.
 *
 * @param blocks for each node, a label that it shares with those that no bridge parts from it
 * @param lastBridges for each node, the bridge into its piece
 * @param bridgesAbove for each node, how many bridges lie between it and the root
 */
record EdgeCuts(IntList blocks, IntList lastBridges, IntList bridgesAbove) {
    static final int NO_EDGE = -1;

    private static final int MANY_EDGES = -2;
    private static final long BYTES_PER_NODE = 12;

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

    static EdgeCuts of(DominatorForest forest, Work work) {
        int[] bridges = bridges(forest, work);
        work.reserve(BYTES_PER_NODE * forest.nodeCount(), "the blocks");
        int[] lastBridges = new int[forest.nodeCount()];
        int[] bridgesAbove = new int[forest.nodeCount()];
        for (int node : forest.preorder) {
            if (forest.isRoot(node)) {
                lastBridges[node] = NO_EDGE;
            } else {
                lastBridges[node] = bridges[node] >= 0 ? bridges[node] : lastBridges[forest.parent[node]];
                bridgesAbove[node] = bridgesAbove[forest.parent[node]] + (bridges[node] >= 0 ? 1 : 0);
            }
        }
        int[] blocks = new int[forest.nodeCount()];
        Arrays.setAll(blocks, unparted(forest, bridges, bridgesAbove, work)::componentOf);
        return new EdgeCuts(IntArrayList.wrap(blocks), IntArrayList.wrap(lastBridges), IntArrayList.wrap(bridgesAbove));
    }

    private static StrongComponents unparted(DominatorForest forest, int[] bridges, int[] bridgesAbove, Work work) {
        return work.withScratch(forest.auxiliaryBytes(), "the auxiliary graphs", () -> {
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

    /**
     * A bridge that parts two nodes of one strong component, or {@link #NO_EDGE}. The bridge into the lower piece cuts
     * that one off from the other. Within one piece, a way round leads through the piece's own bridge.
     */
    int separator(int a, int b) {
        if (blocks.getInt(a) == blocks.getInt(b)) {
            return NO_EDGE;
        }
        return lastBridges.getInt(bridgesAbove.getInt(a) > bridgesAbove.getInt(b) ? a : b);
    }

    long sizeInBytes() {
        return BYTES_PER_NODE * blocks.size();
    }
}
