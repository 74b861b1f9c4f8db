package org.milepost.it.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.it.EmptyDatabase;
import org.milepost.it.Harness;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** Every call and method on disk against the heap, on odd graphs and under the smallest budget. */
class AwkwardDiskGraphsIT extends EmptyDatabase {
    private static final boolean SLOW = Boolean.getBoolean("milepost.slow");
    private static final int N = SLOW ? 80 : 16;
    private static final double[] WEIGHTS = {0, 0, 0.1, 0.2, 0.3, 0.7, 1, 2.5};
    private static final String SOME = "MATCH (n:P WHERE n.id % 13 < 2) WITH collect(n) AS some UNWIND some AS a ";
    private static final String PAIRS = "CALL milepost.allPairs($name, $config) YIELD source, target, distance"
            + " RETURN source.id AS s, count(target), sum(target.id), round(sum(distance), 6) ORDER BY s";
    private static final String DIAMETER = "CALL milepost.diameter($name, $config) YIELD hops, distance"
            + " RETURN round(coalesce(distance, hops), 6)";
    private static final String BFS = SOME + "CALL milepost.bfs($name, a, $config) YIELD node, depth, parent"
            + " RETURN a.id, node.id, depth, parent.id";
    private static final String DFS = SOME + "CALL milepost.dfs($name, a, $config) YIELD node"
            + " RETURN a.id AS s, count(node), sum(node.id) ORDER BY s";
    private static final String FOREST =
            "CALL milepost.spanningForest($name, $config) YIELD relationship, weight RETURN relationship.id, weight";
    private static final List<String> DISTANCES = List.of(
            SOME + "UNWIND some AS b RETURN round(milepost.distance($name, a, b), 6), milepost.reachable($name, a, b),"
                    + " round(reduce(sum = 0.0, r IN relationships(milepost.path($name, a, b)) | sum + r.w), 6)",
            SOME + "CALL milepost.matrix($name, [a], some + a) YIELD distances RETURN [d IN distances | round(d, 6)]",
            SOME + "UNWIND ['OUTGOING', 'INCOMING'] AS way CALL milepost.nearest($name, a, 'P', 3, {direction: way})"
                    + " YIELD distance RETURN a.id, way, round(distance, 6)",
            SOME + "UNWIND ['OUTGOING', 'INCOMING'] AS way UNWIND [0, 0.3, 1, 1.0 / 0] AS limit"
                    + " CALL milepost.within($name, a, limit, {direction: way}) YIELD node"
                    + " RETURN a.id AS s, way, limit, count(node), sum(node.id) ORDER BY s, way, limit");

    /** Each gives the heads of a node's relationships. All but the last are planar. */
    enum Shape {
        EMPTY(0, node -> IntStream.empty()),
        ONE_NODE(1, node -> IntStream.empty()),
        LOOPS(3, IntStream::of),
        PARALLEL(2, node -> IntStream.range(0, 2 * N).map(i -> 1 - node)),
        STAR(N, node -> IntStream.of(0)),
        WHEEL(N, node -> node == 0 ? IntStream.range(1, N) : IntStream.of(node % (N - 1) + 1)),
        TWO_HUBS(N, node -> node < 2 ? IntStream.empty() : IntStream.of(0, 1)),
        PIECES(N, node -> node % 7 < 4 && node + 1 < N ? IntStream.of(node + 1) : IntStream.empty()),
        TANGLE(N, node -> new Random(31L * node).ints(node % 7, 0, N));

        private final int nodes;

        @SuppressWarnings("ImmutableEnumChecker")
        private final IntFunction<IntStream> heads;

        Shape(int nodes, IntFunction<IntStream> heads) {
            this.nodes = nodes;
            this.heads = heads;
        }
    }

    private String setting = "";

    static Stream<Shape> shapes() {
        return SLOW ? Stream.of(Shape.values()) : Stream.of(Shape.LOOPS, Shape.TWO_HUBS);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void answersAsOnTheHeap(Shape shape) {
        create(shape);
        for (String orientation : SLOW ? List.of("NATURAL", "UNDIRECTED") : List.of("UNDIRECTED")) {
            for (int budget : SLOW ? List.of(4096, 100_000) : List.of(4096)) {
                setting = orientation + " in " + budget;
                compare(shape, orientation, budget);
            }
        }
    }

    /** The rows are fetched two at a time, so each call is under way when its files lose their entry. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "CALL milepost.drop('disk')",
                "MATCH ()-[r:R]->() SET r.w = r.w + 1; CALL milepost.refresh('oracle')"
            })
    void rowsUnderWayOutlastTheirEntry(String mishap) {
        create(Shape.WHEEL);
        project(Map.of("orientation", "UNDIRECTED", "relationshipWeightProperty", "w"), 4096);
        String all = "MATCH (a:P {id: 1}), (n:P) WITH a, collect(n) AS all ";
        List<String> queries = new ArrayList<>(List.of(
                all + "CALL milepost.bfs('disk', a, {method: 'clustered'}) YIELD node RETURN node.id",
                all + "CALL milepost.dfs('disk', a, {method: 'layers'}) YIELD node RETURN node.id",
                "CALL milepost.spanningForest('disk') YIELD relationship, weight RETURN [relationship.id, weight]"));
        for (String name : List.of("'disk'", "'oracle'")) {
            queries.add("CALL milepost.allPairs(" + name + ") YIELD distance RETURN distance");
            queries.add(all + "CALL milepost.matrix(" + name + ", all, all) YIELD distances RETURN distances");
            queries.add(all + "CALL milepost.within(" + name
                    + ", a, 99) YIELD distance, relationship RETURN [distance, relationship.id]");
        }
        List<List<Object>> expected =
                queries.stream().map(query -> column(query)).toList();
        List<Session> sessions = queries.stream()
                .map(query -> Harness.driver()
                        .session(SessionConfig.builder().withFetchSize(2).build()))
                .toList();
        try {
            List<Result> results = IntStream.range(0, queries.size())
                    .mapToObj(i -> sessions.get(i).run(queries.get(i)))
                    .toList();
            results.forEach(Result::peek);
            Stream.of(mishap.split("; ")).forEach(statement -> run(statement));

            assertThat(results.stream().map(rows -> rows.list(row -> row.get(0).asObject())))
                    .containsExactlyElementsOf(expected);
        } finally {
            sessions.forEach(Session::close);
        }
    }

    private static void create(Shape shape) {
        Random random = new Random(1);
        List<List<Object>> rows = new ArrayList<>();
        for (int node = 0; node < shape.nodes; node++) {
            for (int head : shape.heads.apply(node).toArray()) {
                rows.add(List.of(node, head, WEIGHTS[random.nextInt(WEIGHTS.length)], rows.size()));
            }
        }
        run("""
                UNWIND range(0, $n - 1) AS id CREATE (n:P {id: id}) WITH collect(n) AS p
                UNWIND $rows AS row WITH p[row[0]] AS a, p[row[1]] AS b, row
                CREATE (a)-[:R {w: row[2], id: row[3]}]->(b)""", "n", shape.nodes, "rows", rows);
    }

    private void compare(Shape shape, String orientation, int budget) {
        boolean undirected = orientation.equals("UNDIRECTED");
        project(Map.of("orientation", orientation, "relationshipWeightProperty", "w"), budget);
        for (String name : List.of("disk", "oracle")) {
            DISTANCES.forEach(query -> assertAsOnHeap(query, name, Map.of(), "auto"));
            assertAsOnHeap(DIAMETER, name, Map.of("weighted", true), "auto", "regions");
            assertAsOnHeap(PAIRS, name, Map.of(), "regions");
        }
        assertAsOnHeap(PAIRS, "disk", Map.of(), "dijkstra");
        assertAsOnHeap(DIAMETER, "disk", Map.of(), "auto");
        assertAsOnHeap(BFS, "disk", Map.of(), "semiExternal");
        assertAsOnHeap(FOREST, "disk", Map.of(), "semiExternal", "boruvka", "prim");
        if (undirected) {
            assertAsOnHeap(PAIRS, "disk", Map.of(), "concurrent");
            assertAsOnHeap(BFS, "disk", Map.of(), "level", "clustered", "eulerian");
            if (shape != Shape.TANGLE) {
                assertAsOnHeap(DFS, "disk", Map.of(), "separator", "layers");
            }
            project(Map.of("orientation", orientation), budget);
            assertAsOnHeap(PAIRS, "disk", Map.of(), "clustered");
            assertAsOnHeap(DIAMETER, "disk", Map.of(), "clustered");
        }
    }

    private static void project(Map<String, Object> keys, int budget) {
        run("UNWIND ['heap', 'disk'] AS entry CALL milepost.drop(entry, false) YIELD name RETURN name");
        Map<String, Object> config = new HashMap<>(keys);
        config.putAll(Map.of("allowEmpty", true, "persist", false));
        run("CALL milepost.graph.project('heap', 'P', 'R', $config)", "config", config);
        config.putAll(Map.of("storage", "disk", "memoryBudget", budget));
        run("CALL milepost.graph.project('disk', 'P', 'R', $config)", "config", config);
        run(
                "CALL milepost.oracle.build('oracle', 'disk', $config)",
                "config",
                Map.of("regionSize", budget == 4096 ? 2 : 12));
    }

    private void assertAsOnHeap(String query, String name, Map<String, Object> keys, String... methods) {
        List<List<Object>> expected = table(query, "name", "heap", "config", keys);
        for (String method : methods) {
            Map<String, Object> config = new HashMap<>(keys);
            config.put("method", method);
            assertThat(table(query, "name", name, "config", config))
                    .as("%s on %s with %s, %s", query, name, config, setting)
                    .isEqualTo(expected);
        }
    }
}
