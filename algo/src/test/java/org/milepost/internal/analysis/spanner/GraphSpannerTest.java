package org.milepost.internal.analysis.spanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

class GraphSpannerTest {
    @Property(tries = 200)
    void keepsTheEdgesOfThePlainRule(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 14);
        double stretch = new double[] {1, 1.5, 3}[Math.floorMod(seed, 3)];
        BitSet expected = new BitSet();
        IntStream.range(0, graph.edgeCount())
                .boxed()
                .sorted(Comparator.comparingDouble(graph::weight))
                .forEach(edge -> {
                    double[][] distance = Reference.allDistances(RandomGraphs.subgraph(graph, expected::get));
                    double there = distance[graph.source(edge)][graph.target(edge)];
                    double back = graph.isUndirected(edge) ? distance[graph.target(edge)][graph.source(edge)] : 0;
                    expected.set(edge, Math.max(there, back) > stretch * graph.weight(edge));
                });
        BitSet kept = GraphSpanner.of(graph, stretch, Work.unlimited());
        // Fractions summed from the other end may round a tie the other way.
        if (graph.hasWholeWeights()) {
            assertThat(kept).isEqualTo(expected);
        }
        double[][] before = Reference.allDistances(graph);
        double[][] after = Reference.allDistances(RandomGraphs.subgraph(graph, kept::get));
        for (int node = 0; node < before.length; node++) {
            for (int other = 0; other < before.length; other++) {
                assertThat(after[node][other] <= stretch * before[node][other] * (1 + 1e-9))
                        .isTrue();
            }
        }
    }

    @Test
    void thinsRealFlightsWithinTheStretch() {
        SharedData.Network flights = SharedData.network("openflights");
        BitSet kept = GraphSpanner.of(flights.graph(), 1.5, Work.unlimited());
        assertThat(kept.cardinality()).isLessThan(flights.graph().edgeCount() / 2);
        PlainSearch search = new PlainSearch(RandomGraphs.subgraph(flights.graph(), kept::get));
        assertThat(flights.expected())
                .allMatch(pair ->
                        search.distance(pair.source(), pair.target(), Work.unlimited()) <= 1.5 * pair.distance());
    }
}
