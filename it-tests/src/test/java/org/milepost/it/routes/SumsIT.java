package org.milepost.it.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SumsIT extends Streets {
    @BeforeEach
    void createRoads() {
        create("ab 1, bc 1, ac 5, z");
        Map.of("ab", 30, "bc", 40, "ac", 20).forEach((road, metres) -> set(road, "metres", metres));
        set("ac", "toll", 2.5);
    }

    private static List<Object> sums(String name) {
        return routeRows(name, "a", "c", "k", 2).stream()
                .map(row -> row.get("sums").asObject())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels", "hierarchy"})
    void addUpAlongTheBestPathThroughCommits(String method) {
        project("summedProperties", map("metres", 0, "toll", 0));
        String name = entry(method);
        assertThat(sums(name)).containsExactly(map("metres", 70.0, "toll", 0.0), map("metres", 20.0, "toll", 2.5));
        assertThat(matrix(name, "a", "cza?b", "sum", "metres"))
                .containsExactly(list(list(2.0, null, 0.0, null, 1.0), list(70.0, null, 0.0, null, 30.0)));
        assertThat(matrix(name, "a", "c")).containsExactly(list(list(2.0), null));
        set("bc", "metres", -5);
        assertThat(matrix(name, "a", "c", "sum", "metres")).containsExactly(list(list(2.0), list(25.0)));
        set("ac", "w", 1);
        set("ab", "toll", Duration.ofMinutes(1));
        assertThat(sums(name)).containsExactly(map("metres", 20.0, "toll", 2.5), map("metres", 25.0, "toll", 60.0));
        awaitSettled(name.equals("g") ? entry("search") : name);
        assertThat(matrix(name, "a", "c", "sum", "metres")).containsExactly(list(list(1.0), list(20.0)));
    }

    @Test
    void aQueryGivesThemAsColumnsOrProperties() {
        projectQuery(
                "MATCH (source)-[relationship:R]->(target) RETURN *, relationship.w AS weight, 1 AS hops",
                "summedProperties",
                list("metres", "hops"));
        assertThat(sums("g")).containsExactly(map("metres", 70.0, "hops", 2.0), map("metres", 20.0, "hops", 1.0));
    }

    @Test
    void aMissingValueIsAnErrorUntilItIsSet() {
        refused(() -> project("summedProperties", list("toll"))).hasMessageContainingAll("is missing", "{toll: 0}");
        refused(() -> project("summedProperties", list("meters"))).hasMessageContaining("Did you mean 'metres'?");
        project("summedProperties", "metres");
        refused(() -> matrix("g", "a", "c", "sum", "toll")).hasMessageContainingAll("'toll'", "'metres'");
        set("ab", "metres", null);
        refused(() -> sums("g")).hasMessageContaining("is missing");
        set("ab", "metres", 1);
        assertThat(sums("g")).startsWith(map("metres", 41.0));
    }
}
