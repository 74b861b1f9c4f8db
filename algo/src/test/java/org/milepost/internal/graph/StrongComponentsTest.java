package org.milepost.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class StrongComponentsTest {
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
}
