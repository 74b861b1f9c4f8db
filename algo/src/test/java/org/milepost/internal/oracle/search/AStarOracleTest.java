package org.milepost.internal.oracle.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.testing.Checkpoints;
import org.milepost.testing.RandomGraphs;

class AStarOracleTest {
    private static DistanceIndex aStar(Graph graph, double[] coordinates) {
        return Oracles.forDistances(
                graph, OracleOptions.of("aStar").withPlaces(work -> new Places(coordinates, false)), Work.unlimited());
    }

    private static double[] gridPositions(int side) {
        return IntStream.range(0, side * side)
                .mapToObj(node -> new double[] {node % side, Math.floorDiv(node, side), 0})
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static Graph unitGrid(int side) {
        Graph grid = RandomGraphs.grid(side, side, 0);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        IntStream.range(0, grid.edgeCount())
                .forEach(edge -> builder.addEdge(grid.source(edge), grid.target(edge), 1, true));
        return builder.build(grid.nodeCount());
    }

    /** The search checks for cancellation once for each node that it settles. Dijkstra's settles 8n². */
    @ParameterizedTest
    @ValueSource(ints = {15, 30, 60})
    void settlesWhatTheStraightLineCannotRuleOut(int n) {
        int side = 4 * n + 3;
        int source = side * side / 2;
        int target = source + n * side + n;
        DistanceIndex oracle = aStar(unitGrid(side), gridPositions(side));
        long settled = Checkpoints.during(
                work -> assertThat(oracle.distance(source, target, work)).isEqualTo(2.0 * n));
        long notRuledOut = IntStream.range(0, side * side)
                .filter(node -> {
                    int x = node % side - side / 2;
                    int y = node / side - side / 2;
                    return Math.abs(x) + Math.abs(y) + Math.hypot(n - x, n - y) <= 2 * n + 1e-6;
                })
                .count();
        assertThat(settled).isLessThanOrEqualTo(notRuledOut);
        assertThat((double) settled / n / n).isBetween(1.35, 1.6);
    }

    @Test
    void scalesItsEstimateToTheUnitOfTheWeights() {
        double[] line = {0, 0, 0, 10, 0, 0, 30, 0, 0};
        assertThat((double) aStar(RandomGraphs.of(3, false, 0, 1, 5, 1, 2, 4), line)
                        .details()
                        .get("weightPerLength"))
                .isCloseTo(0.2, within(1e-6));
        assertThat(aStar(RandomGraphs.of(3, false, 0, 1, 5, 1, 2, 0), line).details())
                .containsEntry("weightPerLength", 0.0);
    }

    @Test
    void aNodeWithoutAPositionBorrowsANeighbours() {
        double[] line = {1e6, 0, 0, Double.NaN, Double.NaN, 0, 1e6 + 20, 0, 0};
        Map<String, Object> details =
                aStar(RandomGraphs.of(3, false, 0, 1, 10, 1, 2, 10), line).details();
        assertThat(details).containsEntry("nodesWithoutPosition", 1);
        assertThat((double) details.get("weightPerLength")).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void needsPositions() {
        assertThatThrownBy(() -> Oracles.build(unitGrid(2), OracleOptions.of("aStar"), Work.unlimited()))
                .hasMessageContaining("positionProperty");
    }
}
