package org.milepost.internal.analysis.allpairs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.testing.Checkpoints;

class AutoMethodTest {
    @Test
    void findsTheTopologicalOrderOnce() {
        int nodeCount = 20_000;
        GraphBuilder path = new GraphBuilder(Work.unlimited());
        for (int node = 1; node < nodeCount; node++) {
            path.addEdge(node - 1, node, -1, false);
        }
        Graph graph = path.build(nodeCount);

        long forOneOrder = Checkpoints.during(work -> TopologicalOrder.prefix(graph, work));
        // The rows are lazy, so this counts only the preparation.
        long forAuto = Checkpoints.during(work ->
                AllPairs.rows(graph, AllPairs.Method.AUTO, null, 1, work).close());

        assertThat(forAuto).isPositive().isEqualTo(forOneOrder);
    }
}
