package org.milepost.it.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Values;

class RoutesIT extends Streets {
    private static final String NETWORK = "ab 1, bd 1, ac 1, cd 1, bc 1, ad 5, de 2, eb 4, z";
    private static final String ACROSS_THE_GRID = """
            MATCH (a:P {cell: 0}), (b:P {cell: 143}) CALL milepost.routes('g', a, b, {k: 9223372036854775807})
            YIELD distance""";

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels", "hierarchy"})
    void honoursEachKey(String method) {
        create(NETWORK);
        project();
        String name = entry(method);
        assertThat(routes(name, "a", "d")).singleElement().isIn("abd 2", "acd 2");
        assertThat(routes(name, "a", "a", "k", 3)).containsExactly("a 0");
        assertThat(routes(name, "a", "z")).isEmpty();
        assertThat(routes(name, "a", "d", "k", 9))
                .hasSize(4)
                .contains("abd 2", "acd 2")
                .endsWith("abcd 3", "ad 5");
        assertThat(routeRows(name, "a", "d", "k", 3))
                .map(row -> row.get("index").asInt())
                .containsExactly(0, 1, 2);
        assertThat(routes(name, "a", "d", "ties", true)).containsExactlyInAnyOrder("abd 2", "acd 2");
        assertThat(routes(name, "a", "d", "ties", true, "k", 1)).hasSize(1);
        assertThat(routes(name, "a", "d", "alternatives", 3)).containsExactlyInAnyOrder("abd 2", "acd 2");
        assertThat(routes(name, "a", "d", "avoid", list("b"))).containsExactly("acd 2");
        assertThat(routes(name, "a", "d", "avoid", list("bd", "ac"))).containsExactly("abcd 3");
        assertThat(routes(name, "a", "d", "via", list("e", "c")))
                .singleElement()
                .isIn("abdebcd 10", "acdebcd 10");
        assertThat(routes(name, "a", "d", "maxHops", 1)).containsExactly("ad 5");
        assertThat(routes(name, "a", "d", "maxHops", 0)).isEmpty();
        assertThat(routes(name, "a", "d", "maxDistance", 1.9)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels", "hierarchy"})
    void combinesKeys(String method) {
        create(NETWORK);
        project();
        String name = entry(method);
        assertThat(routes(name, "a", "d", "k", 9, "maxDistance", 3)).hasSize(3).endsWith("abcd 3");
        assertThat(routes(name, "a", "d", "k", 9, "maxHops", 2, "avoid", list("bd")))
                .containsExactly("acd 2", "ad 5");
        assertThat(routes(name, "a", "d", "k", 9, "via", list("c")))
                .as("a node may recur on another leg")
                .containsExactly("acd 2", "abcd 3", "adebcd 13");
        assertThat(routes(name, "a", "d", "k", 3, "alternatives", 2)).hasSize(3).doesNotHaveDuplicates();
        assertThat(routes(name, "a", "d", "alternatives", 2, "avoid", list("c")))
                .containsExactly("abd 2");
        assertThat(routes(name, "a", "d", "maxHops", 1, "maxDistance", 4)).isEmpty();
        for (String obstacle : List.of("a", "e", "d", "de")) {
            assertThat(routes(name, "a", "e", "avoid", list(obstacle), "k", 2))
                    .as(obstacle)
                    .isEmpty();
        }
        assertThat(routes(name, "a", "d", "via", list("b"), "avoid", list("b"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels", "hierarchy"})
    void followsCommits(String method) {
        create(NETWORK);
        project("closedProperty", "closed");
        String name = entry(method);
        set("ad", "w", 0.5);
        set("c", "closed", true);
        assertThat(routes(name, "a", "d", "k", 9)).containsExactly("ad 0.5", "abd 2");
        create("af 0.25, fd 1");
        run("MATCH ()-[r {id: 'ad'}]->() DELETE r");
        assertThat(routes(name, "a", "d", "k", 9)).containsExactly("afd 1.25", "abd 2");
        assertThat(routes(name, "a", "d", "avoid", list("fd"))).containsExactly("abd 2");
    }

    @Test
    void everyOracleListsTheSimplePathsThatCypherFinds() {
        createGrid(3, 9);
        project("orientation", "UNDIRECTED");
        run("CALL milepost.oracle.build('planar', 'g', {method: 'planar', epsilon: 1})");
        run("CALL milepost.oracle.build('transit', 'g', {method: 'transit', additiveError: 8})");
        List<List<Object>> expected = table("""
                MATCH p = (a:P)-[:R*]-(b:P) WHERE size(apoc.coll.toSet(nodes(p))) = length(p) + 1
                RETURN a.cell AS a, b.cell AS b, reduce(sum = 0.0, r IN relationships(p) | sum + r.w) AS distance
                ORDER BY a, b, distance""");
        assertThat(expected).hasSizeGreaterThan(500);
        for (String name : List.of("g", entry("labels"), entry("hierarchy"), "planar", "transit")) {
            assertThat(table("""
                    MATCH (a:P), (b:P) WHERE a <> b WITH a, b ORDER BY a.cell, b.cell
                    CALL milepost.routes($name, a, b, {k: 99}) YIELD distance, path
                    WHERE distance = reduce(sum = 0.0, r IN relationships(path) | sum + r.w)
                    RETURN a.cell, b.cell, distance""", "name", name)).as(name).isEqualTo(expected);
        }
    }

    @Test
    void anEndlessListIsLazyAndCanBeTerminated() {
        createGrid(12, 1);
        project("orientation", "UNDIRECTED");
        assertThat(column(ACROSS_THE_GRID + " RETURN distance LIMIT 40"))
                .hasSize(40)
                .containsOnly(22.0);

        String endless = ACROSS_THE_GRID + " RETURN count(*)";
        CompletableFuture<?> running = CompletableFuture.runAsync(() -> run(endless));
        String find = "SHOW TRANSACTIONS YIELD transactionId, currentQuery, currentQueryStatus"
                + " WHERE currentQuery STARTS WITH 'MATCH (a:P {cell' AND currentQueryStatus = 'running' RETURN transactionId";
        await(find);
        run("TERMINATE TRANSACTIONS $ids", "ids", column(find));
        assertThatThrownBy(running::join).hasMessageContaining("terminated");
        assertThat(run("CALL milepost.progress()")).isEmpty();
    }

    @Test
    void badInputIsExplained() {
        create(NETWORK);
        project();
        refused(() -> routes("g", "a", "d", "k", 0)).hasMessageContaining("0 for k");
        refused(() -> routes("g", "a", "d", "maxHops", -1)).hasMessageContaining("-1 for maxHops");
        refused(() -> routes("g", "a", "d", "maxDistance", "far")).hasMessageContaining("'far' for maxDistance");
        refused(() -> routes("g", "a", "d", "alternative", 1)).hasMessageContaining("Did you mean 'alternatives'?");
        refused(() -> routes("g", 7, "d")).hasMessageContainingAll("7 for source", "a node or a point");
        refused(() -> routes("g", "a", "d", "via", list("b", 7))).hasMessageContaining("7 for via[1]");
        refused(() -> routes("g", Values.point(7203, 0, 0), "d")).hasMessageContaining("positionProperty");
        refusal("MATCH (a:P) CALL milepost.routes('g', a, a, {avoid: [7]}) YIELD path RETURN path")
                .hasMessageContaining("7 for an item of avoid");
        run("CALL milepost.oracle.build('yesNo', 'g', {answers: 'reachability'})");
        refused(() -> routes("yesNo", "a", "d")).hasMessageContaining("not distances");
        set("ab", "w", -1);
        refused(() -> routes("g", "a", "d")).hasMessageContaining("-1.0");
    }
}
