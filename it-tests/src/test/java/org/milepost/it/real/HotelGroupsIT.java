package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.it.Harness;
import org.milepost.it.Picture;
import org.milepost.tools.data.MovementLoader;
import org.milepost.tools.data.MovementReader;
import org.milepost.tools.data.Movements;
import org.milepost.tools.data.Movements.Fix;
import org.milepost.tools.data.Progress;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Point;
import org.neo4j.driver.types.Relationship;

/** Pedestrians outside a hotel, against the published groups and positions interpolated here. */
class HotelGroupsIT extends RealData {
    /** Between fixes, and over the whole recording. */
    private static final List<Double> TIMES =
            IntStream.range(0, 40).mapToObj(i -> 1.013 + 18 * i).toList();

    private Movements people;
    private Record tracks;

    HotelGroupsIT() {
        super("eth-hotel");
    }

    @Override
    void load() throws IOException {
        people = MovementReader.read(directory, notice -> {});
        MovementLoader.load(Harness.driver(), people, Progress.NONE);
        tracks = row(
                "CALL milepost.tracks.project('people', 'Fix', {entityProperty: 'entity', timeProperty: 'time', positionProperty: 'location'})");
        run("CALL milepost.grouping.build('near', 'people', {distance: 1.0})");
    }

    @Test
    void groupsAreThePublishedOnes() throws IOException {
        assertThat(tracks.get("details").asMap())
                .containsEntry("entityCount", 390L)
                .containsEntry("fixCount", 6544L);
        assertPublishedGroups("near");
    }

    @Test
    void tracksFromAQueryGiveTheSameGroups() throws IOException {
        run("""
                CALL milepost.tracks.projectQuery('queried',
                  'MATCH (fix:Fix)-[:OF]->(person) RETURN person.id AS entity, fix.time AS time, fix.location AS position')""");
        run("CALL milepost.grouping.build('near too', 'queried', {distance: 1.0})");

        assertPublishedGroups("near too");
    }

    private void assertPublishedGroups(String name) throws IOException {
        List<String[]> expected = published("expected-groups.csv");
        List<Record> groups = run("CALL milepost.groups($name, {minSize: 2, minDuration: 2.1})", "name", name);

        assertThat(groups).hasSameSizeAs(expected);
        for (String[] group : expected) {
            assertThat(groups)
                    .as(group[0])
                    .anyMatch(row -> ids(row.get("members")).equals(Set.of(group[0].split(" ", -1)))
                            && Math.abs(row.get("startTime").asDouble() - Double.parseDouble(group[1])) < 1e-4
                            && Math.abs(row.get("endTime").asDouble() - Double.parseDouble(group[2])) < 1e-4);
        }
    }

    @Test
    void contactsAndComponentsMatchThePositions() {
        int contacts = 0;
        for (double time : TIMES) {
            Map<String, Point2D> present = positions(time);
            Set<Set<String>> pairs = closePairs(present);
            Set<Set<String>> components = components(present);
            contacts += pairs.size();

            assertThat(run(
                            "CALL milepost.contacts('near', {from: $time, to: $time}) YIELD a, b RETURN [a, b]",
                            "time",
                            time))
                    .map(row -> ids(row.get(0)))
                    .containsExactlyInAnyOrderElementsOf(pairs);
            assertThat(run("CALL milepost.groupsAt('near', $time, {minSize: 1})", "time", time))
                    .map(row -> ids(row.get(0)))
                    .containsExactlyInAnyOrderElementsOf(components);
            for (Record row : run(
                    "UNWIND $ids AS a UNWIND $ids AS b RETURN [a, b], milepost.together('near', a, b, $time)",
                    "ids",
                    List.copyOf(present.keySet()),
                    "time",
                    time)) {
                assertThat(row.get(1).asBoolean())
                        .isEqualTo(components.stream().anyMatch(component -> component.containsAll(ids(row.get(0)))));
            }
        }
        assertThat(contacts).isGreaterThan(20);
    }

    @Test
    void replayingTheEventsGivesTheComponents() {
        Deque<Record> events = new ArrayDeque<>(run("CALL milepost.events('near')"));
        Set<Set<String>> current = new HashSet<>();
        for (double time : TIMES) {
            while (!events.isEmpty() && events.element().get("time").asDouble() < time) {
                Record event = events.remove();
                event.get("before")
                        .asList(HotelGroupsIT::ids)
                        .forEach(ended -> assertThat(current.remove(ended)).isTrue());
                current.addAll(event.get("after").asList(HotelGroupsIT::ids));
            }
            assertThat(current).as("at %s", time).isEqualTo(components(positions(time)));
        }
    }

    @Test
    void theTimelineDrawsTheComponentsBetweenEvents() {
        Record picture = row("CALL milepost.timeline('near', {limit: 10000})");
        List<Relationship> stretches = picture.get("relationships").asList(Value::asRelationship);

        assertThat(picture.get("truncated").asBoolean()).isFalse();
        assertThat(picture.get("nodes").asList(node -> node.get("time").asObject()))
                .isEqualTo(column("CALL milepost.events('near')"));
        for (double time : TIMES) {
            assertThat(stretches)
                    .filteredOn(stretch -> stretch.get("startTime").asDouble() < time
                            && time < stretch.get("endTime").asDouble())
                    .map(stretch -> ids(stretch.get("members")))
                    .containsExactlyInAnyOrderElementsOf(components(positions(time)));
        }
    }

    @Test
    void theStorylineStartsWithThoseWhoAreTogether() {
        for (double time : TIMES) {
            Picture picture = Picture.parse(
                    value("RETURN milepost.timeline.svg('near', {from: $time, to: $time + 20})", "time", time));
            if (!positions(time).isEmpty()) {
                assertThat(picture.groupsAtStart()).as("at %s", time).isEqualTo(components(positions(time)));
            }
        }
        assertThat(Picture.parse(value("RETURN milepost.timeline.svg('near', {limit: 10000})"))
                        .texts("title"))
                .hasSize(390);
    }

    /** The file lists each person's fixes in order of time. */
    private Map<String, Point2D> positions(double time) {
        Map<String, Point2D> positions = new HashMap<>();
        Map<Integer, Fix> latest = new HashMap<>();
        for (Fix next : people.fixes()) {
            Fix last = latest.put(next.entity(), next);
            if (last != null && seconds(last) < time && time < seconds(next)) {
                double share = (time - seconds(last)) / (seconds(next) - seconds(last));
                Point a = last.location();
                Point b = next.location();
                positions.put(
                        people.entities().get(next.entity()).id(),
                        new Point2D.Double(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y())));
            }
        }
        return positions;
    }

    private static double seconds(Fix fix) {
        return ((Number) fix.time()).doubleValue();
    }

    private static Set<Set<String>> closePairs(Map<String, Point2D> present) {
        Set<Set<String>> pairs = new HashSet<>();
        present.forEach((a, here) -> present.forEach((b, there) -> {
            if (!a.equals(b) && here.distance(there) <= 1) {
                pairs.add(Set.of(a, b));
            }
        }));
        return pairs;
    }

    private static Set<Set<String>> components(Map<String, Point2D> present) {
        Map<String, Set<String>> personToComponent = new HashMap<>();
        present.keySet().forEach(person -> personToComponent.put(person, Set.of(person)));
        for (Set<String> pair : closePairs(present)) {
            Set<String> joined = new HashSet<>();
            pair.forEach(person -> joined.addAll(personToComponent.get(person)));
            joined.forEach(person -> personToComponent.put(person, joined));
        }
        return Set.copyOf(personToComponent.values());
    }

    private static Set<String> ids(Value members) {
        return Set.copyOf(members.asList(Value::asString));
    }
}
