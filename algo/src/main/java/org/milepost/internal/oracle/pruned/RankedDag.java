package org.milepost.internal.oracle.pruned;

import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;

/**
 * A condensation, turned so that searches run the way in which degrees are more even: from a package to its few
 * dependencies, not to its many dependants. Nodes are numbered by <em>rank</em>, and arcs lead down to lower ranks.
 */
final class RankedDag {
    final int nodeCount;
    final boolean isReversed;

    /** Both by component, not by rank. */
    final Adjacency down;

    final Adjacency up;

    RankedDag(Graph dag) {
        nodeCount = dag.nodeCount();
        isReversed = squaredDegrees(dag.incoming()) < squaredDegrees(dag.outgoing());
        down = isReversed ? dag.incoming() : dag.outgoing();
        up = isReversed ? dag.outgoing() : dag.incoming();
    }

    private static long squaredDegrees(Adjacency arcs) {
        return IntStream.range(0, arcs.nodeCount())
                .mapToLong(node -> (long) arcs.degree(node) * arcs.degree(node))
                .sum();
    }

    /** The rank of a component, or the component of a rank. */
    int turn(int node) {
        return isReversed ? nodeCount - 1 - node : node;
    }

    int begin(Adjacency arcs, int rank) {
        return arcs.begin(turn(rank));
    }

    int end(Adjacency arcs, int rank) {
        return arcs.end(turn(rank));
    }

    int neighbor(Adjacency arcs, int arc) {
        return turn(arcs.neighbor(arc));
    }
}
