package org.milepost.internal.analysis.allpairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.analysis.allpairs.Examples.ringWithChords;

import java.util.Arrays;
import java.util.BitSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

class BackboneTest {
    private final Work work = Work.unlimited();

    @Test
    void dropsChordsThatAreLongerThanTheWayRound() {
        assertThat(Backbone.of(ringWithChords(), work).stream()).containsExactly(0, 1, 2, 3);
    }

    @Property(tries = 200)
    void keepsEveryDistanceAndWithPositiveWholeWeightsNothingMore(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 12);
        BitSet kept = Backbone.of(graph, work);
        double[][] expected = Reference.allDistances(graph);
        double[][] actual = Reference.allDistances(RandomGraphs.subgraph(graph, kept::get));
        for (int cell = 0; cell < expected.length * expected.length; cell++) {
            int a = cell / expected.length;
            int b = cell % expected.length;
            Reference.assertDistance(graph, actual[a][b], expected[a][b], a, b);
        }
        if (graph.hasWholeWeights() && graph.minWeight() > 0 && kept.stream().noneMatch(graph::isUndirected)) {
            assertThat(kept.stream())
                    .noneMatch(spare -> Arrays.deepEquals(
                            expected,
                            Reference.allDistances(
                                    RandomGraphs.subgraph(graph, edge -> kept.get(edge) && edge != spare))));
        }
    }

    @Test
    void keepsMonacosExpectedDistances() {
        SharedData.Network monaco = SharedData.network("osm-monaco");
        Graph graph = monaco.graph();
        double[][] onBackbone = Reference.allDistances(RandomGraphs.subgraph(graph, Backbone.of(graph, work)::get));
        monaco.expected()
                .forEach(pair -> Reference.assertDistance(
                        graph,
                        onBackbone[pair.source()][pair.target()],
                        pair.distance(),
                        pair.source(),
                        pair.target()));
    }
}
