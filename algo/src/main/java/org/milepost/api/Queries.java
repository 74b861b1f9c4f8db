package org.milepost.api;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;

/** The answers that several oracles give in the same way. */
final class Queries {
    private Queries() {}

    /** Empty if there is no route. */
    static int[] nodesOf(@Nullable Route route, int source, GraphView graph) {
        if (route == null) {
            return new int[0];
        }
        int[] nodes = new int[route.edges().length + 1];
        nodes[0] = source;
        for (int step = 1; step < nodes.length; step++) {
            nodes[step] = graph.otherEnd(route.edges()[step - 1], nodes[step - 1]);
        }
        return nodes;
    }
}
