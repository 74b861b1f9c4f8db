package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.milepost.it.Harness;
import org.milepost.tools.data.CsvFile;
import org.milepost.tools.data.MovementLoader;
import org.milepost.tools.data.MovementReader;
import org.milepost.tools.data.Progress;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Pedestrians outside a hotel, at the suggested settings, against the publishers' labels. */
class HotelCompanionsIT extends RealData {
    private static final String FIXES =
            "MATCH (fix:Fix)-[:OF]->(person) RETURN person.id AS entity, fix.location AS position, ";

    HotelCompanionsIT() {
        super("eth-hotel");
    }

    @Override
    void load() throws IOException {
        MovementLoader.load(Harness.driver(), MovementReader.read(directory, notice -> {}), Progress.NONE);
        buildAsSuggested("near", FIXES + "fix.time AS time");
    }

    private static Record buildAsSuggested(String name, String query) {
        String tracks = name + " tracks";
        run("CALL milepost.tracks.projectQuery($tracks, $query)", "tracks", tracks, "query", query);
        Record settings =
                run("CALL milepost.grouping.suggest($tracks)", "tracks", tracks).get(0);
        run(
                "CALL milepost.tracks.projectQuery($tracks, $query, {maxGap: $gap, replace: true})",
                "tracks",
                tracks,
                "query",
                query,
                "gap",
                settings.get("maxGap"));
        run(
                "CALL milepost.grouping.build($name, $tracks, {distance: $s.distance, tolerance: $s.tolerance})",
                "name",
                name,
                "tracks",
                tracks,
                "s",
                settings.asMap());
        return settings;
    }

    private static List<List<String>> parties(String name) {
        return run("CALL milepost.companions($name)", "name", name).stream()
                .map(row ->
                        row.get("members").asList(member -> member.asObject().toString()))
                .toList();
    }

    private static Set<Set<String>> pairs(Collection<List<String>> groups) {
        return groups.stream()
                .flatMap(group -> group.stream()
                        .flatMap(a -> group.stream().filter(b -> !a.equals(b)).map(b -> Set.of(a, b))))
                .collect(Collectors.toSet());
    }

    @Test
    void companionsAreMostlyTheLabelledOnes() throws IOException {
        Map<String, List<String>> groups = new HashMap<>();
        try (CsvFile file = CsvFile.open(
                CsvFile.find(directory, "groups").orElseThrow(), List.of("group", "entity"), notice -> {})) {
            while (file.next()) {
                groups.computeIfAbsent(file.text("group"), group -> new ArrayList<>())
                        .add(file.text("entity"));
            }
        }
        Set<Set<String>> labelled = pairs(groups.values());
        List<List<String>> parties = parties("near");
        Set<Set<String>> found = pairs(parties);

        assertThat(parties.stream().flatMap(List::stream)).doesNotHaveDuplicates();
        assertThat(2.0 * found.stream().filter(labelled::contains).count() / (found.size() + labelled.size()))
                .isGreaterThan(0.78);
    }

    @Test
    void temporalTracksGetDurationsAndTheSameCompanions() {
        Record numbers = row("CALL milepost.grouping.suggest('near tracks')");
        Record dates =
                buildAsSuggested("dated", FIXES + "datetime({epochMillis: toInteger(round(1000 * fix.time))}) AS time");

        assertThat(dates.get("tolerance").asIsoDuration().seconds())
                .isEqualTo((long) numbers.get("tolerance").asDouble());
        assertThat(dates.get("maxSpeed").asDouble() / numbers.get("maxSpeed").asDouble())
                .isBetween(0.999, 1.001);
        assertThat(parties("dated")).hasSameElementsAs(parties("near"));
    }

    @Test
    void theShareIsTheMostThatARowSurvives() {
        Record party = row("CALL milepost.companions('near') YIELD members, share RETURN * ORDER BY share LIMIT 1");
        Value members = party.get("members");
        double share = party.get("share").asDouble();
        String query = "CALL milepost.companions('near', {member: $member, minShare: $share})";

        assertThat(run(query, "member", members.get(0), "share", share))
                .map(row -> row.get("members"))
                .containsExactly(members);
        assertThat(run(query, "member", members.get(0), "share", share + 1e-6))
                .noneMatch(row -> row.get("members").equals(members));
        assertThatThrownBy(() -> run(query, "member", members.get(0), "share", 60))
                .hasMessageContaining("from 0 to 1");
    }
}
