package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/** The keys that vary {@code transit} and {@code coarse}, against plain searches. */
class MonacoVariantsIT extends Monaco {
    private static final int START = 0;
    private static final int QUARTER_NODES = 50;

    /** Checks the answers from a few junctions to all that are listed. Returns the sum of the distances given. */
    private double checkAnswers(String oracle, PlainGraph graph, List<Integer> junctions, double stretch) {
        List<Object> ids = junctions.stream()
                .map(junction -> network.junctions().get(junction).id())
                .toList();
        List<Record> rows = run("""
                MATCH (n:Junction) WHERE n.id IN $ids WITH n ORDER BY n.id WITH collect(n) AS nodes
                UNWIND nodes[..2] AS a UNWIND nodes AS b
                RETURN a, b, milepost.distance($oracle, a, b) AS distance""", "ids", ids, "oracle", oracle);
        Map<Integer, double[]> expected = new HashMap<>();
        double sum = 0;

        assertThat(rows).hasSize(2 * junctions.size());
        for (Record row : rows) {
            double distance = expected.computeIfAbsent(index(row.get("a")), graph::distances)[index(row.get("b"))];
            double answer = row.get("distance").asDouble(Double.POSITIVE_INFINITY);
            assertThat(answer).isBetween(distance - ROUNDING, stretch * distance + ROUNDING);
            sum += row.get("distance").asDouble(0);
        }
        return sum;
    }

    private List<Integer> spread() {
        return plain.nodes().filter(node -> node % 4 == 0).boxed().toList();
    }

    private static long transitNodes(String oracle) {
        return (Long) ((List<?>) detail(oracle, "levelSizes")).get(0);
    }

    private static double shareSearched(String oracle) {
        return (Double) detail(oracle, "shareOfPairsSearched");
    }

    @Test
    void coverageTradesTransitNodesForSearches() {
        run("CALL milepost.oracle.build('full', 'roads', {method: 'transit'})");
        run("CALL milepost.oracle.build('partial', 'roads', {method: 'transit', coverage: 0.8})");

        checkAnswers("partial", plain, spread(), 1);
        assertThat(transitNodes("partial")).isLessThan(transitNodes("full"));
        assertThat(shareSearched("partial")).isStrictlyBetween(shareSearched("full"), 1.0);
    }

    @Test
    void midpointKeepsToItsCount() {
        run(
                "CALL milepost.oracle.build('mid', 'roads', {method: 'transit', selection: 'midpoint', transitNodeCount: 30})");

        checkAnswers("mid", plain, spread(), 1);
        assertThat(transitNodes("mid")).isEqualTo(30);
        assertThat(shareSearched("mid")).isLessThan(1);
    }

    @Test
    void bestRemovalServesAQuarterAndRefusesTheTown() {
        double[] fromStart = plain.twoWay().distances(START);
        List<Integer> quarter = plain.nodes()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> fromStart[node]))
                .limit(QUARTER_NODES)
                .toList();
        Map<String, Object> config = Map.of("method", "transit", "selection", "bestRemoval", "transitNodeCount", 10);
        run(
                """
                CALL milepost.graph.projectQuery('quarter',
                  'MATCH (source:Junction)-[r:ROAD]->(target) WHERE source.id IN $ids AND target.id IN $ids
                   RETURN source, target, r.length AS weight', {parameters: {ids: $ids}})""",
                "ids",
                quarter.stream()
                        .map(junction -> network.junctions().get(junction).id())
                        .toList());
        run("CALL milepost.oracle.build('best', 'quarter', $config)", "config", config);

        checkAnswers(
                "best",
                plain.keeping(road -> quarter.contains(road.source()) && quarter.contains(road.target())),
                quarter,
                1);
        assertThat(transitNodes("best")).isEqualTo(10);
        assertThat(shareSearched("best")).isLessThan(1);
        refusal("CALL milepost.oracle.build('town', 'roads', $config)", "config", config)
                .hasMessageContaining("at most 128 nodes");
        assertThat(value("CALL milepost.oracle.estimate('roads', $config) YIELD fits RETURN fits", "config", config))
                .isEqualTo(false);
    }

    @Test
    void nearestCountShrinksTheErrorToNothing() {
        run(
                "CALL milepost.graph.project('walks', 'Junction', 'ROAD', {relationshipWeightProperty: 'length', orientation: 'UNDIRECTED'})");
        double before = Double.POSITIVE_INFINITY;
        for (int count : new int[] {1, 2, 1000}) {
            String name = "coarse" + count;
            run(
                    "CALL milepost.oracle.build($name, 'walks', {method: 'coarse', nearestCount: $count})",
                    "name",
                    name,
                    "count",
                    count);
            double sum = checkAnswers(name, plain.twoWay(), spread(), count == 1000 ? 1 : 3);

            assertThat(sum).isLessThan(before);
            before = sum;
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "method: 'transit', coverage: 0|a share above 0 and at most 1",
                "method: 'transit', coverage: 80|a share above 0 and at most 1",
                "method: 'transit', coverage: 0.5, levels: 2|coverage: 0.5 with levels: 2",
                "method: 'transit', coverage: 0.5, additiveError: 9|coverage: 0.5 with additiveError: 9",
                "method: 'transit', selection: 'midpiont'|midpoint",
                "method: 'transit', selection: 'midpoint'|set transitNodeCount",
                "method: 'transit', selection: 'midpoint', transitNodeCount: 0|at least 1",
                "method: 'transit', selection: 'midpoint', transitNodeCount: 3, radius: 2|'midpoint' with radius: 2",
                "method: 'transit', selection: 'midpoint', transitNodeCount: 3, levels: 2|'midpoint' with levels: 2",
                "method: 'transit', selection: 'bestRemoval', transitNodeCount: 3, coverage: 0.5|with coverage: 0.5",
                "method: 'transit', transitNodeCount: 3|applies only with selection: 'midpoint'",
                "method: 'transit', nearestCount: 2|method: 'coarse'",
                "method: 'coarse', nearestCount: 0|at least 1",
                "coverage: 0.5|method: 'transit'"
            })
    void refusesBadValuesAndCombinations(String keys, String message) {
        refusal("CALL milepost.oracle.build('bad', 'roads', {" + keys + "})").hasMessageContaining(message);
    }
}
