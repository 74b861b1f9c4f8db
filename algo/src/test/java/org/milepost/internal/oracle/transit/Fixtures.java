package org.milepost.internal.oracle.transit;

import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.MethodSpelling;

/** Graphs and probes that the tests of transit nodes share. */
final class Fixtures {
    private Fixtures() {}

    /** One thread, since starting more costs a small build most of its time. */
    static Work work() {
        return new Work(new MemoryBudget(1L << 30), 1, () -> {});
    }

    /** A square grid in which, for each stride, edges of weight 1 join the neighbouring multiples of it. */
    static Graph lattice(int side, int... strides) {
        GraphBuilder builder = new GraphBuilder(work());
        for (int stride : strides) {
            for (int y = 0; y < side; y += stride) {
                for (int x = 0; x < side; x += stride) {
                    if (x > 0) {
                        builder.addEdge(y * side + x, y * side + x - stride, 1, true);
                    }
                    if (y > 0) {
                        builder.addEdge(y * side + x, (y - stride) * side + x, 1, true);
                    }
                }
            }
        }
        return builder.build(side * side);
    }

    static Graph path(int nodeCount) {
        GraphBuilder builder = new GraphBuilder(work());
        IntStream.range(1, nodeCount).forEach(node -> builder.addEdge(node - 1, node, 1, true));
        return builder.build(nodeCount);
    }

    static DistanceIndex oracle(Graph graph, String spelling) {
        return Oracles.forDistances(graph, MethodSpelling.options(spelling), work());
    }

    /** The answer, or NaN if it takes a search: one reserves its working space before it settles a node. */
    static double withoutSearch(DistanceIndex oracle, int source, int target) {
        try {
            return oracle.distance(source, target, new Work(new MemoryBudget(0), 1, () -> {}));
        } catch (TooLargeException e) {
            return Double.NaN;
        }
    }
}
