package org.milepost.it.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class DirtyFixesIT extends TrackFixtures {
    private static String geographic(String moreKeys) {
        return "CALL milepost.tracks.project('t', 'Fix', {entityProperty: 'who', timeProperty: 'at',"
                + " longitudeProperty: 'lon', latitudeProperty: 'lat', replace: true" + moreKeys + "})";
    }

    private static int count(Record projected, String key) {
        return projected.get("details").get(key).asInt();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lon: 181, lat: 91",
                "lon: 'NA', lat: 'NA'",
                "lon: 'NaN', lat: 1",
                "lon: 1, lat: 'NULL'",
                "lon: 0.0 / 0.0, lat: 1",
                "lon: -999, lat: 1",
                "at: 'NA'",
                "at: 'NULL'",
                "at: 0.0 / 0.0",
                "at: -999",
                "at: '2020-02-30 12:00'"
            })
    void anInvalidFixFailsOrIsSkippedAndCounted(String wrong) {
        run("UNWIND [0, 1, 2] AS m CREATE (:Fix {who: 'a', m: m, at: '2020-06-30 12:0' + m, lon: 1, lat: 1})");
        run("MATCH (f:Fix {m: 1}) SET f += {" + wrong + "}");
        refusal(geographic("")).hasMessageContaining("onInvalid");
        refusal(geographic(", onInvalid: 'fail'")).hasMessageContaining("onInvalid");
        Record projected = row(geographic(", onInvalid: 'skip'"));
        assertThat(count(projected, "skippedInvalid")).isEqualTo(1);
        assertThat(count(projected, "fixCount")).isEqualTo(2);
    }

    @Test
    void aCodeForAnUnknownTimeIsSkippedEvenIfItComesFirst() {
        createFixes("[['c', -999, 0, 0], ['a', -999, 0, 0], ['a', '2020-04-02', 0, 0], ['b', '2020-04-03', 0, 0]]");
        Record projected = row(projection(", onInvalid: 'skip'"));
        assertThat(count(projected, "skippedInvalid")).isEqualTo(2);
        assertThat(count(projected, "fixCount")).isEqualTo(2);
    }

    @Test
    void aQuerySkipsInvalidRowsToo() {
        String query = "UNWIND [[0, point({x: 0, y: 0})], [1, 'NA'], ['NA', point({x: 0, y: 0})]] AS r"
                + " RETURN 'a' AS entity, r[0] AS time, r[1] AS position";
        refusal("CALL milepost.tracks.projectQuery('t', $query)", "query", query)
                .hasMessageContainingAll("'NA'", "onInvalid");
        Record projected = row("CALL milepost.tracks.projectQuery('t', $query, {onInvalid: 'skip'})", "query", query);
        assertThat(count(projected, "skippedInvalid")).isEqualTo(2);
    }

    @Test
    void ambiguousTimesAndMixedSystemsAreNeverSkipped() {
        createFixes("[['a', '2020-04-02', 0, 0], ['b', '03/04/2020', 0, 0]]");
        refusal(projection(", onInvalid: 'skip'")).hasMessageContaining("timeFormat");
        refusal(projection("")).hasMessageNotContaining("onInvalid");
        run("MATCH (f:Fix {who: 'b'}) SET f.at = '2020-04-03', f.pos = point({longitude: 1, latitude: 1})");
        refusal(projection(", onInvalid: 'skip'")).hasMessageContaining("Mixed coordinate systems");
    }

    @Test
    void aWildFixIsSuspectUntilMaxSpeedDropsIt() {
        run("UNWIND [['a', 0], ['b', 5], ['c', 50000]] AS e UNWIND range(0, 20) AS t CREATE (:Fix {who: e[0], at: t,"
                + " pos: point({x: CASE WHEN e[0] = 'a' AND t = 10 THEN 100000 ELSE e[1] + 0.1 * t END, y: 0})})");
        assertThat(count(group("", 10), "suspectJumps")).isPositive();
        assertThat(count(group(", maxSpeed: 100", 10), "tooFast")).isEqualTo(1);
        assertThat(groups()).containsExactly(List.of(List.of("a", "b"), 0.0, 20.0));
    }

    @Test
    void aMoverAmongTheParkedIsNotSuspect() {
        run(
                "UNWIND range(0, 49) AS e UNWIND range(0, 20) AS t"
                        + " CREATE (:Fix {who: e, at: t, pos: point({x: CASE e WHEN 0 THEN 15 * t ELSE 0.01 * (t % 3) END, y: e})})");
        assertThat(count(row(projection("")), "suspectJumps")).isZero();
    }

    /** The fixes are 11.1 m and half a second apart, but for the first. */
    @Test
    void geographicSpeedIsInMetresASecond() {
        run("UNWIND range(0, 9) AS i CREATE (:Fix {who: 'a', at: datetime({epochMillis: 500 * i}),"
                + " lon: CASE i WHEN 0 THEN 90 ELSE 0.0001 * i END, lat: 0})");
        assertThat(count(row(geographic(", maxSpeed: 23")), "tooFast")).isEqualTo(1);
        assertThat(count(row(geographic(", maxSpeed: 22")), "tooFast")).isEqualTo(9);
    }

    @Test
    void wrongSettingsAreNamed() {
        createFixes("[['a', 0, 0, 0]]");
        refusal(projection(", maxSpeed: -1")).hasMessageContaining("maxSpeed");
        refusal(projection(", onInvalid: 'ignore'")).hasMessageContainingAll("onInvalid", "skip");
    }

    /** The database knows the key, from another label, so only reading the fixes can show the mistake. */
    @ParameterizedTest
    @ValueSource(strings = {"who", "at", "pos"})
    void aPropertyThatNoFixHasIsNamed(String property) {
        createFixes("[['a', 0, 0, 0], ['a', 1, 0, 0]]");
        run("CREATE (:Other {misspelt: 1})");
        refusal(projection("").replace("'" + property + "'", "'misspelt'")).hasMessageContaining("misspelt");
    }
}
