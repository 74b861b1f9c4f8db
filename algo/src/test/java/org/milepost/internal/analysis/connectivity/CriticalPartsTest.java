package org.milepost.internal.analysis.connectivity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.SharedData;

/** Critical nodes and edges of graphs too large to compare pair by pair. */
class CriticalPartsTest {
    @Test
    void aMillionNodeCycleIsAllCritical() {
        int count = 1_000_000;
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        IntStream.range(0, count).forEach(node -> builder.addEdge(node, (node + 1) % count, 1, false));
        Failures failures = new Failures(builder.build(count), Work.unlimited());
        assertThat(failures.criticalNodes().cardinality()).isEqualTo(count);
        assertThat(failures.criticalEdges().cardinality()).isEqualTo(count);
        assertThat(failures.blocks(Failures.Kind.RESILIENT)).isEmpty();
    }

    @Test
    void criticalJunctionsOfMonacoAreThoseWhoseLossAddsComponents() {
        Graph graph = SharedData.network("osm-monaco").graph();
        Work work = Work.unlimited();
        int before = StrongComponents.of(graph, work).count();
        // The lost node stays behind as a component of its own.
        assertThat(new Failures(graph, work).criticalNodes().stream().toArray())
                .isNotEmpty()
                .isEqualTo(IntStream.range(0, graph.nodeCount())
                        .filter(lost -> StrongComponents.of(
                                                RandomGraphs.subgraph(
                                                        graph,
                                                        edge -> graph.source(edge) != lost
                                                                && graph.target(edge) != lost),
                                                work)
                                        .count()
                                > before + 1)
                        .toArray());
    }
}
