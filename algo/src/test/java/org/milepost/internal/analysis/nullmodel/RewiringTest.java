package org.milepost.internal.analysis.nullmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.analysis.nullmodel.EdgeLists.profile;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.SharedData;

class RewiringTest {
    private static void assertRewiringKeepsTheProfile(Graph graph, long seed) {
        List<NullModels.Edge> before = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> new NullModels.Edge(
                        Math.min(graph.source(edge), graph.target(edge)),
                        Math.max(graph.source(edge), graph.target(edge))))
                .filter(edge -> edge.source() != edge.target())
                .distinct()
                .toList();
        List<NullModels.Edge> after = NullModels.rewire(
                        Skeleton.of(graph, Work.unlimited()), 10, seed, Work.unlimited())
                .toList();
        assertThat(profile(graph.nodeCount(), after)).isEqualTo(profile(graph.nodeCount(), before));
    }

    @Property(tries = 200)
    void keepsDegreesAndComponents(@ForAll long seed) {
        assertRewiringKeepsTheProfile(RandomGraphs.any(seed, 50), seed);
    }

    @Test
    void keepsDegreesAndComponentsOfRealFlights() {
        assertRewiringKeepsTheProfile(SharedData.network("openflights").graph(), 1);
    }
}
