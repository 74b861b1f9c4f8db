package org.milepost.internal.oracle;

import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.Distances;

/** An oracle that answers for distances. */
public interface DistanceIndex extends Oracle, Distances {
    @Override
    Graph graph();
}
