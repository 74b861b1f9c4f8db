package org.milepost.it.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightsIT extends Streets {
    @ParameterizedTest
    @CsvSource({"heap,g", "heap,labels", "heap,hierarchy", "disk,g", "query,g"})
    void aReverseWeightComesAndGoes(String storage, String method) {
        create("ab 1, bc 2");
        set("ab", "back", 5);
        var entry = storage.equals("query")
                ? projectQuery(
                        "MATCH (source) OPTIONAL MATCH (source)-[relationship:R]->(target) RETURN *",
                        "relationshipWeightProperty",
                        "w",
                        "reverseWeightProperty",
                        "back")
                : project("reverseWeightProperty", "back", "storage", storage);
        assertThat(entry.get("relationshipCount").asLong()).isEqualTo(3);
        String name = entry(method);
        assertThat(List.of(pair(name, "a", "c"), pair(name, "b", "a"), pair(name, "c", "a")))
                .containsExactly("3 true abc", "5 true ba", "false");
        set("bc", "back", 7);
        assertThat(pair(name, "c", "a")).isEqualTo("12 true cba");
        set("ab", "w", INFINITY);
        assertThat(List.of(pair(name, "a", "c"), pair(name, "c", "a"))).containsExactly("false", "12 true cba");
        set("ab", "back", null);
        assertThat(pair(name, "c", "a")).isEqualTo("false");
        run("MATCH ()-[r {id: 'bc'}]->() DELETE r");
        assertThat(List.of(pair(name, "b", "c"), pair(name, "c", "b"))).containsOnly("false");
    }

    @Test
    void aRelationshipWithTwoWeightsIsStillOne() {
        create("ab 1");
        set("ab", "back", 5);
        project("reverseWeightProperty", "back");
        assertThat(routes("g", "b", "a", "avoid", list("ab"))).isEmpty();
        assertThat(run("CALL milepost.backbone('g')")).hasSize(1);
        project("reverseWeightProperty", "back", "orientation", "REVERSE");
        assertThat(List.of(pair("g", "a", "b"), pair("g", "b", "a"))).containsExactly("5 true ab", "1 true ba");
        refused(() -> project("reverseWeightProperty", "back", "orientation", "UNDIRECTED"))
                .hasMessageContaining("Remove one");
    }

    @Test
    void infinityClosesARoad() {
        create("ab 1, bc 1, ac 5");
        set("bc", "w", INFINITY);
        assertThat(project().get("details").asMap()).containsEntry("closedRelationships", 1L);
        assertThat(pair(entry("labels"), "a", "c")).isEqualTo("5 true ac");
    }

    @Test
    void aDurationCountsInSeconds() {
        create("ab 1");
        run("MATCH ()-[r:R]->() SET r.w = duration('P1DT2H')");
        project("orientation", "undirected");
        assertThat(pair("g", "b", "a")).isEqualTo("93600 true ba");
        assertThat(routes("g", "a", "b", "maxDistance", Duration.ofHours(26))).hasSize(1);
        assertThat(routes("g", "a", "b", "maxDistance", Duration.ofHours(25))).isEmpty();
        set("ab", "w", Period.ofMonths(1));
        refused(() -> pair("g", "a", "b")).hasMessageContaining("without months");
    }
}
