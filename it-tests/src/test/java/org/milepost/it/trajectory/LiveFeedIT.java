package org.milepost.it.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveFeedIT extends TrackFixtures {
    private static final String CREATE = "CREATE (:Fix {who: $who, at: $at, pos: point({x: $x, y: 0})})";

    private static List<List<Object>> roundedGroups(String grouping) {
        return table(
                "CALL milepost.groups($name) YIELD members, startTime, endTime"
                        + " RETURN members, round(startTime, 5) AS start, round(endTime, 5) AS end ORDER BY start, end, members",
                "name",
                grouping);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", maxGap: 3", ", maxSpeed: 4"})
    void appendedLateCorrectedAndDeletedFixesGiveWhatAFreshBuildGives(String keys) {
        String settings = ", onConflict: 'mean'" + keys;
        createFixes("[['a', 0, 0, 0], ['b', 0, 1, 0], ['a', 1, 0.3, 0], ['b', 1, 1.1, 0]]");
        group(settings, 2);
        Random random = new Random(17);
        for (int now = 2; now < 26; now++) {
            String who = List.of("a", "b", "c", "ab").get(random.nextInt(4));
            Object[] earlier = {"who", who, "at", random.nextInt(now), "x", 6 * random.nextDouble()};
            switch (now % 4) {
                case 0 -> run(CREATE, earlier);
                case 1 -> run("MATCH (f:Fix {at: $at}) SET f.pos = point({x: f.pos.x + $x / 3, y: 0})", earlier);
                case 2 -> run("MATCH (f:Fix {who: $who, at: $at}) DELETE f", earlier);
                default -> run("MATCH (f:Fix {who: $who, at: $at}) REMOVE f:Fix", earlier);
            }
            for (String mover : List.of("a", "b", who)) {
                run(CREATE, "who", mover, "at", now, "x", 6 * random.nextDouble());
            }
            run(projection(settings).replace("'t'", "'freshTracks'"));
            run("CALL milepost.grouping.build('fresh', 'freshTracks', {distance: 2, replace: true})");
            assertThat(roundedGroups("g")).isNotEmpty().isEqualTo(roundedGroups("fresh"));
        }
    }

    @Test
    void aBadFixFailsQueriesUntilItIsMended() {
        createFixes("[['a', 0, 0, 0], ['b', 0, 1, 0], ['a', 1, 0, 0], ['b', 1, 1, 0]]");
        group("", 2);
        createFixes("[['a', 2, 0, 0], ['b', 'NA', 1, 0]]");
        refusal("CALL milepost.groups('g')").hasMessageContainingAll("'NA'", "onInvalid");
        run("MATCH (f:Fix {at: 'NA'}) SET f.at = 2");
        assertThat(groups()).containsExactly(List.of(List.of("a", "b"), 0.0, 2.0));
    }

    @Test
    void aTimeOfAFinerUnitIsFollowed() {
        createFixes("[['a', '2020-01-01 10:00', 0, 0], ['b', '2020-01-01 10:00', 1, 0]]");
        group("", 2);
        createFixes("[['a', '2020-01-01 10:00:00.5', 0, 0], ['b', '2020-01-01 10:00:00.5', 1, 0]]");
        assertThat(table("CALL milepost.groups('g') YIELD duration RETURN duration.milliseconds"))
                .containsExactly(List.of(500L));
    }
}
