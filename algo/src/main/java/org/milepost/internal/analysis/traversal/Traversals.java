package org.milepost.internal.analysis.traversal;

import java.util.stream.Stream;
import org.milepost.internal.work.Work;

/** What a graph can do whether it is on the heap or on disk. */
public interface Traversals {
    /** By depth, then node. A node's parent is its lowest neighbour in the level before. */
    Stream<Visit> breadthFirst(int source, Work work);

    Stream<Visit> depthFirst(int source, Work work);

    /** The edges of the minimum spanning forest, ignoring direction, by weight and then index. */
    Stream<WeightedEdge> spanningForest(Work work);

    /** The graph must have a node. */
    Span diameter(Work work);

    /** An edge of a forest. */
    record WeightedEdge(int edge, double weight) {}
}
