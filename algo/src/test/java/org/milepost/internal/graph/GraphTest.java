package org.milepost.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class GraphTest {
    private final Work work = Work.unlimited();

    @Property(tries = 300)
    void strongComponentsAgreeWithJGraphTAndAreInReverseTopologicalOrder(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 60);
        StrongComponents components = StrongComponents.of(graph, work);
        DirectedPseudograph<Integer, Object> other = new DirectedPseudograph<>(null, Object::new, false);
        IntStream.range(0, graph.nodeCount()).forEach(other::addVertex);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            other.addEdge(graph.source(edge), graph.target(edge));
            if (graph.isUndirected(edge)) {
                other.addEdge(graph.target(edge), graph.source(edge));
            }
            assertThat(components.componentOf(graph.source(edge)))
                    .isGreaterThanOrEqualTo(components.componentOf(graph.target(edge)));
        }
        assertThat(other.vertexSet().stream()
                        .collect(Collectors.groupingBy(components::componentOf, Collectors.toSet()))
                        .values())
                .containsExactlyInAnyOrderElementsOf(
                        new KosarajuStrongConnectivityInspector<>(other).stronglyConnectedSets());
    }

    @Property(tries = 500)
    void theBoundCoversEveryFiniteDistance(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 40);
        double longest = Arrays.stream(Reference.allDistances(graph))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        assertThat(DistanceBound.of(graph, work) * (1 + 1e-12)).isGreaterThanOrEqualTo(longest);
    }

    @Property(tries = 100)
    void twoWayStreetsAreSymmetricHoweverTheyAreStored(@ForAll long seed) {
        assertThat(Symmetry.holds(RandomGraphs.symmetric(seed, 40), work)).isTrue();
    }

    @Test
    void profilesWeights() {
        assertThat(WeightProfile.of(RandomGraphs.of(2, false, 0, 1, 1.25, 1, 0, 1.25, 1, 0, 7), work))
                .isEqualTo(new WeightProfile(true, true, 100));
        assertThat(WeightProfile.of(RandomGraphs.of(2, false, 0, 1, Math.PI), work))
                .isEqualTo(new WeightProfile(false, false, 1));
        assertThat(WeightProfile.of(RandomGraphs.of(3, false, 0, 1, 6e8, 1, 2, 6e8), work)
                        .fitsInt())
                .isFalse();
    }

    @Test
    void refusesWeightsThatAreNotFinite() {
        assertThatThrownBy(() -> RandomGraphs.of(2, false, 0, 1, Double.NaN))
                .hasMessageContaining("Edge 0 has the weight NaN");
    }
}
