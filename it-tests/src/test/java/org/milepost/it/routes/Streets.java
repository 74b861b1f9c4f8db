package org.milepost.it.routes;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.milepost.it.EmptyDatabase;
import org.neo4j.driver.Record;
import org.neo4j.driver.Values;

/** Small networks of {@code (:P)-[:R]->(:P)}. A node's {@code id} is a letter, and a road's is those of its two ends. */
abstract class Streets extends EmptyDatabase {
    /** Binds {@code e}, a map from ids to nodes and relationships. */
    static final String NAMED = """
            WITH apoc.map.fromPairs(COLLECT { MATCH (n) WHERE n.id IS :: STRING NOT NULL RETURN [n.id, n] }
              + COLLECT { MATCH ()-[r]->() WHERE r.id IS NOT NULL RETURN [r.id, r] }) AS e
            """;

    static final double INFINITY = Double.POSITIVE_INFINITY;

    /** As {@link #NAMED}, and {@code config} with its ids replaced. One text for many calls saves planning each. */
    private static final String CONFIGURED = NAMED + """
            WITH e, $config AS given
            WITH e, apoc.map.clean(given {.*, avoid: [id IN given.avoid | e[id]],
              via: [stop IN given.via | coalesce(e[toString(stop)], stop)]}, [], []) AS config
            """;

    /** From a list such as {@code "ab 1, bc 2.5, z"}: roads with their weights {@code w}, and lone nodes. */
    static void create(String roads) {
        run("""
                UNWIND split($roads, ', ') AS road WITH split(road, ' ') AS parts
                MERGE (a:P {id: left(parts[0], 1)}) WITH * WHERE size(parts) > 1
                MERGE (b:P {id: right(parts[0], 1)}) CREATE (a)-[:R {id: parts[0], w: toFloat(parts[1])}]->(b)""", "roads", roads);
    }

    /** Commits a property of a node or a road. Null removes it. */
    static void set(String id, String key, Object value) {
        run(
                "CALL () { MATCH (x {id: $id}) SET x += $map } CALL () { MATCH ()-[x {id: $id}]->() SET x += $map }",
                "id",
                id,
                "map",
                map(key, value));
    }

    static Map<String, Object> map(Object... keysAndValues) {
        return Values.parameters(keysAndValues).asMap();
    }

    static List<Object> list(Object... items) {
        return Arrays.asList(items);
    }

    /** Projects the network as {@code g}. */
    static Record project(Object... config) {
        return row(
                "WITH $config AS c CALL milepost.graph.project('g', 'P', 'R', c {.*, relationshipWeightProperty: 'w', replace: true})"
                        + " YIELD nodeCount, relationshipCount, configuration, details RETURN nodeCount, relationshipCount, configuration, details",
                "config",
                map(config));
    }

    static Record projectQuery(String query, Object... config) {
        return row("CALL milepost.graph.projectQuery('g', $query, $config)", "query", query, "config", map(config));
    }

    /** The name of {@code g} itself, or of a new oracle on it. */
    static String entry(String method) {
        if (!method.equals("g")) {
            run("CALL milepost.oracle.build($method, 'g', {method: $method})", "method", method);
        }
        return method;
    }

    /** Each stop is an id or a point. */
    static List<Record> routeRows(String name, Object source, Object target, Object... config) {
        return run(CONFIGURED + """
                CALL milepost.routes($name, coalesce(e[toString($ends[0])], $ends[0]), coalesce(e[toString($ends[1])], $ends[1]), config)
                YIELD index, distance, path, sums, line
                RETURN index, distance, sums, line, reduce(ids = '', n IN nodes(path) | ids + n.id) AS nodes""", "name", name, "ends", list(source, target), "config", map(config));
    }

    /** Each route as its nodes and its length, such as {@code "abd 2"}. */
    static List<String> routes(String name, Object source, Object target, Object... config) {
        return texts(routeRows(name, source, target, config), "nodes", "distance");
    }

    static List<String> within(String name, String source, double radius, Object... config) {
        return texts(
                run(CONFIGURED + """
                CALL milepost.within($name, e[$source], $radius, config) YIELD node, distance, relationship
                RETURN node.id AS node, distance, relationship.id AS road""", "name", name, "source", source, "radius", radius, "config", map(config)),
                "node",
                "distance",
                "road");
    }

    /** Here and below, a text of several letters stands for a list of nodes, in which an unknown one is null. */
    static List<String> catchments(String name, String sources, Object... config) {
        return texts(
                run(CONFIGURED + """
                CALL milepost.catchments($name, [id IN split($sources, '') | e[id]], config) YIELD node, source, distance, relationship
                RETURN node.id AS node, source.id AS source, distance, relationship.id AS road""", "name", name, "sources", sources, "config", map(config)),
                "node",
                "source",
                "distance",
                "road");
    }

    /** The candidates are a label if they start with a colon. */
    static List<String> nearest(String name, String source, String candidates, Object... config) {
        return texts(
                run(NAMED + """
                CALL milepost.nearest($name, e[$source],
                  CASE left($among, 1) WHEN ':' THEN substring($among, 1) ELSE [id IN split($among, '') | e[id]] END, 9, $config)
                YIELD node, distance RETURN node.id AS node, distance""", "name", name, "source", source, "among", candidates, "config", map(config)),
                "node",
                "distance");
    }

    static List<List<Object>> matrix(String name, String sources, String targets, Object... config) {
        return table(NAMED + """
                CALL milepost.matrix($name, [id IN split($sources, '') | e[id]], [id IN split($targets, '') | e[id]], $config)
                YIELD distances, sums RETURN distances, sums""", "name", name, "sources", sources, "targets", targets, "config", map(config));
    }

    /** What {@code distance}, {@code reachable} and {@code path} say, such as {@code "2 true abd"}. */
    static String pair(String name, String source, String target) {
        return texts(
                        run(NAMED + """
                WITH e[$source] AS a, e[$target] AS b
                RETURN milepost.distance($name, a, b) AS distance, milepost.reachable($name, a, b) AS reachable,
                  reduce(ids = '', n IN nodes(milepost.path($name, a, b)) | ids + n.id) AS nodes""", "name", name, "source", source, "target", target),
                        "distance",
                        "reachable",
                        "nodes")
                .get(0);
    }

    static List<String> snap(String name, Object point, Object... config) {
        return texts(snapRows(name, point, config), "road", "fraction", "x", "y", "distance", "node");
    }

    static List<Record> snapRows(String name, Object point, Object... config) {
        return run(CONFIGURED + """
                CALL milepost.snap($name, $point, config) YIELD relationship, fraction, point, distance, node
                RETURN relationship.id AS road, fraction, point.x AS x, point.y AS y, distance, node.id AS node,
                  point.distance(point, $point) AS byNeo4j""", "name", name, "point", point, "config", map(config));
    }

    static AbstractThrowableAssert<?, ?> refused(Runnable call) {
        return assertThatThrownBy(call::run)
                .hasMessageContaining("Milepost: ")
                .hasMessageNotContainingAny("org.milepost", "java.");
    }

    /** Nulls are left out, and numbers are rounded to six decimals. */
    private static List<String> texts(List<Record> rows, String... columns) {
        return rows.stream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.get(column).asObject())
                        .filter(Objects::nonNull)
                        .map(value -> value instanceof Double number
                                ? BigDecimal.valueOf(Math.round(number * 1e6), 6)
                                        .stripTrailingZeros()
                                        .toPlainString()
                                : value.toString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** A square of {@code (:P {cell})}, with a road from each to the next one east and north. */
    static void createGrid(int side, int maxWeight) {
        run(
                """
                UNWIND range(0, $side * $side - 1) AS cell CREATE (n:P {cell: cell}) WITH collect(n) AS p
                UNWIND p AS a UNWIND [1, $side] AS step
                WITH a, step, p[a.cell + step] AS b WHERE b IS NOT NULL AND (step > 1 OR b.cell % $side > 0)
                CREATE (a)-[:R {w: $dice[a.cell + b.cell]}]->(b)""",
                "side",
                side,
                "dice",
                new SplittableRandom(3).ints(2L * side * side, 1, maxWeight + 1).toArray());
    }
}
