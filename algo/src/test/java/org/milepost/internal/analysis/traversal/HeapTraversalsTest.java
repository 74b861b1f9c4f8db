package org.milepost.internal.analysis.traversal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class HeapTraversalsTest {
    @Property(tries = 300)
    void forestsDepthsAndDiametersAgreeWithKruskalAndDijkstra(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 40);
        Work work = Work.unlimited();
        WeightedPseudograph<Integer, DefaultWeightedEdge> other = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, graph.nodeCount()).forEach(other::addVertex);
        IntStream.range(0, graph.edgeCount())
                .forEach(edge ->
                        other.setEdgeWeight(other.addEdge(graph.source(edge), graph.target(edge)), graph.weight(edge)));
        assertThat(new HeapTraversals(graph)
                        .spanningForest(work)
                        .map(Traversals.WeightedEdge::weight)
                        .toList())
                .isEqualTo(new KruskalMinimumSpanningTree<>(other)
                        .getSpanningTree().getEdges().stream()
                                .map(other::getEdgeWeight)
                                .sorted()
                                .toList());
        double[][] hops = Reference.allDistances(graph.withWeights(
                DoubleStream.generate(() -> 1).limit(graph.edgeCount()).toArray()));
        Span widest = Span.INITIAL;
        for (int source = 0; source < hops.length; source++) {
            List<Visit> visits =
                    new HeapTraversals(graph).breadthFirst(source, work).toList();
            assertThat(visits).hasSize((int)
                    Arrays.stream(hops[source]).filter(Double::isFinite).count());
            for (Visit visit : visits) {
                assertThat(visit.depth()).isEqualTo((int) hops[source][visit.node()]);
                widest = widest.or(new Span(visit.depth(), source, visit.node()));
            }
        }
        assertThat(hops.length == 0 ? widest : new HeapTraversals(graph).diameter(work))
                .isEqualTo(widest);
    }
}
