package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.milepost.tools.data.MovementLoader;
import org.milepost.tools.data.MovementReader;
import org.milepost.tools.data.Progress;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** An hour of ships in New York harbour, checked against Cypher's own {@code point.distance}. */
class AisIT extends EmptyDatabase {
    private static final double METRES = 200;

    /** Between fixes, so that every position is interpolated. */
    private static final List<String> TIMES =
            List.of("2020-06-30T00:10:00.5Z", "2020-06-30T00:30:00.5Z", "2020-06-30T00:50:00.5Z");

    private static final String CLOSE_PAIRS = """
            MATCH (fix:Fix)
            WITH fix, datetime(fix.time).epochMillis - $time.epochMillis AS offset ORDER BY offset
            WITH fix.entity AS id, collect({offset: offset, at: fix.location}) AS track
            WITH id, [f IN track WHERE f.offset < 0][-1] AS p, [f IN track WHERE f.offset > 0][0] AS q
            WHERE p IS NOT NULL AND q IS NOT NULL
            WITH id, p.at AS p, q.at AS q, toFloat(p.offset) / (p.offset - q.offset) AS share
            WITH collect({id: id, at: point({longitude: p.x + share * (q.x - p.x), latitude: p.y + share * (q.y - p.y)})})
              AS ships
            UNWIND ships AS a
            UNWIND [b IN ships WHERE a.id < b.id AND point.distance(a.at, b.at) <= $metres] AS b
            RETURN [a.id, b.id]""";
    private static final String CONTACTS = """
            CALL milepost.contacts('near', {from: $time, to: $time}) YIELD a, b RETURN [a.id, b.id]""";
    private static final String COMPONENTS = """
            CALL milepost.groupsAt('near', $time) YIELD members RETURN [ship IN members | ship.id]""";
    private static final String GROUPS = """
            CALL milepost.groups('near', {from: $time, to: $time}) YIELD members RETURN [ship IN members | ship.id]""";

    @Test
    void contactsAndGroupsAgreeWithPointDistance() throws IOException {
        Path harbour = Path.of(System.getProperty("milepost.data", ""), "ais-ny-harbor");
        assumeTrue(Files.isDirectory(harbour), () -> "No real data at " + harbour);
        MovementLoader.load(Harness.driver(), MovementReader.read(harbour, notice -> {}), Progress.NONE);

        Record tracks = row("""
                CALL milepost.tracks.project('ships', 'Fix',
                  {entityRelationship: 'OF', timeProperty: 'time', positionProperty: 'location'})""");
        run("CALL milepost.grouping.build('near', 'ships', {distance: $metres})", "metres", METRES);

        assertThat(tracks.get("details").asMap())
                .containsEntry("entityCount", 295L)
                .containsEntry("fixCount", 8687L)
                .containsEntry("repeatedFixes", 2L)
                .containsEntry("skippedFixes", 0L);
        assertThat(value("MATCH (ship:Entity {id: '211839000'}) RETURN ship.name"))
                .isEqualTo("CHICAGO EXPRESS");
        TIMES.stream().map(ZonedDateTime::parse).forEach(AisIT::checkAt);
    }

    private static void checkAt(ZonedDateTime time) {
        List<Set<String>> pairs = sets(CLOSE_PAIRS, time);
        Set<Set<String>> components = components(pairs);

        assertThat(pairs).hasSizeGreaterThan(50);
        assertThat(sets(CONTACTS, time)).as("contacts at %s", time).containsExactlyInAnyOrderElementsOf(pairs);
        assertThat(sets(COMPONENTS, time)).as("components at %s", time).containsExactlyInAnyOrderElementsOf(components);
        // Each component is a maximal group for as long as it holds together, and no group spans two.
        assertThat(sets(GROUPS, time))
                .as("groups at %s", time)
                .containsAll(components)
                .allMatch(group -> components.stream().anyMatch(component -> component.containsAll(group)));
    }

    private static List<Set<String>> sets(String cypher, ZonedDateTime time) {
        return run(cypher, "time", time, "metres", METRES).stream()
                .map(row -> Set.copyOf(row.get(0).asList(Value::asString)))
                .toList();
    }

    private static Set<Set<String>> components(List<Set<String>> pairs) {
        Map<String, Set<String>> shipToComponent = new HashMap<>();
        for (Set<String> pair : pairs) {
            Set<String> joined = new HashSet<>();
            pair.forEach(ship -> joined.addAll(shipToComponent.getOrDefault(ship, Set.of(ship))));
            joined.forEach(ship -> shipToComponent.put(ship, joined));
        }
        return Set.copyOf(shipToComponent.values());
    }
}
