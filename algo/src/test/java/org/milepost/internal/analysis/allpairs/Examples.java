package org.milepost.internal.analysis.allpairs;

import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

/** Graphs small enough to solve by hand. */
final class Examples {
    private Examples() {}

    /** Edges 0 to 3 form a one-way ring, and both chords are longer than the way round. */
    static Graph ringWithChords() {
        return RandomGraphs.of(4, false, 0, 1, 1, 1, 2, 2, 2, 3, 1, 3, 0, 3, 0, 2, 5, 1, 3, 7);
    }

    /** Fractional weights become whole hundredths. */
    static Graph withWholeWeights(Graph graph) {
        return graph.hasWholeWeights()
                ? graph
                : graph.withWeights(IntStream.range(0, graph.edgeCount())
                        .mapToDouble(edge -> Math.rint(100 * graph.weight(edge)))
                        .toArray());
    }

    /** Every node has an arc to every later one: of weight -1 to the next, and 0 to the others. */
    static Graph completeDag(int nodeCount) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int source = 0; source < nodeCount; source++) {
            for (int target = source + 1; target < nodeCount; target++) {
                builder.addEdge(source, target, target == source + 1 ? -1 : 0, false);
            }
        }
        return builder.build(nodeCount);
    }
}
