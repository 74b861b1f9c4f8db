package org.milepost.internal.analysis.traversal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.analysis.traversal.WeightedDiameter.Ends;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class WeightedDiameterTest {
    @Property(tries = 300)
    void isTheGreatestFiniteDistance(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 30);
        if (graph.nodeCount() == 0) {
            return;
        }
        double[][] distances = Reference.allDistances(graph);
        Ends expected = farthest(distances);
        Ends found = WeightedDiameter.of(graph, Work.unlimited());
        assertThat(found.distance())
                .isCloseTo(expected.distance(), withinPercentage(1e-9))
                .isCloseTo(distances[found.source()][found.target()], withinPercentage(1e-9));
        if (graph.hasWholeWeights()) {
            assertThat(found).isEqualTo(expected);
        }
    }

    @Test
    void searchesFromFewNodesOfAGrid() {
        double[][] distances = Reference.allDistances(RandomGraphs.shuffled(RandomGraphs.grid(15, 15, 1), 2));
        AtomicInteger searches = new AtomicInteger();
        WeightedDiameter.Sweeps sweeps = (start, direction, visitor) -> {
            searches.incrementAndGet();
            for (int node = 0; node < distances.length; node++) {
                visitor.visit(node, distances[start][node]);
            }
        };
        assertThat(WeightedDiameter.of(distances.length, true, sweeps, Work.unlimited()))
                .isEqualTo(farthest(distances));
        assertThat(searches).hasValueLessThan(distances.length / 10);
    }

    private static Ends farthest(double[][] distances) {
        Ends widest = new Ends(0, 0, 0);
        for (int source = 0; source < distances.length; source++) {
            for (int target = 0; target < distances.length; target++) {
                double distance = distances[source][target];
                if (Double.isFinite(distance) && distance > widest.distance()) {
                    widest = new Ends(distance, source, target);
                }
            }
        }
        return widest;
    }
}
