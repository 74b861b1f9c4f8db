package org.milepost.it.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupQueriesIT extends TrackFixtures {
    private static List<Object> span(String members, double start, double end) {
        return List.of(members.chars().mapToObj(Character::toString).toList(), start, end);
    }

    @Test
    void groupsContactsAndEventsDescribeARelay() {
        createRelay();
        assertThat(groups())
                .containsExactly(span("abc", 0, 6), span("ac", 0, 10), span("abcd", 4, 6), span("acd", 4, 10));
        assertThat(groups("minSize", 3, "minDuration", 3)).containsExactly(span("abc", 0, 6), span("acd", 4, 10));
        assertThat(groups("member", "d", "from", 6.5, "to", 7)).containsExactly(span("acd", 4, 10));
        assertThat(table("CALL milepost.groupsAt('g', 7)")).containsExactly(List.of(List.of("a", "c", "d"), 3L));
        assertThat(value("RETURN [t IN [3.9, 4, 6, 6.1, null] | milepost.together('g', 'b', 'd', t)]"))
                .isEqualTo(Arrays.asList(false, true, true, false, null));
        assertThat(
                        table(
                                "CALL milepost.contacts('g', {member: 'b', minDuration: 3}) YIELD a, b, startTime, endTime, duration"))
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
