package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

class TrajectoriesIT extends EmptyDatabase {
    private static final String KEYS = "entityProperty: 'who', timeProperty: 'at', positionProperty: 'pos'";
    private static final String GROUPS =
            "CALL milepost.groups('g', $config) YIELD members, startTime, endTime RETURN members, startTime, endTime";

    /** Rows of entity, time, x and y. */
    private static void createFixes(String rows) {
        run("UNWIND " + rows + " AS row CREATE (:Fix {who: row[0], at: row[1], pos: point({x: row[2], y: row[3]})})");
    }

    private static String projection(String moreKeys) {
        return "CALL milepost.tracks.project('t', 'Fix', {replace: true, " + KEYS + moreKeys + "})";
    }

    private static Record group(String moreKeys, double distance) {
        Record row = row(projection(moreKeys));
        run("CALL milepost.grouping.build('g', 't', {distance: $distance, replace: true})", "distance", distance);
        return row;
    }

    private static List<List<Object>> groups(Object... config) {
        return table(GROUPS, "config", Values.parameters(config));
    }

    private static List<Object> span(String members, double start, double end) {
        return List.of(members.chars().mapToObj(Character::toString).toList(), start, end);
    }

    /** The entities a and c rest two apart, and first b, then d, rests between them. */
    private static void createRelay() {
        createFixes(
                "[['d',10,1,0], ['a',0,0,0], ['b',6,1,0], ['c',0,2,0], ['a',10,0,0], ['b',0,1,0], ['c',10,2,0], ['d',4,1,0]]");
        group("", 1);
    }

    @Test
    void answersEveryQuestion() {
        createRelay();
        assertThat(groups())
                .containsExactly(span("abc", 0, 6), span("ac", 0, 10), span("abcd", 4, 6), span("acd", 4, 10));
        assertThat(groups("minSize", 3, "minDuration", 3)).containsExactly(span("abc", 0, 6), span("acd", 4, 10));
        assertThat(groups("member", "d", "from", 6.5, "to", 7)).containsExactly(span("acd", 4, 10));
        assertThat(table("CALL milepost.groupsAt('g', 7)")).containsExactly(List.of(List.of("a", "c", "d"), 3L));
        assertThat(value("RETURN [t IN [3.9, 4, 6, 6.1, null] | milepost.together('g', 'b', 'd', t)]"))
                .isEqualTo(Arrays.asList(false, true, true, false, null));
        assertThat(table("CALL milepost.contacts('g', {member: 'b', minDuration: 3})"))
                .containsExactly(List.of("a", "b", 0.0, 6.0, 6.0), List.of("b", "c", 0.0, 6.0, 6.0));
        assertThat(table("CALL milepost.events('g')").stream().map(Object::toString))
                .containsExactly(
                        "[0.0, start, [], [[a, b, c]]]",
                        "[4.0, start, [], [[d]]]",
                        "[4.0, merge, [[a, b, c], [d]], [[a, b, c, d]]]",
                        "[6.0, split, [[a, b, c, d]], [[a, c, d], [b]]]",
                        "[6.0, end, [[b]], []]",
                        "[10.0, end, [[a, c, d]], []]");
        assertThat(table("CALL milepost.list() YIELD kind, builtOn RETURN kind, builtOn"))
                .containsExactly(List.of("grouping", "t"), Arrays.asList("tracks", null));
    }

    @Test
    void drawsTheTimelineWithCaptions() {
        createRelay();
        Record picture = row("CALL milepost.timeline('g')");
        assertThat(picture.get("nodes").asList(node -> node.get("name").asString()))
                .containsExactly("start 0", "start 4", "merge 4", "split 6", "end 6", "end 10");
        assertThat(picture.get("relationships")
                        .asList(edge -> edge.asRelationship().type()))
                .containsExactly("a, b, c", "d", "a, b, c +1", "a, c, d", "b");
        assertThat(picture.get("truncated").asBoolean()).isFalse();
        assertThat(
                        table(
                                "CALL milepost.timeline('g', {limit: 3}) YIELD relationships, truncated RETURN size(relationships), truncated"))
                .containsExactly(List.of(2L, true));
    }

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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "datetime('2020-06-30T12:00:00.123456789+02:00')|datetime('2020-06-30T12:00:00.123456789+02:00')",
                "datetime('2020-06-30T12:00[Europe/Oslo]')|datetime('2020-06-30T12:00[Europe/Oslo]')",
                "localdatetime('2020-06-30T12:00:01')|localdatetime('2020-06-30T12:00:01')",
                "date('1492-10-12')|datetime('1492-10-12T00:00Z')",
                "'2020-06-30 12:00:01.5'|datetime('2020-06-30T12:00:01.5Z')",
                "'2020-06-30T12:00-0530'|datetime('2020-06-30T12:00-05:30')",
                "'2020-06-30 12:00:00+05:30'|datetime('2020-06-30T12:00+05:30')",
                "'2020-06-30 12:00:00+00'|datetime('2020-06-30T12:00Z')",
                "'2020-06-30T12:00+02:00[Europe/Oslo]'|datetime('2020-06-30T12:00[Europe/Oslo]')",
                "'2020-06-30'|datetime('2020-06-30T00:00Z')",
                "'12.5'|12.5",
                "1593518400|1593518400.0"
            })
    void timesComeBackAsTheyWentIn(String stored, String expected) {
        createFixes("[['a', " + stored + ", 0, 0], ['b', " + stored + ", 0, 1]]");
        group("", 1);
        assertThat(value("CALL milepost.groups('g') YIELD startTime RETURN startTime"))
                .isEqualTo(value("RETURN " + expected));
        assertThat(value("RETURN milepost.together('g', 'a', 'b', " + stored + ")"))
                .isEqualTo(true);
    }

    @Test
    void epochNanosecondsKeepTheirDifferences() {
        createFixes(
                "[['a', 1700000000000000001, 0, 0], ['a', 1700000000000000011, 0, 0], ['b', 1700000000000000003, 0, 0], ['b', 1700000000000000006, 0, 0]]");
        group("", 1);
        assertThat(value("CALL milepost.groups('g') YIELD duration RETURN duration"))
                .isEqualTo(3.0);
    }

    @Test
    void lengthsOfTimeAreDurationsOrSeconds() {
        run(
                "UNWIND [0, 10, 60, 70] AS m UNWIND ['a', 'b'] AS who CREATE (:Fix {who: who, at: datetime('2020-01-01T00:00Z') + duration({minutes: m}), pos: point({x: 0, y: 0})})");
        for (String maxGap : List.of("duration('PT10M')", "600")) {
            assertThat(group(", maxGap: " + maxGap, 1)
                            .get("details")
                            .get("gapCount")
                            .asInt())
                    .isEqualTo(2);
            assertThat(column("CALL milepost.groups('g', {minDuration: " + maxGap
                            + "}) YIELD duration RETURN duration = duration('PT10M')"))
                    .containsExactly(true, true);
        }
        run("CALL milepost.grouping.build('g', 't', {distance: 1, tolerance: duration('PT2H'), replace: true})");
        assertThat(value("RETURN milepost.together('g', 'a', 'b', '2020-01-01 00:30')"))
                .isEqualTo(false);
        refusal(projection(", maxGap: duration('P1M')")).hasMessageContaining("months");
        refusal("CALL milepost.groupsAt('g', 5)").hasMessageContaining("Use a temporal value");
    }

    @ParameterizedTest
    @CsvSource({
        "-74.01, 40.7, -74.0, 40.71",
        "179.999, -16, -179.999, -16",
        "0, 89.999, 180, 89.999",
        "10, -90, 50, -89.99",
        "0, 0, 40, 30"
    })
    void geographicDistancesAgreeWithCypher(double lon1, double lat1, double lon2, double lat2) {
        run(
                "CREATE (:Fix {who: 'a', at: 0, pos: point({longitude: $a, latitude: $b})}), (:Fix {who: 'b', at: 0, pos: point({longitude: $c, latitude: $d})})",
                "a",
                lon1,
                "b",
                lat1,
                "c",
                lon2,
                "d",
                lat2);
        double metres =
                (double) value("MATCH (a:Fix {who: 'a'}), (b:Fix {who: 'b'}) RETURN point.distance(a.pos, b.pos)");
        group("", metres);
        assertThat(groups()).hasSize(1);
        group("", metres * (1 - 1e-8));
        assertThat(groups()).isEmpty();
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

    @Test
    void badArgumentsAreExplained() {
        createRelay();
        refusal("CALL milepost.grouping.build('h', 't')").hasMessageContaining("null for distance");
        refusal("CALL milepost.grouping.build('h', 't', {distance: 9, maxContacts: 2})")
                .hasMessageContainingAll("maxContacts", "smaller distance");
        refusal("CALL milepost.grouping.build('h', 't', {distance: 1, tolerance: duration('PT1S')})")
                .hasMessageContaining("Use a number");
        refusal("CALL milepost.groups('t')").hasMessageContaining("This call needs a grouping");
        refusal("CALL milepost.groups('g', {member: 'A'})").hasMessageContaining("Did you mean 'a'?");
        refusal("CALL milepost.groups('g', {from: 5, to: 4})").hasMessageContaining("not before from");
        refusal("CALL milepost.tracks.project('u', 'Fix', {timeProperty: 'at'})")
                .hasMessageContaining("entityProperty");
    }
}
