package org.milepost.internal.graph;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntPredicate;

/**
 * Finds the lowest ancestor with some property in logarithmic time and linear space, by Myers's skew-binary jumps
 * (1983).
 */
public final class Ancestors {
    public static final int BYTES_PER_NODE = 8;

    private final int[] parent;
    private final int[] jump;
    private final int[] depth;

    /** {@code parentsFirst} lists the nodes of the forest. A root's parent is negative. */
    public Ancestors(int[] parent, IntList parentsFirst) {
        this.parent = parent;
        jump = new int[parent.length];
        depth = new int[parent.length];
        parentsFirst.forEach(this::add);
    }

    /** Takes in a new leaf, whose parent has since been written to the array. */
    public void add(int node) {
        int above = parent[node];
        if (above < 0) {
            jump[node] = node;
            return;
        }
        depth[node] = depth[above] + 1;
        boolean evenJumps = depth[above] - depth[jump[above]] == depth[jump[above]] - depth[jump[jump[above]]];
        jump[node] = evenJumps ? jump[jump[above]] : above;
    }

    public int depth(int node) {
        return depth[node];
    }

    /** The node or its lowest ancestor that passes a test which all further ancestors pass too; else the root. */
    public int lowest(int node, IntPredicate test) {
        int at = node;
        while (!test.test(at) && parent[at] >= 0) {
            at = test.test(jump[at]) ? parent[at] : jump[at];
        }
        return at;
    }

    /** The lowest common ancestor of two nodes of one tree. Nodes of equal depth jump equally far. */
    public int common(int first, int second) {
        int a = lowest(first, node -> depth[node] <= depth[second]);
        int b = lowest(second, node -> depth[node] <= depth[first]);
        while (a != b) {
            int[] up = jump[a] == jump[b] ? parent : jump;
            a = up[a];
            b = up[b];
        }
        return a;
    }
}
