package org.milepost.internal.analysis.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class ComponentsTest {
    @Property(tries = 400)
    void areThoseOfJGraphTLargestFirst(@ForAll long seed, @ForAll Components.Kind kind) {
        Graph graph = RandomGraphs.any(seed, 60);
        DirectedPseudograph<Integer, DefaultEdge> peer = new DirectedPseudograph<>(DefaultEdge.class);
        IntStream.range(0, graph.nodeCount()).forEach(peer::addVertex);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            peer.addEdge(graph.source(edge), graph.target(edge));
            if (graph.isUndirected(edge)) {
                peer.addEdge(graph.target(edge), graph.source(edge));
            }
        }
        List<Set<Integer>> expected = new ArrayList<>(
                kind == Components.Kind.STRONG
                        ? new KosarajuStrongConnectivityInspector<>(peer).stronglyConnectedSets()
                        : new ConnectivityInspector<>(peer).connectedSets());
        expected.sort(Comparator.<Set<Integer>>comparingInt(set -> -set.size())
                .thenComparingInt(set -> Collections.min(set)));

        Components components = Components.of(graph, kind, Work.unlimited());
        for (int number = 0; number < expected.size(); number++) {
            assertThat(expected.get(number)).map(components::componentOf).containsOnly(number);
            assertThat(components.size(number)).isEqualTo(expected.get(number).size());
        }
    }

    @Property(tries = 200)
    void strongOnesHoldTheNodesThatReachEachOther(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 25);
        double[][] distances = Reference.allDistances(graph);
        Components components = Components.of(graph, Components.Kind.STRONG, Work.unlimited());
        for (int a = 0; a < distances.length; a++) {
            for (int b = 0; b < a; b++) {
                assertThat(components.componentOf(a) == components.componentOf(b))
                        .isEqualTo(Double.isFinite(distances[a][b] + distances[b][a]));
            }
        }
    }
}
