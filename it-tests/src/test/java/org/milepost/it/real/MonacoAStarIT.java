package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.neo4j.driver.Value;

class MonacoAStarIT extends Monaco {
    @Test
    void matchesDijkstraBeforeAndAfterACommit() {
        Value details = row("CALL milepost.oracle.build('guided', 'roads', {method: 'aStar'})")
                .get("details");
        assertThat(details.get("weightPerLength").asDouble()).isBetween(0.5, 1.01);
        assertDistancesFrom(0, 1);

        run("MATCH ()-[r:ROAD]->() SET r.length = r.length / 4");
        assertDistancesFrom(0, 0.25);
        details = row("CALL milepost.refresh('guided')").get("details");
        assertThat(details.get("answeredBy").asString()).isEqualTo("aStar");
        assertThat(details.get("weightPerLength").asDouble()).isBetween(0.125, 0.2525);
        assertDistancesFrom(7, 0.25);
    }

    private void assertDistancesFrom(int start, double scale) {
        double[] expected = plain.distances(start);
        assertThat(from(start, "MATCH (b:Junction) RETURN b, milepost.distance('guided', a, b)"))
                .hasSize(plain.size)
                .allSatisfy(row -> assertDistance(row.get(1), scale * expected[index(row.get(0))]));
    }
}
