package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.types.Relationship;

/** The method {@code thin} on one-way streets, bridges and tunnels, against the published distances. */
class MonacoThinIT extends Monaco {
    private static final String PAIRS =
            "UNWIND $pairs AS pair MATCH (a:Junction {id: pair[0]}), (b:Junction {id: pair[1]}) ";

    @Override
    void load() throws IOException {
        super.load();
        run("CALL milepost.oracle.build('thin', 'roads', {method: 'thin'})");
    }

    private List<Record> forPairs(List<String[]> pairs, String cypher) {
        List<Record> rows = run(
                PAIRS + cypher,
                "pairs",
                pairs.stream()
                        .map(pair -> List.of(Long.valueOf(pair[0]), Long.valueOf(pair[1])))
                        .toList());
        assertThat(rows).isNotEmpty().hasSameSizeAs(pairs);
        return rows;
    }

    @Test
    void distancesMatchThePublishedOnes() throws IOException {
        List<String[]> expected = published("expected-distances.csv");
        List<Record> rows = forPairs(expected, "RETURN milepost.distance('thin', a, b)");
        for (int i = 0; i < rows.size(); i++) {
            String distance = expected.get(i)[2];
            assertDistance(
                    rows.get(i).get(0), distance.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(distance));
        }
    }

    @Test
    void pathsAreShortestAndRespectOneWayStreets() throws IOException {
        List<String[]> expected = published("expected-distances.csv").stream()
                .filter(pair -> !pair[2].isEmpty())
                .limit(30)
                .toList();
        List<Record> rows = forPairs(expected, "RETURN a, b, milepost.path('thin', a, b) AS path");
        for (int i = 0; i < rows.size(); i++) {
            int at = index(rows.get(i).get("a"));
            double length = 0;
            for (Relationship step : rows.get(i).get("path").asPath().relationships()) {
                assertThat(road(step).source()).isEqualTo(at);
                at = road(step).target();
                length += road(step).length();
            }
            assertThat(at).isEqualTo(index(rows.get(i).get("b")));
            assertThat(length).isCloseTo(Double.parseDouble(expected.get(i)[2]), within(ROUNDING));
        }
    }

    @Test
    void someBlocksAreHalvedAndSomeScanned() {
        Record built = row("CALL milepost.oracle.build('again', 'roads', {method: 'thin'})");
        assertThat(built.get("details").get("monotoneBlocks").asInt())
                .isPositive()
                .isLessThan(built.get("details").get("blocks").asInt());
    }
}
