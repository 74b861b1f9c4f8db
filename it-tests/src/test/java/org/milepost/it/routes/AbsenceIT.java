package org.milepost.it.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nodes that a projection lacks, nulls, and data that is yet to come. */
class AbsenceIT extends Streets {
    private static final String OPEN_ROADS =
            "MATCH (source)-[r:R]->(target) WHERE r.closed IS NULL RETURN source, target, r AS relationship";

    @Test
    void aClosedDeadEndIsUnreachable() {
        create("ab 1, bc 1");
        set("bc", "closed", true);
        projectQuery(OPEN_ROADS);
        refused(() -> pair("g", "a", "c")).hasMessageContainingAll("whenAbsent: 'isolated'", "closedProperty");
        projectQuery(OPEN_ROADS, "whenAbsent", "isolated", "replace", true);
        assertThat(pair("g", "a", "c")).isEqualTo("false");
        project("closedProperty", "closed");
        assertThat(pair("g", "a", "c")).isEqualTo("false");
    }

    @Test
    void aFunctionMayRunBeforeTheFilterThatProtectsIt() {
        run("UNWIND range(1, 20) AS id CREATE (:L {id: id})");
        run("MATCH (a:L), (b:L) WHERE a.id < b.id < 20 CREATE (a)-[:U]->(b)");
        String project =
                "CALL milepost.graph.projectQuery('l', 'MATCH (source)-[:U]->(target) RETURN source, target', {whenAbsent: $rule, replace: true})";
        String count =
                "MATCH (t:L {id: 19}) WITH t LIMIT 1 MATCH (p:L)-[:U]->(:L) WHERE milepost.reachable('l', p, t) RETURN count(DISTINCT p)";
        run(project, "rule", "isolated");
        assertThat(value(count)).isEqualTo(18L);
        run(project, "rule", "fail");
        refusal("MATCH (t:L {id: 19}), (p:L) RETURN milepost.reachable('l', p, t)")
                .hasMessageContaining("whenAbsent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels"})
    void anIsolatedNodeReachesOnlyItself(String method) {
        create("ab 1");
        run("CREATE (:Outside {id: 'o'})");
        project("whenAbsent", "ISOLATED", "summedProperties", list("w"));
        String name = entry(method);
        assertThat(List.of(pair(name, "o", "o"), pair(name, "o", "a"), pair(name, "a", "o")))
                .containsExactly("0 true o", "false", "false");
        assertThat(routes(name, "o", "o")).containsExactly("o 0");
        assertThat(routes(name, "o", "a")).isEmpty();
        assertThat(routes(name, "a", "b", "via", list("o"))).isEmpty();
        assertThat(routes(name, "a", "b", "avoid", list("o"))).containsExactly("ab 1");
        assertThat(matrix(name, "oa", "bo", "sum", "w"))
                .containsExactly(list(list(null, 0.0), list(null, 0.0)), list(list(1.0, null), list(1.0, null)));
        assertThat(nearest(name, "o", "ao")).containsExactly("o 0");
        assertThat(nearest(name, "o", ":Outside")).containsExactly("o 0");
        assertThat(nearest(name, "a", "ob")).containsExactly("b 1");
        assertThat(within(name, "o", 5)).containsExactly("o 0");
        assertThat(catchments(name, "ao")).containsExactlyInAnyOrder("o o 0", "a a 0", "b a 1 ab");
    }

    @ParameterizedTest
    @ValueSource(strings = {"heap", "disk"})
    void traversalsStayAtAnIsolatedNode(String storage) {
        create("ab 1");
        run("CREATE (:Outside {id: 'o'})");
        project("whenAbsent", "isolated", "storage", storage);
        assertThat(pair("g", "o", "a")).isEqualTo("false");
        for (String call : List.of("bfs", "dfs")) {
            assertThat(table("MATCH (o:Outside) CALL milepost." + call
                            + "('g', o) YIELD node, depth, parent RETURN node.id, depth, parent"))
                    .containsExactly(list("o", 0L, null));
        }
    }

    @Test
    void theOtherCallsOnAnIsolatedNode() {
        create("ab 1");
        run("CREATE (:Outside {id: 'o'})");
        project("whenAbsent", "isolated");
        entry("labels");
        run("CALL milepost.oracle.build('safe', 'g', {answers: 'resilience'})");
        assertThat(value(NAMED + "RETURN [milepost.resilient('safe', e.o, e.a), milepost.weakLink('safe', e.o, e.a)]"))
                .isEqualTo(list(false, null));
        String longest = NAMED
                + "CALL milepost.longestPath('g', {source: e.o, target: e[$target]}) YIELD distance RETURN distance";
        assertThat(column(longest, "target", "o")).containsExactly(0.0);
        assertThat(column(longest, "target", "b")).isEmpty();
        refusal(NAMED + "RETURN milepost.label('labels', e.o)").hasMessageContaining("milepost.contains");
    }

    @Test
    void byDefaultEveryCallRefusesAnAbsentNodeThatContainsTellsOf() {
        create("ab 1");
        run("CREATE (:Outside {id: 'o'})");
        project();
        entry("labels");
        Stream.<Runnable>of(
                        () -> routes("g", "a", "o"),
                        () -> matrix("g", "a", "o"),
                        () -> nearest("g", "a", "o"),
                        () -> within("g", "o", 1),
                        () -> catchments("g", "o"))
                .forEach(call -> refused(call).hasMessageContaining("whenAbsent"));
        String contains = NAMED
                + "RETURN [milepost.contains('g', e.a), milepost.contains('labels', e.o), milepost.contains('g', null), milepost.contains(null, e.a)]";
        assertThat(value(contains)).isEqualTo(list(true, false, null, null));
        run("MATCH (a:P {id: 'a'}), (o:Outside) REMOVE a:P SET o:P");
        assertThat(value(contains)).isEqualTo(list(false, true, null, null));
    }

    @Test
    void aNullNodeYieldsNoRows() {
        create("ab 1");
        project();
        assertThat(List.of(
                        routes("g", null, "a"),
                        routes("g", "a", null),
                        routes("g", "a", "b", "via", list((Object) null)),
                        within("g", "?", 1),
                        nearest("g", "?", "ab"),
                        nearest("g", "a", null),
                        catchments("g", null),
                        matrix("g", null, "a"),
                        matrix("g", "a", null),
                        run("CALL milepost.bfs('g', null)"),
                        run("CALL milepost.dfs('g', null)")))
                .allSatisfy(rows -> assertThat(rows).isEmpty());
        assertThat(nearest("g", "a", "?b")).containsExactly("b 1");
        assertThat(matrix("g", "?a", "b?")).containsExactly(list(list(1.0, null), null));
        assertThat(routes("g", "a", "b", "avoid", list("?"))).containsExactly("ab 1");
    }

    @Test
    void anEmptyProjectionFillsLater() {
        String stored =
                "CALL milepost.graph.project('g', 'Pier', 'SAILS', {relationshipWeightProperty: 'knots', allowEmpty: $allow})";
        String queried = """
                CALL milepost.graph.projectQuery('q', 'MATCH (source:Pier)-[relationship:SAILS]->(target) RETURN *, relationship.knots AS weight',
                  {watch: {labels: ['Pier'], types: ['SAILS']}, allowEmpty: $allow})""";
        for (String call : List.of(stored, queried)) {
            refusal(call, "allow", false).hasMessageContaining("allowEmpty: true");
            assertThat(row(call, "allow", true).get("nodeCount").asLong()).isZero();
        }
        entry("labels");
        run("CREATE (:Pier {id: 'a'})-[:SAILS {knots: 3}]->(:Pier {id: 'b'})");
        assertThat(Stream.of("g", "q", "labels").map(name -> pair(name, "a", "b")))
                .containsOnly("3 true ab");
    }
}
