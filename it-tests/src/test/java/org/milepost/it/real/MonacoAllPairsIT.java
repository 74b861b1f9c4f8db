package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.milepost.tools.data.Network.Road;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The methods of {@code allPairs} that need particular weights, on weights made from Monaco's streets. */
class MonacoAllPairsIT extends Monaco {
    @Override
    void load() throws IOException {
        super.load();
        run("""
                MATCH (a)-[r:ROAD]->(b) SET r.metres = floor(r.length)
                WITH a, r, b WHERE a.location.x < b.location.x
                CREATE (a)-[:EASTWARD {cost: 30 - r.length}]->(b)""");
        run("CALL milepost.graph.project('metres', 'Junction', 'ROAD', {relationshipWeightProperty: 'metres'})");
        run("CALL milepost.graph.project('eastward', 'Junction', 'EASTWARD', {relationshipWeightProperty: 'cost'})");
    }

    @Test
    void hagerupMatchesDijkstraInWholeMetres() {
        PlainGraph metres = new PlainGraph(
                plain.size,
                plain.roads.stream()
                        .map(road -> new Road(road.source(), road.target(), Math.floor(road.length()), null))
                        .toList());
        check("metres", "hagerup", plain.nodes().mapToObj(metres::distances).toList());
    }

    @Test
    void phasedMatchesBellmanFordOnEastwardStreetsOfEitherSign() {
        List<Road> eastward = plain.roads.stream()
                .filter(road ->
                        location(road.source()).x() < location(road.target()).x())
                .map(road -> new Road(road.source(), road.target(), 30 - road.length(), null))
                .toList();
        assertThat(eastward).anyMatch(road -> road.length() < 0).anyMatch(road -> road.length() > 0);
        check(
                "eastward",
                "phased",
                plain.nodes().mapToObj(source -> bellmanFord(eastward, source)).toList());
    }

    private double[] bellmanFord(List<Road> roads, int source) {
        double[] distances = new double[plain.size];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[source] = 0;
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Road road : roads) {
                if (distances[road.source()] + road.length() < distances[road.target()]) {
                    distances[road.target()] = distances[road.source()] + road.length();
                    changed = true;
                }
            }
        }
        return distances;
    }

    private void check(String graph, String method, List<double[]> expected) {
        List<Record> totals = run("""
                CALL milepost.allPairs($graph, {method: $method}) YIELD source, distance
                RETURN source, count(*), sum(distance)""", "graph", graph, "method", method);
        assertThat((long) totals.size())
                .isEqualTo(plain.nodes()
                        .filter(source -> reached(expected, source, node -> true).length > 0)
                        .count());
        for (Record row : totals) {
            double[] distances = reached(expected, index(row.get(0)), node -> true);
            assertThat(row.get(1).asInt()).isEqualTo(distances.length);
            assertDistance(row.get(2), Arrays.stream(distances).sum());
        }

        IntPredicate northern = node -> location(node).y() > 43.735;
        List<Record> nearest = run("""
                MATCH (n:Junction WHERE n.location.y > 43.735) WITH collect(n) AS among
                CALL milepost.allPairs($graph, {method: $method, among: among, k: 3, concurrency: 1})
                YIELD source, distance
                RETURN source, collect(distance)""", "graph", graph, "method", method);
        assertThat(nearest).hasSizeGreaterThan(50);
        for (Record row : nearest) {
            double[] distances = reached(expected, index(row.get(0)), northern);
            assertThat(row.get(1).asList(Value::asDouble).stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray())
                    .containsExactly(Arrays.stream(distances).sorted().limit(3).toArray(), within(ROUNDING));
        }
    }

    private double[] reached(List<double[]> expected, int source, IntPredicate wanted) {
        return plain.nodes()
                .filter(node -> node != source && wanted.test(node))
                .mapToDouble(node -> expected.get(source)[node])
                .filter(Double::isFinite)
                .toArray();
    }
}
