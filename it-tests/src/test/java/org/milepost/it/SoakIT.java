package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.ClientException;

/**
 * Random writes, queries, rebuilds and drops from several threads. Each thread owns one island of a shared projection,
 * so it knows what its answers must be while the others keep that projection changing.
 */
class SoakIT extends EmptyDatabase {
    private static final int THREADS = 4;
    private static final int STEPS = 150;
    private static final String PROJECT =
            "CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', replace: true})";
    private static final String BUILD = "CALL milepost.oracle.build('o', 'g', {method: $method, replace: true})";
    private static final String SOME_NODE =
            "MATCH (a:P {island: $island}) WITH a ORDER BY (a.id * $pick) % 97, a.id LIMIT 1 ";
    private static final String OTHER_NODE =
            "MATCH (b:P {island: $island}) WITH a, b ORDER BY (b.id * $pick) % 89, b.id LIMIT 1 ";
    private static final String SOME_EDGE = SOME_NODE + "MATCH (a)-[r:R]-() WITH r LIMIT 1 ";
    private static final List<String> CHANGES = List.of(
            SOME_NODE + OTHER_NODE + "CREATE (a)-[:R {w: $pick % 7}]->(b), (b)-[:R {w: $pick % 5}]->(a)",
            SOME_NODE + OTHER_NODE + "CREATE (a)-[:R {w: $pick % 7}]->(b)",
            SOME_EDGE + "SET r.w = $pick % 11",
            SOME_EDGE + "SET r.w = $pick % 13",
            SOME_EDGE + "DELETE r",
            SOME_NODE + "CREATE (:P {island: $island, id: a.id}) DETACH DELETE a",
            "CREATE (:Other)",
            PROJECT,
            BUILD,
            "CALL milepost.refresh('g')",
            "CALL milepost.drop(CASE $pick % 4 WHEN 0 THEN 'g' ELSE 'o' END, false)");

    @Test
    void answersAlwaysMatchDijkstraOnTheStore() {
        run(
                "UNWIND range(0, $threads - 1) AS island UNWIND range(1, 8) AS id CREATE (:P {island: island, id: id})",
                "threads",
                THREADS);
        run("MATCH (a:P), (b:P {island: a.island, id: a.id + 1}) CREATE (a)-[:R {w: 3}]->(b)");
        assertThat(inParallel(THREADS, SoakIT::soak)).allMatch(checked -> checked > STEPS / 2);
    }

    private static int soak(int island) {
        SplittableRandom random = new SplittableRandom(island);
        int checked = 0;
        for (int step = 0; step < STEPS; step++) {
            Object[] parameters = {
                "island",
                island,
                "pick",
                random.nextInt(1000),
                "method",
                List.of("labels", "hierarchy", "search").get(random.nextInt(3))
            };
            unlessDropped(CHANGES.get(random.nextInt(CHANGES.size())), parameters);
            List<Record> rows = unlessDropped(SOME_NODE + """
                    MATCH (b:P {island: $island}) WHERE a <> b OPTIONAL CALL apoc.algo.dijkstra(a, b, 'R>', 'w') YIELD weight
                    RETURN weight, milepost.distance('o', a, b) AS distance,
                      reduce(sum = 0.0, r IN relationships(milepost.path('o', a, b)) | sum + r.w) AS walked""", parameters);
            if (rows.isEmpty()) {
                unlessDropped(PROJECT, parameters);
                unlessDropped(BUILD, parameters);
            } else {
                checked++;
            }
            assertThat(rows)
                    .as("island %d, step %d", island, step)
                    .allSatisfy(row -> assertThat(List.of(row.get("distance"), row.get("walked")))
                            .containsOnly(row.get("weight")));
        }
        return checked;
    }

    private static List<Record> unlessDropped(String cypher, Object... parameters) {
        try {
            return run(cypher, parameters);
        } catch (ClientException e) {
            assertThat(e.getMessage())
                    .containsAnyOf("There is no entry named", "is still being built", "was dropped while");
            return List.of();
        }
    }
}
