package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.tools.data.Network.Road;
import org.neo4j.driver.Record;

/** Routes, points, catchments and turns, against plain searches. */
class MonacoRoutesIT extends Monaco {
    private static final int START = 0;
    private static final String TARGETS = "MATCH (b:Junction) WHERE b.id % 7 = 0 ";

    @Override
    void load() throws IOException {
        super.load();
        run("CALL milepost.oracle.build('fast', 'roads', {method: 'labels'})");
    }

    @Test
    void routesRoundAClosedJunctionMatchDijkstra() {
        List<Record> rows = from(START, TARGETS + """
                WITH a, b, nodes(milepost.path('fast', a, b)) AS best WHERE size(best) > 2
                WITH a, b, best[size(best) / 2] AS closed
                OPTIONAL CALL milepost.routes('fast', a, b, {avoid: [closed]}) YIELD distance, path
                RETURN b, closed, distance, reduce(sum = 0.0, r IN relationships(path) | sum + r.length) AS driven""");

        assertThat(rows).filteredOn(row -> !row.get("distance").isNull()).hasSizeGreaterThan(10);
        for (Record row : rows) {
            double expected = plain.avoiding(index(row.get("closed"))).distances(START)[index(row.get("b"))];
            assertDistance(row.get("distance"), expected);
            assertDistance(row.get("driven"), expected);
        }
    }

    @Test
    void snapFindsWhatAScanOfAllRoadsFinds() {
        List<Record> rows = run(TARGETS + """
                WITH b, point({longitude: b.location.x + 20 / 80400.0, latitude: b.location.y + 30 / 111300.0}) AS beside
                CALL milepost.snap('roads', beside) YIELD distance RETURN b, distance""");

        assertThat(rows).hasSizeGreaterThan(20);
        for (Record row : rows) {
            Point2D at = onMap(index(row.get("b")));
            double nearest = plain.roads.stream()
                    .filter(road -> road.source() != road.target())
                    .mapToDouble(road -> new Line2D.Double(onMap(road.source()), onMap(road.target()))
                            .ptSegDist(at.getX() + 20, at.getY() + 30))
                    .min()
                    .orElseThrow();
            // The flat map is off by up to a part in a thousand.
            assertThat(row.get("distance").asDouble()).isCloseTo(nearest, within(0.1));
        }
    }

    @Test
    void catchmentsMatchADijkstraFromEachSource() {
        String sources = "COLLECT { MATCH (n:Junction) RETURN n ORDER BY n.id LIMIT 12 }";
        Map<Integer, double[]> distances = junctions("UNWIND " + sources + " AS n RETURN n").stream()
                .collect(Collectors.toMap(source -> source, plain::distances));
        double[] least = plain.nodes()
                .mapToDouble(node -> distances.values().stream()
                        .mapToDouble(from -> from[node])
                        .min()
                        .orElseThrow())
                .toArray();
        List<Record> rows = run("CALL milepost.catchments('roads', " + sources + ")");

        assertThat(rows)
                .hasSize((int) Arrays.stream(least).filter(Double::isFinite).count());
        for (Record row : rows) {
            int node = index(row.get("node"));
            assertDistance(row.get("distance"), least[node]);
            assertDistance(row.get("distance"), distances.get(index(row.get("source")))[node]);
            if (!distances.containsKey(node)) {
                Road last = road(row.get("relationship").asRelationship());
                assertThat(last.target()).isEqualTo(node);
                assertDistance(row.get("distance"), least[last.source()] + last.length());
            }
        }
    }

    @Test
    void containsTellsWhichJunctionsAQueryProjects() {
        run(
                "CALL milepost.graph.projectQuery('long', 'MATCH (source)-[r:ROAD]->(target) WHERE r.length > 100 RETURN source, target')");

        assertThat(junctions("MATCH (n:Junction) WHERE milepost.contains('long', n) RETURN n"))
                .isNotEmpty()
                .hasSameElementsAs(plain.roads.stream()
                        .filter(road -> road.length() > 100)
                        .flatMap(road -> Stream.of(road.source(), road.target()))
                        .toList());
        run("CALL milepost.drop('long')");
    }

    /** U-turns are forbidden, and any other turn onto a longer road costs 25. */
    @Test
    void turnsMatchDijkstraOnTheGraphOfRoads() {
        run(
                "CALL milepost.graph.project('turning', 'Junction', 'ROAD', {relationshipWeightProperty: 'length', uTurnCost: 1.0 / 0, turnQuery: $turns})",
                "turns",
                "MATCH (a)-[from:ROAD]->()-[to:ROAD]->(b) WHERE a <> b AND to.length > from.length RETURN from, to, 25 AS cost");
        run("CALL milepost.oracle.build('fastTurning', 'turning')");
        double[] expected = distancesWithTurns();
        List<Record> rows = from(START, """
                MATCH (b:Junction) OPTIONAL CALL milepost.routes('fastTurning', a, b) YIELD distance
                RETURN b, distance, milepost.distance('fastTurning', a, b), milepost.distance('turning', a, b)""");

        assertThat(Arrays.stream(expected).filter(Double::isFinite)).hasSizeGreaterThan(100);
        assertThat(rows).hasSize(plain.size);
        rows.forEach(row ->
                row.values().subList(1, 4).forEach(found -> assertDistance(found, expected[index(row.get("b"))])));
        run("CALL milepost.drop('turning')");
    }

    /** Each road is a node, and one more is the start. */
    private double[] distancesWithTurns() {
        List<Road> roads = plain.roads;
        List<Road> turns = new ArrayList<>();
        for (int j = 0; j < roads.size(); j++) {
            Road to = roads.get(j);
            if (to.source() == START) {
                turns.add(new Road(roads.size(), j, to.length(), null));
            }
            for (int i = 0; i < roads.size(); i++) {
                Road from = roads.get(i);
                if (from.target() == to.source() && from.source() != to.target()) {
                    turns.add(new Road(i, j, to.length() + (to.length() > from.length() ? 25 : 0), null));
                }
            }
        }
        double[] toRoadEnds = new PlainGraph(roads.size() + 1, turns).distances(roads.size());
        double[] distances = plain.nodes()
                .mapToDouble(node -> node == START ? 0 : Double.POSITIVE_INFINITY)
                .toArray();
        for (int i = 0; i < roads.size(); i++) {
            distances[roads.get(i).target()] = Math.min(distances[roads.get(i).target()], toRoadEnds[i]);
        }
        return distances;
    }
}
