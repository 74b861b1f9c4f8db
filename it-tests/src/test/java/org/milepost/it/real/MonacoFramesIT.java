package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.milepost.tools.data.Network.Road;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Relationship;

/**
 * Reachability by {@code frames} and with {@code storePaths}. The roads condense to few nodes, so they are also taken
 * without bridges and all eastwards, which is planar and has no cycles.
 */
class MonacoFramesIT extends Monaco {
    private static final String BUILD = "CALL milepost.oracle.build($name, $graph, $config)";
    private static final Map<String, Object> FRAMES = Map.of("answers", "reachability", "method", "frames");
    private static final Map<String, Object> STORED =
            Map.of("answers", "reachability", "method", "planar", "storePaths", true);

    private PlainGraph eastwards;

    @Override
    void load() throws IOException {
        super.load();
        List<Road> kept = new ArrayList<>();
        List<Line2D> drawn = new ArrayList<>();
        for (Road road : plain.roads) {
            Line2D line = new Line2D.Double(onMap(road.source()), onMap(road.target()));
            if (line.getX1() != line.getX2() && drawn.stream().noneMatch(other -> cross(line, other))) {
                drawn.add(line);
                kept.add(eastwards(road.source(), road.target()));
            }
        }
        eastwards = new PlainGraph(plain.size, kept);
        store(kept, "street");
        run("CALL milepost.graph.project('east', 'Junction', 'EAST')");
    }

    private static boolean cross(Line2D a, Line2D b) {
        return a.intersectsLine(b)
                && Collections.disjoint(List.of(a.getP1(), a.getP2()), List.of(b.getP1(), b.getP2()));
    }

    private Road eastwards(int a, int b) {
        return onMap(a).getX() < onMap(b).getX() ? new Road(a, b, 1, null) : new Road(b, a, 1, null);
    }

    private void store(List<Road> roads, String name) {
        run(
                """
                UNWIND $pairs AS pair MATCH (a:Junction {id: pair[0]}), (b:Junction {id: pair[1]})
                CREATE (a)-[:EAST {length: 1, name: $name}]->(b)""",
                "name",
                name,
                "pairs",
                roads.stream()
                        .map(road -> List.of(id(road.source()), id(road.target())))
                        .toList());
    }

    private Object id(int junction) {
        return network.junctions().get(junction).id();
    }

    /** Returns how many of the pairs had a path. */
    private int assertAnswers(String oracle, PlainGraph graph, int sourceCount) {
        int paths = 0;
        for (int source = 0; source < graph.size; source += graph.size / sourceCount + 1) {
            double[] distances = graph.distances(source);
            List<Record> rows = run("""
                    MATCH (a:Junction {id: $a}), (b:Junction) WHERE milepost.reachable($oracle, a, b)
                    WITH a, collect(b) AS reached
                    RETURN [b IN reached | b.id] AS ids, [b IN reached[..3] + reached[-3..] | [b, milepost.path($oracle, a, b)]] AS paths""", "a", id(source), "oracle", oracle);
            assertThat(new HashSet<>(rows.get(0).get("ids").asList()))
                    .isEqualTo(graph.nodes()
                            .filter(node -> Double.isFinite(distances[node]))
                            .mapToObj(this::id)
                            .collect(Collectors.toSet()));
            for (Value pair : rows.get(0).get("paths").values()) {
                int at = source;
                for (Relationship step : pair.get(1).asPath().relationships()) {
                    assertThat(road(step).source()).isEqualTo(at);
                    at = road(step).target();
                }
                assertThat(at).isEqualTo(index(pair.get(0)));
                paths += at == source ? 0 : 1;
            }
        }
        return paths;
    }

    @Test
    void framesAnswerAsASearchDoes() {
        run(BUILD, "name", "roadFrames", "graph", "roads", "config", FRAMES);
        run(BUILD, "name", "eastFrames", "graph", "east", "config", FRAMES);
        assertThat(assertAnswers("roadFrames", plain, 3)).isPositive();
        assertThat(assertAnswers("eastFrames", eastwards, 15)).isGreaterThan(20);
        assertThat(detail("eastFrames", "componentCount")).isEqualTo((long) plain.size);
        assertThat((long) detail("eastFrames", "maxComparisons")).isBetween(1L, 18L);
    }

    @Test
    void storedPathsFollowTheStreets() {
        run(BUILD, "name", "roadPaths", "graph", "roads", "config", STORED);
        run(BUILD, "name", "eastPaths", "graph", "east", "config", STORED);
        assertThat(assertAnswers("roadPaths", plain, 3)).isPositive();
        assertThat(assertAnswers("eastPaths", eastwards, 15)).isGreaterThan(20);
        assertThat(detail("eastPaths", "storePaths")).isEqualTo(true);
    }

    @Test
    void aSearchAnswersWhileCommittedCrossingsRuleFramesOut() {
        run(BUILD, "name", "live", "graph", "east", "config", FRAMES);
        List<Road> complete = new ArrayList<>();
        int stride = plain.size / 5;
        for (int a = 0; a < 5; a++) {
            for (int b = 0; b < a; b++) {
                complete.add(eastwards(a * stride, b * stride));
            }
        }
        store(complete, "flyover");
        try {
            refusal("CALL milepost.refresh('live')").hasMessageContaining("not planar");
            refusal(BUILD, "name", "other", "graph", "east", "config", FRAMES).hasMessageContaining("not planar");
            assertThat(detail("live", "answeredBy")).isEqualTo("search");
            assertThat((String) detail("live", "buildFailure")).contains("not planar");
            complete.addAll(eastwards.roads);
            assertThat(assertAnswers("live", new PlainGraph(plain.size, complete), 5))
                    .isPositive();
        } finally {
            run("MATCH ()-[r:EAST {name: 'flyover'}]->() DELETE r");
        }
        run("CALL milepost.refresh('live')");
        assertThat(detail("live", "answeredBy")).isEqualTo("frames");
        assertThat(assertAnswers("live", eastwards, 5)).isPositive();
    }
}
