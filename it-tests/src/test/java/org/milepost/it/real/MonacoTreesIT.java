package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.tools.data.Network.Road;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Relationship;

/** The methods {@code blocks} and {@code bags}, against plain searches. */
class MonacoTreesIT extends Monaco {
    private static final int[] SOURCES = {0, 400};

    @ParameterizedTest
    @CsvSource({"blocks,largestBlock", "bags,width"})
    void distancesAndPathsMatchDijkstra(String method, String detail) {
        Record built = run("CALL milepost.oracle.build($method, 'roads', {method: $method})", "method", method)
                .get(0);
        assertThat(built.get("method").asString()).isEqualTo(method);
        assertThat(built.get("details").get(detail).asInt()).isBetween(3, plain.size - 1);
        for (int source : SOURCES) {
            double[] expected = plain.distances(source);
            List<Record> rows =
                    run("""
                    MATCH (a:Junction {id: $source}), (b:Junction)
                    RETURN b, milepost.distance($method, a, b) AS distance,
                           CASE WHEN b.id % 20 = 0 THEN milepost.path($method, a, b) END AS path""", "source", network.junctions().get(source).id(), "method", method);
            assertThat(rows)
                    .hasSize(plain.size)
                    .anyMatch(row -> !row.get("path").isNull());
            for (Record row : rows) {
                int target = index(row.get("b"));
                assertDistance(row.get("distance"), expected[target]);
                if (!row.get("path").isNull()) {
                    assertThat(drive(row.get("path"), source, target)).isCloseTo(expected[target], within(ROUNDING));
                }
            }
        }
    }

    private double drive(Value path, int source, int target) {
        int at = source;
        double length = 0;
        for (Relationship step : path.asPath().relationships()) {
            Road road = road(step);
            assertThat(road.source()).isEqualTo(at);
            at = road.target();
            length += road.length();
        }
        assertThat(at).isEqualTo(target);
        return length;
    }
}
