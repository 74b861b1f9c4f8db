package org.milepost.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.milepost.api.DistanceOracle.Method;
import org.milepost.api.PlainRoads.Edge;

class LiveDistanceOracleTest {
    @ParameterizedTest
    @EnumSource
    void followsRandomChanges(Method method) {
        for (int seed = 0; seed < OraclesTest.SEEDS / 2; seed++) {
            PlainRoads roads = new PlainRoads(seed);
            LiveDistanceOracle oracle = roads.distances().method(method).buildLive();
            for (int batch = 0; batch < 6; batch++) {
                Changes changes = oracle.change();
                for (int left = roads.random.nextInt(4); left > 0; left--) {
                    changeBoth(roads, changes);
                }
                if (roads.random.nextInt(3) == 0) {
                    oracle.settle();
                }
                changes.commit();
                check(roads, oracle);
            }
        }
    }

    private static void changeBoth(PlainRoads roads, Changes changes) {
        List<Integer> numbers = List.copyOf(roads.edges.keySet());
        int kind = roads.random.nextInt(numbers.isEmpty() ? 3 : 7);
        if (kind == 0) {
            assertThat(changes.addNode()).isEqualTo(roads.nodeCount++);
        } else if (kind < 3) {
            Edge edge = roads.anyEdge();
            int number = edge.undirected()
                    ? changes.addEdge(edge.source(), edge.target(), edge.weight())
                    : changes.addArc(edge.source(), edge.target(), edge.weight());
            assertThat(roads.edges.put(number, edge)).isNull();
        } else {
            int number = numbers.get(roads.random.nextInt(numbers.size()));
            Edge edge = roads.edges.remove(number);
            if (kind == 3) {
                changes.removeEdge(number);
            } else {
                double weight = roads.random.nextInt(10) == 0 ? -1 : roads.anyWeight();
                changes.setWeight(number, weight);
                roads.edges.put(number, new Edge(edge.source(), edge.target(), weight, edge.undirected()));
            }
        }
    }

    private static void check(PlainRoads roads, LiveDistanceOracle oracle) {
        double[][] table = roads.table();
        if (IntStream.range(0, table.length).anyMatch(node -> table[node][node] < 0)) {
            assertThatThrownBy(() -> oracle.distance(0, 0)).hasMessageContaining("negative cycle weighs -");
            return;
        }
        assertThat(oracle.isIndexed()).isTrue();
        roads.assertDistances(oracle);
        if (roads.edges.values().stream().allMatch(edge -> edge.weight() >= 0)) {
            roads.assertRoutes(oracle);
        }
    }

    /** Each batch moves weight from one edge of a path to another, so only half of a batch would change its length. */
    @Test
    void readersSeeWholeBatches() {
        DistanceOracle.Builder builder = DistanceOracle.builder(101);
        IntStream.range(0, 100).forEach(node -> builder.addEdge(node, node + 1, 500));
        LiveDistanceOracle line = builder.buildLive();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> IntStream.range(0, 300)
                .forEach(shift -> line.change()
                        .setWeight(3, 500 + shift)
                        .setWeight(90, 500 - shift)
                        .commit()));
        do {
            assertThat(line.distance(0, 100)).isEqualTo(50_000);
            double[][] halves = line.matrix(new int[] {0, 100}, new int[] {50});
            assertThat(Arrays.stream(halves).mapToDouble(row -> row[0]).sum()).isEqualTo(50_000);
            assertThat(line.routes(RouteQuery.between(0, 100).via(50)).get(0).distance())
                    .isEqualTo(50_000);
        } while (!writer.isDone());
        writer.join();
        assertThat(line.distance(3, 4)).isEqualTo(799);
    }

    @Test
    void changesStandIfTheIndexNoLongerFits() {
        LiveDistanceOracle oracle =
                DistanceOracle.builder(2).method(Method.TABLE).maxBytes(10_000).buildLive();
        Changes growth = oracle.change();
        IntStream.range(0, 200).forEach(i -> growth.addEdge(i + 1, growth.addNode(), 1));
        assertThatThrownBy(growth::commit).hasMessageContainingAll("changes were made", "maxBytes");
        assertThat(oracle.distance(1, 201)).isEqualTo(200);
    }

    @Test
    void namesBadChanges() {
        LiveDistanceOracle oracle =
                DistanceOracle.builder(2).addArc(0, 1, 1).addArc(0, 1, 2).buildLive();
        Changes late = oracle.change().setWeight(1, 7);
        Changes changes = oracle.change().removeEdge(0);
        assertThatThrownBy(() -> changes.setWeight(0, 1)).hasMessageContaining("Edge 0 has been removed");
        assertThatThrownBy(() -> changes.removeEdge(2)).hasMessageContaining("no edge 2");
        assertThatThrownBy(() -> changes.addArc(0, 2, 1)).hasMessageContaining("no node 2");
        assertThatThrownBy(() -> changes.setWeight(1, Double.NaN)).hasMessageContaining("NaN");
        assertThat(oracle.distance(0, 1)).isEqualTo(1);
        changes.commit();
        assertThatThrownBy(changes::addNode).hasMessageContaining("batch is over");
        assertThatThrownBy(late::commit).hasMessageContaining("Another batch");
        assertThat(oracle.distance(0, 1)).isEqualTo(2);
        assertThatThrownBy(DistanceOracle.builder(2).addEdge(0, 1, -1)::buildLive)
                .hasMessageContainingAll("negative cycle", "node 0 to 1");
    }
}
