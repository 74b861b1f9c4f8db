package org.milepost.internal.plugin.projection.graph;

import org.milepost.internal.oracle.Oracle;

/** Content that answers questions about pairs of nodes: an oracle, or a graph, which searches. */
public interface Routable {
    GraphSnapshot snapshot();

    /** The oracle, for questions of reachability. */
    Oracle oracle();

    /** The oracle, for questions of distance. Throws if it cannot answer them. */
    Oracle distanceOracle();

    /** The oracle, for a path: a shortest one, or a witness if it answers reachability alone. */
    default Oracle pathOracle() {
        return distanceOracle();
    }
}
