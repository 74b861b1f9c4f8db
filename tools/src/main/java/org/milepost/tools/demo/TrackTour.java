package org.milepost.tools.demo;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.neo4j.driver.Record;

/** The tour of loaded movements: project, build, then who moved together and how that changed. */
final class TrackTour {
    /** Shorter groups are mostly entities that pass each other. */
    private static final int PAUSES_PER_GROUP = 5;

    private final Guide guide;
    private final Pace pace;
    private final DemoOptions options;

    TrackTour(Guide guide, Pace pace, DemoOptions options) {
        this.guide = guide;
        this.pace = pace;
        this.options = options;
    }

    void give() {
        chooseScale();
        build();
        List<Record> groups = showGroups();
        if (groups.isEmpty()) {
            guide.remark("Nobody stays together that long. Try a larger --distance or --max-gap.");
        } else {
            showMoment(groups.get(0));
        }
        showChanges();
    }

    private void chooseScale() {
        guide.heading("Choose what counts as moving together");
        guide.parameters(new TreeMap<>(Map.of(
                "distance", options.distance().orElse(pace.step()),
                "maxGap", options.maxGap().orElse(Pace.PAUSES_PER_GAP * pace.pause()),
                "minDuration", PAUSES_PER_GROUP * pace.pause())));
        if (options.distance().isEmpty()) {
            guide.remark("distance is about the mean step between an entity's fixes. --distance sets another.");
        }
        if (options.maxGap().isEmpty()) {
            guide.remark("maxGap is about " + Pace.PAUSES_PER_GAP
                    + " times the median pause between them. --max-gap sets another.");
        }
    }

    private void build() {
        guide.heading("Project the tracks");
        guide.showOnce("""
                CALL milepost.tracks.project('tracks', 'Fix', {entityRelationship: 'OF', timeProperty: 'time',
                  positionProperty: 'location', maxGap: $maxGap, onConflict: 'mean'}) YIELD details
                RETURN details.entityCount AS entities, details.fixCount AS fixes, details.gapCount AS gaps,
                       details.repeatedFixes AS repeated, details.conflicts AS conflicts, details.skippedFixes AS skipped""");
        guide.heading("Build the grouping");
        guide.showOnce("""
                CALL milepost.grouping.build('convoys', 'tracks', {distance: $distance}) YIELD details, buildMillis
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
}
