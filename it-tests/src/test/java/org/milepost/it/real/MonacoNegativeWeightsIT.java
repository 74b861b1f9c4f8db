package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** Monaco's streets with a made-up altitude, whose differences make many weights negative and change no path. */
class MonacoNegativeWeightsIT extends Monaco {
    private static final int START = 0;

    @Test
    void distancesAreTheLengthsPlusTheClimb() {
        run("MATCH (n:Junction) SET n.altitude = (n.id % 997) * 0.37");
        run("MATCH (a)-[road:ROAD]->(b) SET road.energy = road.length + b.altitude - a.altitude");
        assertThat((long) value("MATCH ()-[road:ROAD WHERE road.energy < 0]->() RETURN count(*)"))
                .isGreaterThan(plain.roads.size() / 10);
        run("CALL milepost.graph.project('hills', 'Junction', 'ROAD', {relationshipWeightProperty: 'energy'})");
        run("CALL milepost.oracle.build('energy', 'hills')");
        assertThat(detail("energy", "answeredBy")).isEqualTo("labels");

        double[] lengths = plain.distances(START);
        List<Record> rows = from(START, """
                MATCH (b:Junction) WITH a, b, b.id % 50 = 0 AS sampled
                RETURN b, b.altitude - a.altitude AS climb, milepost.distance('energy', a, b) AS indexed, sampled,
                  CASE WHEN sampled THEN milepost.distance('hills', a, b) END AS searched,
                  CASE WHEN sampled THEN
                    reduce(sum = 0.0, road IN relationships(milepost.path('energy', a, b)) | sum + road.energy) END AS driven""");
        List<Double> expected = new ArrayList<>();
        for (Record row : rows) {
            double energy = lengths[index(row.get("b"))] + row.get("climb").asDouble();
            expected.add(energy);
            assertDistance(row.get("indexed"), energy);
            if (row.get("sampled").asBoolean()) {
                assertDistance(row.get("searched"), energy);
                assertDistance(row.get("driven"), energy);
            }
        }
        Collections.sort(expected);
        List<Record> within = from(START, "CALL milepost.within('energy', a, 800) YIELD distance RETURN distance");
        List<Record> nearest =
                from(START, "CALL milepost.nearest('energy', a, 'Junction', 20) YIELD distance RETURN distance");
        assertThat(nearest).hasSize(20);
        assertThat(within)
                .hasSize((int) expected.stream().filter(energy -> energy <= 800).count());
        for (List<Record> found : List.of(within, nearest)) {
            IntStream.range(0, found.size())
                    .forEach(i -> assertDistance(found.get(i).get(0), expected.get(i)));
        }
    }
}
