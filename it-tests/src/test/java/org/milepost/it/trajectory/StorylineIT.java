package org.milepost.it.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.milepost.it.Picture;
import org.w3c.dom.Element;

class StorylineIT extends TrackFixtures {
    private static Picture draw(String config) {
        return Picture.parse(value("RETURN milepost.timeline.svg('g', " + config + ")"));
    }

    @Test
    void drawsALineForEachEntityAndShowsWhoIsAlreadyTogether() {
        createRelay();
        assertThat(draw("{}").texts("title")).containsExactlyInAnyOrder("a", "b", "c", "d");
        assertThat(draw("{}").texts("text")).contains("0", "10", "a", "d").noneMatch(text -> text.contains("limit"));
        assertThat(draw("{from: 7, to: 8}").groupsAtStart()).containsExactly(Set.of("a", "c", "d"));
        assertThat(draw("{from: 5, to: 5}").groupsAtStart()).containsExactly(Set.of("a", "b", "c", "d"));
        assertThat(draw("{limit: 2}").texts("text")).anyMatch(text -> text.startsWith("Cut short by the limit of 2"));
    }

    @Test
    void aMemberComesWithThoseItMeetsAndALineStopsInAGap() {
        createFixes(
                "[['a',0,0,0], ['a',2,0,0], ['a',8,0,0], ['a',9,0,0], ['b',1,1,0], ['b',2,1,0], ['c',0,9,9], ['c',2,9,9]]");
        group(", maxGap: 3", 1);
        Picture picture = draw("{member: 'a'}");
        assertThat(picture.texts("title")).containsExactlyInAnyOrder("a", "b");
        assertThat(picture.path("a")).matches("M[^M]+M[^M]+");
        assertThat(draw("{minSize: 2}").texts("title")).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void namesStayText() {
        List<String> names = List.of(
                "</title><script>x()</script>", "\"a\" & 'b' ]]> &amp; <!--", "tab\tline\r\n", "🚚".repeat(5000));
        run(
                "UNWIND $names + $control AS who CREATE (:Fix {who: who, at: 0, pos: point({x: 0, y: 0})})",
                "names",
                names,
                "control",
                "bell" + (char) 7 + (char) 0xFFFF);
        group("", 1);
        Picture picture = draw("{}");
        assertThat(picture.texts("title")).hasSize(5).containsAll(names).contains("bell\uFFFD\uFFFD");
        assertThat(picture.texts("text")).contains("🚚".repeat(23) + "…");
        assertThat(picture.elements("*"))
                .map(Element::getTagName)
                .isSubsetOf("svg", "rect", "g", "path", "title", "text");
    }

    @Test
    void temporalTimesLabelTheAxis() {
        createFixes("[['a',datetime('2024-05-06T08:00+02:00'),0,0], ['a',datetime('2024-05-06T09:00+02:00'),0,0]]");
        group("", 1);
        assertThat(draw("{}").texts("text")).contains("08:00", "08:30", "09:00");
    }

    @Test
    void anEmptyPictureSaysSo() {
        createRelay();
        assertThat(draw("{from: 11}").texts("text")).containsExactly("Nothing to draw: no entity matches.");
        assertThat(draw("{minSize: 5}").texts("title")).isEmpty();
        assertThat(row("RETURN milepost.timeline.svg(null)").get(0).isNull()).isTrue();
    }
}
