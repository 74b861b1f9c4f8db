package org.milepost.internal.analysis.allpairs;

import org.milepost.internal.graph.Graph;
import org.milepost.testing.RandomGraphs;

/** Graphs small enough to solve by hand. */
final class Examples {
    private Examples() {}

    /** Edges 0 to 3 form a one-way ring, and both chords are longer than the way round. */
    static Graph ringWithChords() {
        return RandomGraphs.of(4, false, 0, 1, 1, 1, 2, 2, 2, 3, 1, 3, 0, 3, 0, 2, 5, 1, 3, 7);
    }
}
