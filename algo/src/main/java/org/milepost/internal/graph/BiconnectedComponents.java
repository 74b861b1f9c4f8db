package org.milepost.internal.graph;

import java.util.BitSet;
import org.milepost.internal.work.Work;

/**
 * The blocks of a skeleton, which are its largest parts that no single node disconnects, by the depth-first search of
 * Hopcroft and Tarjan (1973). It takes O(n + m) time and O(n) space.
 *
 * <p>Each component has a root. A block's <em>head</em> is its node nearest that root, and the block is the <em>home</em> of
 * all its other nodes. So every node but a root has one home. Immutable.
 */
public final class BiconnectedComponents {
    /** The home of a root, and the head above it. */
    public static final int NONE = -1;

    private static final int BYTES_PER_NODE = 16;
    private static final int SCRATCH_BYTES_PER_NODE = 16;

    private final int[] preorder;
    private final int[] nodeToHome;
    private final int[] blockToHead;
    private final int[] blockToSize;
    private int blockCount;

    private BiconnectedComponents(int nodeCount) {
        preorder = new int[nodeCount];
        nodeToHome = new int[nodeCount];
        blockToHead = new int[nodeCount];
        blockToSize = new int[nodeCount];
    }

    public static BiconnectedComponents of(Skeleton graph, Work work) {
        int count = graph.nodeCount();
        work.reserve((long) BYTES_PER_NODE * count, "the blocks");
        return work.withScratch((long) SCRATCH_BYTES_PER_NODE * count, "finding the blocks", () -> {
            BiconnectedComponents blocks = new BiconnectedComponents(count);
            int[] parent = new int[count];
            blocks.group(parent, blocks.search(graph, parent, work), work);
            return blocks;
        });
    }

    /** Fills the preorder and the parents. Returns the nodes whose subtrees have no edge past their parents. */
    private BitSet search(Skeleton graph, int[] parent, Work work) {
        int count = graph.nodeCount();
        // Times start at one, so that zero means unseen.
        int[] time = new int[count];
        int[] earliest = new int[count];
        int[] arcsTaken = new int[count];
        BitSet cutOff = new BitSet(count);
        int seen = 0;
        long steps = 0;
        for (int root = 0; root < count; root++) {
            if (time[root] != 0) {
                continue;
            }
            parent[root] = NONE;
            for (int node = root; node != NONE; ) {
                work.tick(steps++);
                if (time[node] == 0) {
                    preorder[seen++] = node;
                    time[node] = seen;
                    earliest[node] = seen;
                }
                if (arcsTaken[node] < graph.degree(node)) {
                    int next = graph.neighbor(graph.begin(node) + arcsTaken[node]++);
                    if (time[next] == 0) {
                        parent[next] = node;
                        node = next;
                    } else {
                        earliest[node] = Math.min(earliest[node], time[next]);
                    }
                } else {
                    int above = parent[node];
                    if (above != NONE) {
                        cutOff.set(node, earliest[node] >= time[above]);
                        earliest[above] = Math.min(earliest[above], earliest[node]);
                    }
                    node = above;
                }
            }
        }
        return cutOff;
    }

    private void group(int[] parent, BitSet cutOff, Work work) {
        for (int i = 0; i < preorder.length; i++) {
            work.tick(i);
            int node = preorder[i];
            if (parent[node] == NONE) {
                nodeToHome[node] = NONE;
            } else if (cutOff.get(node)) {
                blockToHead[blockCount] = parent[node];
                blockToSize[blockCount] = 2;
                nodeToHome[node] = blockCount++;
            } else {
                nodeToHome[node] = nodeToHome[parent[node]];
                blockToSize[nodeToHome[node]]++;
            }
        }
    }

    /** A node without neighbours is in no block. */
    public int count() {
        return blockCount;
    }

    /** The number of the block's nodes, with its head. */
    public int size(int block) {
        return blockToSize[block];
    }

    public int home(int node) {
        return nodeToHome[node];
    }

    /** The head of the node's home. */
    public int headAbove(int node) {
        return nodeToHome[node] == NONE ? NONE : blockToHead[nodeToHome[node]];
    }

    /** The block of the edge between two neighbours. */
    public int blockOf(int a, int b) {
        return nodeToHome[headAbove(a) == b ? a : b];
    }

    /** The nodes in an order in which each comes after the head above it. */
    public int nodeAt(int index) {
        return preorder[index];
    }
}
