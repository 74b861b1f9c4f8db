package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.GraphView;

/**
 * A walk from some start, as a list that shares its beginning with others.
 *
 * @param node where it ends
 * @param edge its last edge, unless it has none
 * @param before the walk without that edge; null if it has none
 */
record Way(int node, double length, int edge, @Nullable Way before) {
    static Way at(int node) {
        return new Way(node, 0, -1, null);
    }

    Way then(GraphView graph, int next) {
        return new Way(graph.otherEnd(next, node), length + graph.weight(next), next, this);
    }

    /** Appends the edges, the last one first. */
    void appendBackwards(IntArrayList edges) {
        for (Way way = this; way.before != null; way = way.before) {
            edges.add(way.edge);
        }
    }

    void appendForwards(IntArrayList edges) {
        int from = edges.size();
        appendBackwards(edges);
        IntArrays.reverse(edges.elements(), from, edges.size());
    }
}
