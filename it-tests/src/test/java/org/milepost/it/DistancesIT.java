package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class DistancesIT extends EmptyDatabase {
    private static final String NODES = "MATCH (n:P) WITH n ORDER BY n.id WITH collect(n) AS p ";

    private static String prepare(String method) {
        run("CALL milepost.graph.project('graph', 'P', 'R', {relationshipWeightProperty: 'w'})");
        if (!method.equals("graph")) {
            assertThat(row("CALL milepost.oracle.build($m, 'graph', {method: $m})", "m", method)
                            .get("method")
                            .asString())
                    .isEqualTo(method);
        }
        return method;
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "search", "graph"})
    void answersEveryQuery(String method) {
        createSmallNetwork();
        String name = prepare(method);
        assertThat(Arrays.asList(distance(name, 1, 4), distance(name, 4, 1), distance(name, 5, 5)))
                .containsExactly(3.5, null, 0.0);
        assertThat(value(NODES + "RETURN [n IN p | milepost.reachable($name, p[1], n)]", "name", name))
                .isEqualTo(List.of(false, true, true, true, false));
        assertThat(value(NODES + "RETURN [r IN relationships(milepost.path($name, p[0], p[3])) | r.w]", "name", name))
                .isEqualTo(List.of(2L, 0L, " 1.5"));
        assertThat(value(
                        NODES + "RETURN [length(milepost.path($name, p[3], p[3])), milepost.path($name, p[3], p[0])]",
                        "name",
                        name))
                .isEqualTo(Arrays.asList(0L, null));
        assertThat(table(
                        NODES
                                + "CALL milepost.matrix($name, [p[2], p[0]], [p[3], p[0], p[3]]) YIELD source, distances RETURN source.id, distances",
                        "name",
                        name))
                .containsExactly(List.of(3L, Arrays.asList(1.5, null, 1.5)), List.of(1L, List.of(3.5, 0.0, 3.5)));
        assertThat(neighbors("nearest($name, p[0], p[2..])", name)).containsExactly(List.of(3L, 2.0));
        assertThat(neighbors("nearest($name, p[3], [p[4], p[0], p[2], p[0]], 9, {direction: 'INCOMING'})", name))
                .containsExactly(List.of(3L, 1.5), List.of(1L, 3.5));
        assertThat(neighbors("nearest($name, p[0], [])", name)).isEmpty();
        assertThat(neighbors("within($name, p[0], 2)", name))
                .containsExactlyInAnyOrder(List.of(1L, 0.0), List.of(2L, 2.0), List.of(3L, 2.0));
        assertThat(neighbors("within($name, p[1], 1.9, {direction: 'INCOMING'})", name))
                .containsExactly(List.of(2L, 0.0));
    }

    private static List<List<Object>> neighbors(String call, String name) {
        return table(NODES + "CALL milepost." + call + " YIELD node, distance RETURN node.id, distance", "name", name);
    }

    @Test
    void nullGivesNullAndBadArgumentsAreExplained() {
        createSmallNetwork();
        prepare("labels");
        assertThat(
                        value(
                                NODES
                                        + "RETURN [milepost.distance('labels', null, p[0]), milepost.path('labels', p[0], null), milepost.reachable(null, p[0], p[0])]"))
                .isEqualTo(Arrays.asList(null, null, null));
        String outsider = (String) value("CREATE (n:Other) RETURN elementId(n)");
        refusal(NODES + "MATCH (o:Other) RETURN milepost.distance('labels', p[0], o)")
                .hasMessageContainingAll(outsider, "'labels'");
        refusal(NODES + "RETURN milepost.distance('lables', p[0], p[0])")
                .hasMessageContaining("Did you mean 'labels'?");
        refusal(NODES + "CALL milepost.nearest('labels', p[0], [p[0], 7]) YIELD node RETURN node")
                .hasMessageContaining("7 for candidates[1]");
        refusal(NODES + "CALL milepost.nearest('labels', p[0], p, 0) YIELD node RETURN node")
                .hasMessageContaining("0 for k");
        refusal(NODES + "CALL milepost.within('labels', p[0], -1) YIELD node RETURN node")
                .hasMessageContaining("-1.0 for maxDistance");
        assertThat(run("CALL milepost.within('labels', null, 1)")).isEmpty();
    }

    private static void createRandomNetwork(int nodes, int relationships) {
        SplittableRandom random = new SplittableRandom(7);
        List<List<Integer>> rows = Stream.generate(
                        () -> List.of(random.nextInt(nodes), random.nextInt(nodes), random.nextInt(20)))
                .limit(relationships)
                .toList();
        run("""
                UNWIND range(0, $nodes - 1) AS id CREATE (n:P {id: id}) WITH collect(n) AS p
                UNWIND $rows AS row WITH p[row[0]] AS a, p[row[1]] AS b, row CREATE (a)-[:R {w: row[2]}]->(b)""", "nodes", nodes, "rows", rows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "graph"})
    void agreesWithApocFromManyThreads(String method) {
        createRandomNetwork(120, 300);
        prepare(method);
        String compare = """
                MATCH (a:P {id: $source}), (b:P) WHERE a <> b
                OPTIONAL CALL apoc.algo.dijkstra(a, b, 'R>', 'w') YIELD weight
                WITH weight, milepost.distance($name, a, b) AS distance, milepost.path($name, a, b) AS path
                RETURN weight, distance, reduce(sum = 0.0, r IN relationships(path) | sum + r.w) AS walked""";
        List<Record> rows = inParallel(8, source -> run(compare, "source", source, "name", method)).stream()
                .flatMap(List::stream)
                .toList();
        assertThat(rows)
                .hasSize(8 * 119)
                .anyMatch(row -> row.get("weight").isNull())
                .anyMatch(row -> !row.get("weight").isNull());
        assertThat(rows)
                .allSatisfy(row -> assertThat(List.of(row.get("distance"), row.get("walked")))
                        .containsOnly(row.get("weight")));
    }

    @Test
    void matrixComputesOnlyTheRowsThatAreRead() {
        createSmallNetwork();
        prepare("graph");
        // In full, this matrix has 10^11 entries and would not end.
        assertThat(value(NODES + """
                CALL milepost.matrix('graph', [i IN range(1, 500000) | p[0]], [i IN range(1, 200000) | p[3]])
                YIELD distances RETURN [size(distances), last(distances)] LIMIT 1""")).isEqualTo(List.of(200_000L, 3.5));
    }
}
