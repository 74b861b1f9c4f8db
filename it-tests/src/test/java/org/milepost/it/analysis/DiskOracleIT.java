package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** Distances on a graph on disk, with the oracle 'o' and without it. */
class DiskOracleIT extends ProjectedNetwork {
    private static final String FIRST = "MATCH (a:P {id: 1}) ";
    private static final String SOME = FIRST + "MATCH (n:P WHERE n.id % 5 < 2) WITH a, collect(n) AS some ";
    private static final String PAIRS =
            "CALL milepost.allPairs($name, $config) YIELD source, target, distance RETURN source.id AS s, target.id AS t, distance ORDER BY s, t";
    private static final String DIAMETER = "CALL milepost.diameter($name, $config)"
            + " YIELD hops, source, target, distance RETURN coalesce(distance, hops), source.id, target.id";

    /** Hangs a grid of 6 by 7 on node 4. */
    private static void addGrid() {
        run("""
                UNWIND range(10, 51) AS id CREATE (n:P {id: id}) WITH collect(n) AS p
                MATCH (d:P {id: 4}) CREATE (d)-[:R {w: 1}]->(first:P {id: 6}) WITH p, first, p[0] AS corner
                CREATE (first)-[:R {w: 0}]->(corner) WITH p
                UNWIND range(0, 41) AS i UNWIND [j IN [i + 6, CASE WHEN i % 6 < 5 THEN i + 1 END] WHERE j < 42] AS j
                WITH p[i] AS a, p[j] AS b, i CREATE (a)-[:R {w: i * 7 % 5}]->(b)""");
    }

    private static void project(String name, Map<String, Object> config) {
        run("CALL milepost.graph.project($name, 'P', 'R', $config)", "name", name, "config", config);
    }

    private static void projectWithOracle(String orientation, String whenStale) {
        project(
                "disk",
                Map.of(
                        "relationshipWeightProperty",
                        "w",
                        "orientation",
                        orientation,
                        "storage",
                        "disk",
                        "memoryBudget",
                        16_384,
                        "whenStale",
                        whenStale));
        run("CALL milepost.oracle.build('o', 'disk', {regionSize: 16})");
    }

    private static void assertAsOnHeap(String query, Map<String, Object> onHeap, Map<String, Object> onDisk) {
        List<List<Object>> expected = table(query, "name", "g", "config", onHeap);
        assertThat(expected).as(query).isNotEmpty();
        for (String name : List.of("disk", "o")) {
            assertThat(table(query, "name", name, "config", onDisk))
                    .as("%s on %s with %s", query, name, onDisk)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NATURAL", "UNDIRECTED"})
    void everyCallAnswersAsOnTheHeap(String orientation) {
        addGrid();
        project("g", Map.of("relationshipWeightProperty", "w", "orientation", orientation, "replace", true));
        projectWithOracle(orientation, "refresh");
        assertThat((long) detail("o", "regionCount")).isGreaterThan(1);
        for (String query : List.of(
                SOME + "UNWIND some AS b RETURN milepost.distance($name, a, b), milepost.reachable($name, b, a),"
                        + " reduce(sum = 0.0, r IN relationships(milepost.path($name, a, b)) | sum + toFloat(r.w))",
                SOME
                        + "CALL milepost.matrix($name, some, some + [a, null]) YIELD source, distances RETURN source.id, distances",
                SOME + "CALL milepost.nearest($name, a, some, 4) YIELD node, distance RETURN node.id, distance",
                "MATCH (a:P {id: 30}) CALL milepost.nearest($name, a, 'P', 5, {direction: 'INCOMING'}) YIELD node, distance RETURN node.id, distance",
                FIRST + "MATCH (x:P {id: 11}), ()-[r:R {w: 2}]->(:P {id: 2})"
                        + " UNWIND [{}, {avoid: [x, r]}, {direction: 'INCOMING'}] AS config"
                        + " CALL milepost.within($name, a, 9, config) YIELD node, distance, relationship"
                        + " RETURN node.id, distance, node IN [startNode(relationship), endNode(relationship)]")) {
            assertAsOnHeap(query, Map.of(), Map.of());
        }
        for (String method : List.of("auto", "regions")) {
            assertAsOnHeap(DIAMETER, Map.of("weighted", true), Map.of("weighted", true, "method", method));
        }
        for (String method : List.of("auto", "regions", orientation.equals("NATURAL") ? "dijkstra" : "concurrent")) {
            assertAsOnHeap(PAIRS, Map.of(), Map.of("method", method));
            assertAsOnHeap(PAIRS, Map.of("k", 2), Map.of("method", method, "k", 2));
        }
    }

    @Test
    void clustersCountHops() {
        addGrid();
        project("g", Map.of("orientation", "UNDIRECTED", "replace", true));
        project("disk", Map.of("orientation", "UNDIRECTED", "storage", "disk", "memoryBudget", 16_384));
        run("CALL milepost.oracle.build('o', 'disk')");
        assertAsOnHeap(PAIRS, Map.of(), Map.of("method", "clustered"));
        assertAsOnHeap(DIAMETER, Map.of(), Map.of("method", "clustered"));
    }

    @Test
    void theWeightedDiameterCountsTheHopsOfItsPath() {
        String query =
                "CALL milepost.diameter('g', $config) YIELD hops, source, target, distance RETURN [hops, source.id, target.id, distance]";
        assertThat(value(query, "config", Map.of("weighted", true))).isEqualTo(List.of(3L, 1L, 4L, 3.5));
        assertThat(value(query, "config", Map.of())).isEqualTo(Arrays.asList(2L, 1L, 3L, null));
    }

    @Test
    void followsCommitsAndIsBuiltAgainInTheBackground() {
        projectWithOracle("NATURAL", "refresh");
        Record listed = row("CALL milepost.list('o')");
        assertThat(listed.get("method").asString()).isEqualTo("regions");
        assertThat(listed.get("details").asMap())
                .containsKeys("regionCount", "boundaryNodes")
                .containsEntry("answeredBy", "regions");
        assertThat(
                        table(
                                "CALL milepost.oracle.estimate('disk', {regionSize: 16}) YIELD method, requiredBytes, fits RETURN method, requiredBytes, fits"))
                .containsExactly(List.of("regions", detail("o", "diskBytes"), true));

        run("MATCH ()-[r:R {w: 9}]->() SET r.w = 0.5");
        assertThat(distance("o", 1, 4)).isEqualTo(0.5);
        awaitSettled("o");
        assertThat(distance("o", 1, 4)).isEqualTo(0.5);

        String id = (String) value("MATCH ()-[r:R {w: 0.5}]->() SET r.w = -1 RETURN elementId(r)");
        refusal(FIRST + "RETURN milepost.distance('o', a, a)").hasMessageContainingAll("zero or more", id);
        refusal("CALL milepost.oracle.build('x', 'disk')").hasMessageContaining(id);
        refusal("CALL milepost.allPairs('disk')").hasMessageContaining(id);
        assertThat(value(FIRST + "MATCH (b:P {id: 4}) RETURN milepost.reachable('o', a, b)"))
                .isEqualTo(true);

        run("MATCH (a:P {id: 4}) CREATE (a)-[:R {w: 1}]->(:P {id: 7}) WITH a MATCH ()-[r:R {w: -1}]->() DELETE r");
        assertThat(value("CALL milepost.refresh('o') YIELD details RETURN details.answeredBy"))
                .isEqualTo("regions");
        assertThat(distance("o", 1, 7)).isEqualTo(4.5);
        assertThat(column("CALL milepost.drop('disk')")).containsExactly("disk", "o");
    }

    @Test
    void keepsItsIndexOverTheSameDataAndObeysWhenStale() {
        projectWithOracle("NATURAL", "fail");
        run("CALL milepost.oracle.build('other', 'disk')");
        run("CALL milepost.refresh('other')");
        assertThat(distance("o", 1, 4)).isEqualTo(3.5);
        assertThat(detail("o", "answeredBy")).isEqualTo("regions");
        run("MATCH ()-[r:R {w: 9}]->() SET r.w = 0.5");
        refusal(FIRST + "RETURN milepost.distance('o', a, a)").hasMessageContaining("is stale");
        run("CALL milepost.refresh('disk')");
        assertThat(distance("o", 1, 4)).isEqualTo(0.5);
    }

    @Test
    void whatDoesNotApplyIsExplained() {
        projectWithOracle("NATURAL", "refresh");
        project("both", Map.of("relationshipWeightProperty", "w", "orientation", "UNDIRECTED", "storage", "disk"));
        run("CALL milepost.oracle.build('fast', 'g')");
        Map.ofEntries(
                        Map.entry("oracle.build('x', 'g', {method: 'regions'})", "storage: 'disk'"),
                        Map.entry("oracle.estimate('g', {regionSize: 100})", "storage: 'disk'"),
                        Map.entry("oracle.build('x', 'disk', {method: 'labels'})", "method: 'regions'"),
                        Map.entry("oracle.build('x', 'disk', {answers: 'reachability'})", "needs a graph on the heap"),
                        Map.entry("oracle.build('x', 'g', {method: 'labels', regionSize: 100})", "applies only"),
                        Map.entry("oracle.build('x', 'disk', {regionSize: 0})", "0 for regionSize"),
                        Map.entry("oracle.build('x', 'disk', {maxBytes: 10})", "maxBytes"),
                        Map.entry("allPairs('g', {method: 'concurrent'})", "storage: 'disk'"),
                        Map.entry("allPairs('disk', {method: 'concurrent'})", "UNDIRECTED"),
                        Map.entry("allPairs('both', {method: 'clustered'})", "is not 1"),
                        Map.entry("allPairs('fast')", "Name its graph"),
                        Map.entry("diameter('disk', {method: 'clustered'})", "UNDIRECTED"),
                        Map.entry("diameter('g', {method: 'clustered'})", "storage: 'disk'"),
                        Map.entry("diameter('both', {method: 'clustered', weighted: true})", "counts hops"),
                        Map.entry("diameter('o', {method: 'regions'})", "weighted: true"))
                .forEach((call, remedy) -> refusal("CALL milepost." + call).hasMessageContaining(remedy));
        refusal(FIRST + "RETURN milepost.label('o', a)").hasMessageContaining("has no labels");
        assertThat(value("CALL milepost.oracle.estimate('disk', {maxBytes: 10}) YIELD fits RETURN fits"))
                .isEqualTo(false);
    }
}
