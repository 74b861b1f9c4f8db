package org.milepost.internal.plugin.projection.graph;

import org.milepost.MilepostException;
import org.milepost.internal.connectivity.Resilience;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.ResilienceOracle;
import org.milepost.internal.search.PairOracle;

/** Content that answers questions about pairs of nodes: an oracle, or a graph, which searches. */
public interface Routable {
    ProjectedGraph snapshot();

    /** For questions of reachability. */
    PairOracle oracle();

    /** For the distance of a pair. Throws if it cannot answer that. */
    PairOracle distanceOracle();

    /** For a path: a shortest one, or a witness if it answers reachability alone. */
    default PairOracle pathOracle() {
        return distanceOracle();
    }

    /** For distances to many nodes. Throws if it cannot answer that. */
    Oracle manyToMany();

    /** Throws unless this is a resilience oracle. */
    default Resilience resilience() {
        if (oracle() instanceof ResilienceOracle built) {
            return built.resilience();
        }
        throw new MilepostException(
                "This call needs an oracle built with answers: 'resilience'. Build one on the graph, and name it.");
    }
}
