package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/** Monaco's streets in a file, with the oracle 'regions' on the one-way streets. */
class MonacoDiskOracleIT extends Monaco {
    private static final int SOURCE = 17;

    @Override
    void load() throws IOException {
        super.load();
        run("""
                UNWIND [['oneWay', 'NATURAL', 'length'], ['twoWay', 'UNDIRECTED', 'length'], ['hops', 'UNDIRECTED', null]] AS form
                CALL milepost.graph.project(form[0], 'Junction', 'ROAD',
                  {orientation: form[1], relationshipWeightProperty: form[2], storage: 'disk', memoryBudget: 262144})
                YIELD name RETURN name""");
        run("CALL milepost.oracle.build('regions', 'oneWay', {method: 'regions', regionSize: 64})");
    }

    private PlainGraph plain(String name) {
        return switch (name) {
            case "twoWay" -> plain.twoWay();
            case "hops" -> plain.twoWay().unweighted();
            default -> plain;
        };
    }

    private static DoubleStream finite(double[] distances) {
        return Arrays.stream(distances).filter(Double::isFinite);
    }

    @Test
    void theOracleMatchesDijkstra() {
        assertThat((long) detail("regions", "regionCount")).isGreaterThan(4);
        double[] expected = plain.distances(SOURCE);
        List<Record> rows = from(SOURCE, """
                MATCH (n:Junction) WITH a, collect(n) AS every
                CALL milepost.matrix('regions', [a], every) YIELD distances
                UNWIND range(0, size(every) - 1, 19) AS i
                RETURN every[i], distances[i], milepost.distance('regions', a, every[i]),
                  reduce(sum = 0.0, road IN relationships(milepost.path('regions', a, every[i])) | sum + road.length)""");
        assertThat(rows).hasSizeGreaterThan(25);
        for (Record row : rows) {
            row.values().subList(1, 4).forEach(found -> assertDistance(found, expected[index(row.get(0))]));
        }
        List<Record> near =
                from(SOURCE, "CALL milepost.within('regions', a, 800) YIELD node, distance RETURN node, distance");
        assertThat(near).hasSizeGreaterThan(10).hasSize((int)
                finite(expected).filter(metres -> metres <= 800).count());
        near.forEach(row -> assertDistance(row.get(1), expected[index(row.get(0))]));
    }

    @ParameterizedTest
    @CsvSource({"regions, regions", "oneWay, dijkstra", "hops, clustered", "twoWay, concurrent"})
    void allPairsAmongSomeMatchDijkstra(String name, String method) {
        PlainGraph graph = plain(name);
        List<Record> rows = run("""
                MATCH (n:Junction) WITH n ORDER BY n.location.x WITH collect(n) AS every
                CALL milepost.allPairs($name, {method: $method, among: [i IN range(0, size(every) - 1, size(every) / 4) | every[i]]})
                YIELD source, target, distance RETURN source, target, distance""", "name", name, "method", method);
        assertThat(rows).hasSizeGreaterThan(5);
        rows.forEach(row -> assertDistance(row.get(2), graph.distances(index(row.get(0)))[index(row.get(1))]));
    }

    @Test
    void theWeightedDiameterIsTheGreatestDistance() {
        checkDiameter(plain, "distance", "'roads', {weighted: true}", "'regions', {weighted: true, method: 'regions'}");
    }

    @Test
    @EnabledIfSystemProperty(named = "milepost.slow", matches = ".*")
    void soAreThoseBySearchesAndByClusters() {
        checkDiameter(plain("twoWay"), "distance", "'twoWay', {weighted: true}");
        checkDiameter(plain("hops"), "hops", "'hops', {method: 'clustered'}");
    }

    private void checkDiameter(PlainGraph graph, String column, String... calls) {
        double greatest = graph.nodes()
                .mapToObj(graph::distances)
                .flatMapToDouble(MonacoDiskOracleIT::finite)
                .max()
                .orElseThrow();
        for (String arguments : calls) {
            Record found = row("CALL milepost.diameter(" + arguments + ")");
            assertDistance(found.get(column), greatest);
            assertDistance(found.get(column), graph.distances(index(found.get("source")))[index(found.get("target"))]);
        }
    }
}
