package org.milepost.internal.trajectory.reeb;

import java.util.Arrays;

/**
 * A forest that finds the lightest edge on a path while edges come and go (Sleator and Tarjan, 1985).
 *
 * <p>Each tree is cut into paths, and each path is a splay tree in order of depth, whose root points to the node that the
 * path hangs from. Reversing the path from the root to a node makes that node the root. An edge is a node of its own
 * between its ends, so its weight stays with it when that happens. O(log n) amortised time an operation.
 */
final class LinkCutTrees {
    /** A node and an edge. */
    static final int BYTES_PER_NODE = 2 * 25;

    private static final int NONE = -1;

    private final int nodeCount;
    private final int[] parent;

    /** The left child of x at 2x, and the right one at 2x + 1. */
    private final int[] children;

    private final int[] weight;

    /** The lightest member of each splay subtree. */
    private final int[] lightest;

    /** Whether a subtree has yet to be mirrored. */
    private final boolean[] reversed;

    private final int[] ancestors;
    private long rotations;

    /** A node that is known to be a root. In a crowd, many links in a row have the same first end. */
    private int knownRoot = NONE;

    /** The caller numbers the edges, below {@code nodeCount}. */
    LinkCutTrees(int nodeCount) {
        this.nodeCount = nodeCount;
        parent = new int[2 * nodeCount];
        children = new int[4 * nodeCount];
        weight = new int[2 * nodeCount];
        lightest = new int[2 * nodeCount];
        reversed = new boolean[2 * nodeCount];
        ancestors = new int[2 * nodeCount];
        Arrays.fill(parent, NONE);
        Arrays.fill(children, NONE);
        Arrays.fill(weight, Integer.MAX_VALUE);
        Arrays.setAll(lightest, x -> x);
    }

    /** The nodes must be in different trees. */
    void link(int edge, int a, int b, int edgeWeight) {
        int middle = nodeCount + edge;
        weight[middle] = edgeWeight;
        lightest[middle] = middle;
        makeRoot(a);
        splay(a);
        knownRoot = NONE;
        parent[a] = middle;
        parent[middle] = b;
    }

    /** The nodes must be the ends of the edge. */
    void cut(int edge, int a, int b) {
        makeRoot(a);
        expose(b);
        cutOnLastPath(edge);
    }

    /** The nodes must be distinct and in one tree. */
    int lightestBetween(int a, int b) {
        makeRoot(a);
        expose(b);
        return lightest[b] - nodeCount;
    }

    /** Removes an edge of the path that {@link #lightestBetween} has just looked at. */
    void cutOnLastPath(int edge) {
        int middle = nodeCount + edge;
        splay(middle);
        for (int side = 2 * middle; side <= 2 * middle + 1; side++) {
            parent[children[side]] = NONE;
            children[side] = NONE;
        }
    }

    long rotations() {
        return rotations;
    }

    private void makeRoot(int x) {
        if (x != knownRoot) {
            expose(x);
            reversed[x] = !reversed[x];
            knownRoot = x;
        }
    }

    /** Makes the way from the root to x one splay tree, with x on top. */
    private void expose(int x) {
        for (int at = x, below = NONE; at != NONE; below = at, at = parent[at]) {
            splay(at);
            children[2 * at + 1] = below;
            update(at);
        }
        splay(x);
    }

    private void splay(int x) {
        int depth = 0;
        int top = x;
        for (; !isSplayRoot(top); top = parent[top]) {
            ancestors[depth++] = top;
        }
        pushReversal(top);
        for (int i = depth - 1; i >= 0; i--) {
            pushReversal(ancestors[i]);
        }
        if (depth == 0) {
            return;
        }
        for (; depth >= 2; depth -= 2) {
            rotate(side(x) == side(parent[x]) ? parent[x] : x);
            rotate(x);
        }
        if (depth == 1) {
            rotate(x);
        }
    }

    private void rotate(int x) {
        rotations++;
        int above = parent[x];
        int side = side(x);
        if (!isSplayRoot(above)) {
            children[2 * parent[above] + side(above)] = x;
        }
        parent[x] = parent[above];
        int inner = children[2 * x + 1 - side];
        children[2 * above + side] = inner;
        if (inner != NONE) {
            parent[inner] = above;
        }
        children[2 * x + 1 - side] = above;
        parent[above] = x;
        lightest[x] = lightest[above];
        update(above);
    }

    private int side(int x) {
        return children[2 * parent[x] + 1] == x ? 1 : 0;
    }

    private boolean isSplayRoot(int x) {
        int above = parent[x];
        return above == NONE || (children[2 * above] != x && children[2 * above + 1] != x);
    }

    private void pushReversal(int x) {
        if (reversed[x]) {
            reversed[x] = false;
            int left = children[2 * x];
            int right = children[2 * x + 1];
            children[2 * x] = right;
            children[2 * x + 1] = left;
            if (left != NONE) {
                reversed[left] = !reversed[left];
            }
            if (right != NONE) {
                reversed[right] = !reversed[right];
            }
        }
    }

    private void update(int x) {
        int best = x;
        for (int side = 2 * x; side <= 2 * x + 1; side++) {
            if (children[side] != NONE && weight[lightest[children[side]]] < weight[best]) {
                best = lightest[children[side]];
            }
        }
        lightest[x] = best;
    }
}
