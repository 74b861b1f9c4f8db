package org.milepost.it.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VicinityIT extends Streets {
    @BeforeEach
    void createRoads() {
        create("ab 1, bc 1, ed 1, dc 1, cf 3, af 9, z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels"})
    void catchmentsGiveEachNodeOneSource(String method) {
        project();
        String name = entry(method);
        List<String> rows = catchments(name, "ae");
        assertThat(rows).hasSize(6).contains("a a 0", "e e 0", "b a 1 ab", "d e 1 ed");
        assertThat(rows.subList(4, 6)).isIn(List.of("c a 2 bc", "f a 5 cf"), List.of("c e 2 dc", "f e 5 cf"));
        assertThat(catchments(name, "e?ae"))
                .as("ties do not depend on the list")
                .isEqualTo(rows);
        assertThat(catchments(name, "ae", "maxDistance", 1)).isEqualTo(rows.subList(0, 4));
        assertThat(catchments(name, "ae", "avoid", list("bc"))).endsWith("c e 2 dc", "f e 5 cf");
        assertThat(catchments(name, "ae", "avoid", list("e", "c"))).containsExactly("a a 0", "b a 1 ab", "f a 9 af");
        assertThat(catchments(name, "bf", "direction", "incoming"))
                .containsExactlyInAnyOrder("b b 0", "f f 0", "a b 1 ab", "c f 3 cf", "d f 4 dc", "e f 5 ed");
        assertThat(catchments(name, "?")).isEmpty();
        set("dc", "w", 0);
        assertThat(catchments(name, "ae")).contains("c e 1 dc");
        assertThat(catchments(name, "cd")).contains("c c 0", "d d 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "hierarchy"})
    void withinNamesTheLastRelationship(String method) {
        project();
        String name = entry(method);
        assertThat(within(name, "a", 5)).containsExactly("a 0", "b 1 ab", "c 2 bc", "f 5 cf");
        assertThat(within(name, "a", INFINITY, "avoid", list("c"))).containsExactly("a 0", "b 1 ab", "f 9 af");
        assertThat(within(name, "a", 9, "avoid", list("ab"))).containsExactly("a 0", "f 9 af");
        assertThat(within(name, "a", 9, "avoid", list("a"))).isEmpty();
        assertThat(within(name, "c", 1, "direction", "INCOMING")).containsExactlyInAnyOrder("c 0", "b 1 bc", "d 1 dc");
    }

    @Test
    void rowsWithoutRelationshipsStillHaveDistances() {
        projectQuery("MATCH (source)-[r:R]->(target) RETURN source, target, r.w AS weight");
        assertThat(within("g", "a", 1)).containsExactly("a 0", "b 1");
        assertThat(catchments("g", "c")).containsExactly("c c 0", "f c 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels", "hierarchy"})
    void nearestFollowsALabel(String method) {
        run("MATCH (n:P {id: 'f'}) SET n:Depot CREATE (:Depot)");
        project("ownWrites", true);
        String name = entry(method);
        assertThat(nearest(name, "a", ":Depot")).containsExactly("f 5");
        run("MATCH (n:P {id: 'b'}) SET n:Depot");
        assertThat(nearest(name, "a", ":Depot")).containsExactly("b 1", "f 5");
        assertThat(nearest(name, "c", ":Depot", "direction", "INCOMING")).containsExactly("b 1");
        set("af", "w", 0.5);
        assertThat(nearest(name, "a", ":Depot")).containsExactly("f 0.5", "b 1");
        run("MATCH (n:P {id: 'f'}) REMOVE n:Depot");
        assertThat(nearest(name, "a", ":Depot")).containsExactly("b 1");
        run("MATCH (a:P {id: 'a'}), (b:P {id: 'b'}) DETACH DELETE b CREATE (a)-[:R {w: 7}]->(:P:Depot {id: 'n'})");
        assertThat(nearest(name, "a", ":Depot")).containsExactly("n 7");
        assertThat(column("""
                MATCH (a:P {id: 'a'}) SET a:Depot WITH a
                CALL milepost.nearest($name, a, 'Depot') YIELD node RETURN node.id""", "name", name)).containsExactly("a");
        run("MATCH (n:Depot) REMOVE n:Depot");
        assertThat(nearest(name, "a", ":Depot")).isEmpty();
        refused(() -> nearest(name, "a", ":Deport")).hasMessageContaining("Did you mean 'Depot'?");
    }
}
