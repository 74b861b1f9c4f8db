package org.milepost.internal.oracle.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.testing.MethodSpelling.options;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;

class PlanarReachabilityTest {
    private final Work work = Work.unlimited();

    @Test
    void anAlternatingChainOfManyLayersNeedsNoRecursion() {
        GraphBuilder zigzag = new GraphBuilder(work);
        for (int node = 1; node < 100_000; node++) {
            zigzag.addEdge(node - node % 2, node - 1 + node % 2, 1, false);
        }
        Reachability oracle = (Reachability) Oracles.build(zigzag.build(100_000), options("reach planar"), work);
        assertThat(IntStream.range(0, 100_000).filter(node -> oracle.reachable(500, node, work)))
                .containsExactly(499, 500, 501);
    }
}
