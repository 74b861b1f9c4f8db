package org.milepost.internal.oracle.order;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** What it takes to walk an elimination tree downwards, which queries never do. Immutable. */
public final class Subtrees {
    public static final int BYTES_PER_NODE = 8;

    private final int[] positionToNode;
    private final int[] sizes;

    public Subtrees(EliminationTree tree) {
        positionToNode = IntArrays.reverse(tree.order());
        sizes = tree.subtreeSizes();
    }

    public int node(int position) {
        return positionToNode[position];
    }

    /** The first position after this one's subtree. */
    public int end(int position) {
        return position + sizes[position];
    }

    /** A position's subtree holds the position too. */
    public boolean holds(int root, int position) {
        return root <= position && position < end(root);
    }
}
