package org.milepost.it.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Values;

/** Road segments as nodes: m joins a to b, n joins b to c, and o joins a to c. */
class PathColumnIT extends Streets {
    private static final String SEGMENTS =
            "MATCH path = (source:X)-[:FROM]->(s:Seg)-[:TO]->(target:X) RETURN source, target, s.len AS weight";

    @BeforeEach
    void createSegments() {
        run("""
                UNWIND [['a', 'm', 'b', 1], ['b', 'n', 'c', 2], ['a', 'o', 'c', 9]] AS s
                MERGE (a:X {id: s[0]}) MERGE (b:X {id: s[2]})
                CREATE (a)-[:FROM {id: s[0] + s[1]}]->(:Seg {id: s[1], len: s[3]})-[:TO {id: s[1] + s[2]}]->(b)""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels"})
    void answersHoldTheRealPath(String method) {
        projectQuery(
                SEGMENTS + ", path",
                "summedProperties",
                list("len"),
                "closedProperty",
                "closed",
                "orientation",
                "UNDIRECTED");
        String name = entry(method);
        assertThat(List.of(pair(name, "a", "c"), pair(name, "c", "a"))).containsExactly("3 true ambnc", "3 true cnbma");
        assertThat(routeRows(name, "a", "c").get(0).get("sums").asMap()).isEqualTo(map("len", 3.0));
        assertThat(routes(name, "a", "c", "maxHops", 1)).containsExactly("aoc 9");
        for (String obstacle : List.of("m", "b", "nc")) {
            assertThat(routes(name, "a", "c", "avoid", list(obstacle)))
                    .as(obstacle)
                    .containsExactly("aoc 9");
        }
        assertThat(within(name, "b", 2)).containsExactly("b 0", "a 1 am", "c 2 nc");
        set("n", "closed", true);
        assertThat(pair(name, "a", "c")).isEqualTo("9 true aoc");
    }

    @Test
    void turnsAndPointsUseTheRelationshipsAtItsEnds() {
        Map.of("a", 0, "b", 8).forEach((id, x) -> set(id, "at", Values.point(7203, x, 0)));
        projectQuery(
                SEGMENTS + ", path",
                "positionProperty",
                "at",
                "turnQuery",
                "MATCH ()-[from:TO]->(:X)-[to:FROM]->() RETURN from, to, 4 AS cost");
        assertThat(routes("g", "a", "c", "k", 2)).containsExactly("ambnc 7", "aoc 9");
        assertThat(snap("g", Values.point(7203, 6, 1))).containsExactly("mb 0.5 6 0 1 b");
    }

    @Test
    void errorsLeadToTheColumn() {
        projectQuery(SEGMENTS);
        refused(() -> pair("g", "a", "c")).hasMessageContaining("one named 'path'");
        refused(() -> projectQuery(SEGMENTS + ", relationships(path)[0] AS relationship", "replace", true))
                .hasMessageContaining("a column named 'path'");
        refused(() -> projectQuery(SEGMENTS + ", s AS path", "replace", true))
                .hasMessageContaining("for the column path");
        projectQuery(SEGMENTS + ", path", "replace", true);
        refusal("CALL milepost.spanningForest('g')").hasMessageContaining("stands for a path");
    }
}
