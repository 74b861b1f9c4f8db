package org.milepost.it.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Value;

class TrackProjectionIT extends TrackFixtures {
    @Test
    void entitiesMayBeNodesOrAnyValue() {
        run(
                "UNWIND ['Ada', 'Bo'] AS name CREATE (v:Vessel {name: name}) WITH v UNWIND [0, 5] AS t CREATE (:Fix {at: t, x: '1.5', y: '-2'})-[:OF]->(v)");
        run(
                "CALL milepost.tracks.project('t', 'Fix', {entityRelationship: 'OF', timeProperty: 'at', xProperty: 'x', yProperty: 'y'})");
        run("CALL milepost.grouping.build('g', 't', {distance: 0})");
        assertThat(
                        column(
                                "MATCH (v:Vessel {name: 'Bo'}) CALL milepost.groups('g', {member: v}) YIELD members UNWIND members AS m RETURN m.name"))
                .containsExactlyInAnyOrder("Ada", "Bo");
        assertThat((String) value("CALL milepost.timeline('g') YIELD relationships RETURN type(relationships[0])"))
                .contains("Ada", "Bo");
        refusal("RETURN milepost.together('g', 'Ada', 'Bo', 1)")
                .hasMessageContainingAll("no entity 'Ada'", "Pass a node");
        run(
                "CALL milepost.tracks.projectQuery('t', 'UNWIND [10, 2, 2.0, [1, 2], true] AS entity RETURN entity, 1 AS time, point({x: 0, y: 0, z: 1}) AS position', {replace: true})");
        assertThat(value("CALL milepost.groupsAt('g', 1) YIELD members RETURN members"))
                .isEqualTo(List.of(2L, 10L, true, List.of(1L, 2L)));
    }

    @Test
    void repeatsCollapseConflictsFollowTheRuleAndIncompleteFixesAreCounted() {
        createFixes(
                "[['a',0,0,0], ['a',0,0,0], ['a',null,0,0], ['a',1,null,0], [null,1,0,0], ['near',0,0,0], ['middle',0,5,0], ['far',0,10,0]]");
        assertThat(group("", 1).get("details").asMap(Value::asObject))
                .containsAllEntriesOf(Map.of(
                        "fixCount",
                        4L,
                        "entityCount",
                        4L,
                        "repeatedFixes",
                        1L,
                        "skippedFixes",
                        3L,
                        "skippedWithoutTime",
                        1L,
                        "skippedWithoutPosition",
                        1L));
        run("MATCH (f:Fix {who: 'a'}) DELETE f");
        run("CALL milepost.drop('t')");
        String query =
                "UNWIND [['a', 0], ['a', 0], ['a', 10], ['first', 0], ['mean', 5], ['last', 10]] AS r RETURN r[0] AS entity, 7 AS time, point({x: r[1], y: 0}) AS position";
        refusal("CALL milepost.tracks.projectQuery('t', $query)", "query", query)
                .hasMessageContainingAll("entity 'a' at 7.0", "onConflict");
        for (String rule : List.of("first", "last", "mean")) {
            run(
                    "CALL milepost.tracks.projectQuery('t', $query, {onConflict: $rule, replace: true})",
                    "query",
                    query,
                    "rule",
                    rule);
            run("CALL milepost.grouping.build('g', 't', {distance: 0, replace: true})");
            assertThat(value("CALL milepost.groups('g') YIELD members RETURN members"))
                    .isEqualTo(List.of("a", rule));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "at: '03/04/2020', pos: point({x: 0, y: 0})|'03/04/2020', which is not an unambiguous time",
                "at: '2020-02-30', pos: point({x: 0, y: 0})|'2020-02-30'",
                "at: '2020-02-03T10:00 CET', pos: point({x: 0, y: 0})|'2020-02-03T10:00 CET'",
                "at: localtime('12:00'), pos: point({x: 0, y: 0})|12:00",
                "at: date('2020-01-01'), pos: point({x: 0, y: 0})|Mixed kinds of time",
                "at: 1, pos: point({longitude: 3, latitude: 4})|wgs-84 (3.0, 4.0)",
                "at: 1, pos: point({x: 1, y: 2, z: 3})|cartesian-3d (1.0, 2.0, 3.0)",
                "at: 1, pos: '1 2'|'1 2', which is not a point"
            })
    void badFixesAreQuoted(String properties, String message) {
        createFixes("[['a', 0, 0, 0]]");
        run("CREATE (:Fix {who: 'b', " + properties + "})");
        refusal(projection("")).hasMessageContaining(message);
    }

    @Test
    void anImpossibleLatitudeIsQuoted() {
        run("CREATE (:Fix {who: 'a', at: 0, lon: '40.7', lat: '-174.5'})");
        refusal(
                        "CALL milepost.tracks.project('t', 'Fix', {entityProperty: 'who', timeProperty: 'at', longitudeProperty: 'lon', latitudeProperty: 'lat'})")
                .hasMessageContainingAll("-174.5", "swapped");
    }
}
