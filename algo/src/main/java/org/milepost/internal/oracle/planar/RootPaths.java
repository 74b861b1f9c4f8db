package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.milepost.internal.graph.Ancestors;

/** The root paths of a {@link Layering} for reachability, each cut into one directed path per layer. */
final class RootPaths {
    static final int BYTES_PER_NODE = 4 + Ancestors.BYTES_PER_NODE;

    private final Layering layering;
    private final Ancestors ancestors;
    private final int[] top;

    RootPaths(Layering layering) {
        this.layering = layering;
        ancestors = new Ancestors(layering.parent, layering.order);
        top = new int[layering.layer.length];
        layering.order.forEach(node -> {
            int above = layering.parent[node];
            top[node] = above != Layering.NONE && layering.layer[above] == layering.layer[node] ? top[above] : node;
        });
    }

    /** The node's highest ancestor in its layer. */
    int top(int node) {
        return top[node];
    }

    boolean leadsAwayFromRoot(int node) {
        return layering.layer[node] % 2 == 0;
    }

    /** A number that rises by one along each tree edge within a layer. */
    int position(int node) {
        return leadsAwayFromRoot(node) ? ancestors.depth(node) : -ancestors.depth(node);
    }

    int depth(int node) {
        return ancestors.depth(node);
    }

    /** Whether the node is on the directed path between {@code bottom} and its {@link #top}. */
    boolean isOnDipath(int node, int bottom) {
        return top[node] == top[bottom] && ancestors.lowest(bottom, above -> depth(above) <= depth(node)) == node;
    }

    /** The lowest nodes of the directed paths, at most two, that a node's root path has in a window. */
    IntArrayList bottoms(int node, int window) {
        IntArrayList bottoms = new IntArrayList(2);
        int at = ancestors.lowest(node, above -> layering.layer[above] <= window + 1);
        for (; at != Layering.NONE && layering.layer[at] >= window; at = layering.parent[top[at]]) {
            bottoms.add(at);
        }
        return bottoms;
    }
}
