package org.milepost.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class DistanceBoundTest {
    private final Work work = Work.unlimited();

    @Property(tries = 500)
    void theBoundCoversEveryFiniteDistance(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 40);
        double longest = Arrays.stream(Reference.allDistances(graph))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        assertThat(DistanceBound.of(graph, work) * (1 + 1e-12)).isGreaterThanOrEqualTo(longest);
        assertThat(DistanceBound.tight(graph, work) * (1 + 1e-12)).isGreaterThanOrEqualTo(longest);
        assertThat(DistanceBound.tight(graph, work)).isLessThanOrEqualTo(DistanceBound.of(graph, work));
    }
}
