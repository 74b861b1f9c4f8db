package org.milepost.tools.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.milepost.tools.data.Recording;
import org.neo4j.driver.Record;
import org.neo4j.driver.types.IsoDuration;

/** The tour of loaded movements: choose the settings, project, build, then who moved together and how that changed. */
final class TrackTour {
    private static final String PROJECT = """
            CALL milepost.tracks.project('%s', 'Fix', {entityRelationship: 'OF', timeProperty: 'time',
              positionProperty: 'location', onConflict: 'mean', onInvalid: 'skip'%s}) YIELD details
            """;
    private static final List<String> PROJECTION_KEYS = List.of("timeFormat", "timeZone", "maxGap", "maxSpeed");

    private final Guide guide;
    private final DemoOptions options;
    private final Map<String, Object> settings = new TreeMap<>();

    TrackTour(Guide guide, Recording recording, DemoOptions options) {
        this.guide = guide;
        this.options = options;
        settings.putAll(options.scale());
        recording.timeFormat().ifPresent(format -> settings.put("timeFormat", format));
        if (recording.temporal()) {
            options.timeZone().ifPresent(zone -> settings.put("timeZone", zone));
        }
    }

    void give() throws IOException {
        chooseScale();
        project();
        build();
        List<Record> groups = showGroups();
        if (groups.isEmpty()) {
            guide.remark("Nobody stays together that long. Try a larger --distance, --tolerance or --max-gap.");
        } else {
            showMoment(groups.get(0));
        }
        showCompanions();
        showChanges();
        export();
    }

    /** The suggestion needs tracks, and the final tracks need its maxGap, so a first projection serves only for it. */
    private void chooseScale() {
        guide.heading("Choose what counts as moving together");
        if (!settings.isEmpty()) {
            guide.parameters(settings);
        }
        Record survey = guide.showOnce(
                        projection("survey") + "RETURN details.fixCount AS fixes, details.suspectJumps AS suspectJumps")
                .rows()
                .get(0);
        Record suggested = guide.showOnce("""
                CALL milepost.grouping.suggest('survey') YIELD distance, tolerance, minDuration, maxGap, maxSpeed, reason
                RETURN distance, tolerance, minDuration, maxGap, maxSpeed, reason""").rows().get(0);
        guide.run("CALL milepost.drop('survey')");
        List.of("distance", "tolerance", "minDuration", "maxGap").forEach(key -> adopt(suggested, key));
        if (survey.get("suspectJumps").asLong(0) > 0) {
            adopt(suggested, "maxSpeed");
        }
        if (!settings.containsKey("distance")) {
            throw new IllegalStateException("These tracks suggest no distance. Give one with --distance.");
        }
        settings.putIfAbsent("tolerance", 0.0);
        settings.putIfAbsent("minDuration", 0.0);
        guide.remark("The tour takes these, and maxSpeed only if there are suspect jumps."
                + " --distance, --tolerance, --max-gap and --max-speed set others.");
        guide.parameters(settings);
    }

    /** Lengths of time become seconds, which a :param line can spell. */
    private void adopt(Record suggested, String key) {
        Object value = suggested.get(key).asObject();
        if (value instanceof IsoDuration length) {
            long seconds = Duration.ofDays(length.days()).toSeconds() + length.seconds();
            settings.putIfAbsent(key, (double) seconds + length.nanoseconds() / 1e9);
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            settings.putIfAbsent(key, number.doubleValue());
        }
    }

    private String projection(String name) {
        return PROJECT.formatted(
                name,
                PROJECTION_KEYS.stream()
                        .filter(settings::containsKey)
                        .map(key -> ", " + key + ": $" + key)
                        .collect(Collectors.joining()));
    }

    private void project() {
        guide.heading("Project the tracks");
        Record counts = guide.showOnce(projection("tracks") + """
                RETURN details.entityCount AS entities, details.fixCount AS fixes, details.gapCount AS gaps,
                       details.repeatedFixes AS repeated, details.conflicts AS conflicts,
                       details.skippedInvalid AS invalid, details.tooFast AS tooFast""").rows().get(0);
        tellDropped(counts, "invalid", "whose time or position cannot be one. If they are many, check --time-format.");
        tellDropped(counts, "tooFast", "that could only be reached faster than maxSpeed. --max-speed sets another.");
    }

    private void tellDropped(Record counts, String column, String which) {
        long count = counts.get(column).asLong(0);
        if (count > 0) {
            guide.remark("Dropped " + count + (count == 1 ? " fix " : " fixes ") + which);
        }
    }

    private void build() {
        guide.heading("Build the grouping");
        guide.showOnce("""
                CALL milepost.grouping.build('convoys', 'tracks', {distance: $distance, tolerance: $tolerance})
                YIELD details, buildMillis
                RETURN details.contactCount AS contacts, details.eventCount AS events, buildMillis""");
    }

    private List<Record> showGroups() {
        guide.heading("The largest groups");
        return guide.showOnce("""
                CALL milepost.groups('convoys', {minDuration: $minDuration}) YIELD members, size, startTime, duration
                WITH * ORDER BY size DESC, duration DESC LIMIT 5
                RETURN [member IN members | member.name] AS names, startTime, duration""").rows();
    }

    private void showMoment(Record group) {
        Object middle = guide.run("RETURN $startTime + $duration / 2", group.asMap())
                .rows()
                .get(0)
                .get(0)
                .asObject();
        guide.heading("Who is together halfway through the first of them");
        guide.parameters(Map.of("time", middle instanceof Number ? middle : middle.toString()));
        guide.showOnce("""
                CALL milepost.groupsAt('convoys', $time) YIELD members, size
                RETURN size, [member IN members | member.name] AS names ORDER BY size DESC LIMIT 5""");
    }

    private void showCompanions() {
        guide.heading("Who travels together most of the time");
        guide.showOnce("""
                CALL milepost.companions('convoys', {minSize: 2}) YIELD members, size, share
                WITH * ORDER BY size DESC, share DESC LIMIT 5
                RETURN [member IN members | member.name] AS companions, round(share, 2) AS share""");
    }

    private void showChanges() {
        guide.heading("The first merges and splits of groups");
        guide.showOnce("""
                CALL milepost.events('convoys', {minSize: 2}) YIELD time, type, before, after
                WHERE type IN ['merge', 'split'] AND all(part IN before + after WHERE size(part) > 1)
                RETURN time, type, [part IN before | [member IN part | member.name]] AS before,
                       [part IN after | [member IN part | member.name]] AS after LIMIT 6""");
        guide.heading("The timeline");
        String timeline = "CALL milepost.timeline('convoys', {minSize: 2}) YIELD nodes, relationships, truncated\n";
        guide.showOnce(timeline + "RETURN size(nodes) AS events, size(relationships) AS stretches, truncated");
        guide.suggest(timeline + "RETURN nodes, relationships");
    }

    private void export() throws IOException {
        guide.heading("The groups for a map, and the timeline as a picture");
        save("RETURN milepost.groups.geoJson('convoys', {minDuration: $minDuration})", "groups.geojson");
        save("RETURN milepost.timeline.svg('convoys', {minSize: 2})", "timeline.svg");
    }

    private void save(String cypher, String name) throws IOException {
        String text = guide.showWithoutAnswer(cypher).rows().get(0).get(0).asString();
        Path file = options.output().resolve(name).toAbsolutePath();
        try {
            Files.createDirectories(options.output());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new IOException("Cannot write " + file + ". Give a folder that you can write to with --out.", e);
        }
        guide.remark("Written to " + file);
    }
}
