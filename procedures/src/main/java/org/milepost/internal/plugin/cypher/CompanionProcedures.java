package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.plugin.projection.tracks.GroupingSnapshot;
import org.milepost.internal.plugin.projection.tracks.TracksSnapshot;
import org.milepost.internal.trajectory.companions.Companions;
import org.milepost.internal.trajectory.companions.Suggestion;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.reading.ResultRules;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Who travels together, and the settings to find them with. */
public final class CompanionProcedures extends CypherSurface {
    private static final List<String> KEYS = List.of(ResultRules.MIN_SHARE, "minSize", "member", "from", "to");

    /** Entities that travel together. */
    public record PartyRow(List<Object> members, long size, Object startTime, Object endTime, double share) {}

    /** Settings for some tracks. A null is no limit. */
    public record SuggestionRow(
            double distance,
            Object tolerance,
            Object minDuration,
            @Nullable Object maxGap,
            @Nullable Double maxSpeed,
            String reason) {}

    @Procedure(name = "milepost.companions", mode = Mode.READ)
    @Description(
            "Yields who travels together, each entity in at most one row. Keys: minShare, minSize, member, from, to.")
    public Stream<PartyRow> companions(
            @Name("name") String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, KEYS);
        double minShare = ResultRules.minShare(keys);
        GroupingSnapshot entry = grouping(name);
        GroupFilter filter = GroupProcedures.filter(keys, 2, entry, name);
        int entityCount = entry.entities().count();
        return stream(1, work -> Companions.find(entry.grouping(), entityCount, minShare, filter, work))
                .map(party -> new PartyRow(
                        entry.entities().values(party.members(), caller.transaction()),
                        party.members().length,
                        entry.scale().time(party.start()),
                        entry.scale().time(party.end()),
                        party.share()));
    }

    @Procedure(name = "milepost.grouping.suggest", mode = Mode.READ)
    @Description("Returns settings that suit a set of tracks, and the reason for them.")
    public Stream<SuggestionRow> suggest(@Name("tracksName") String tracksName) {
        TracksSnapshot entry = tracks(tracksName);
        TimeScale scale = entry.scale();
        Suggestion suggestion = compute(1, work -> Suggestion.of(entry.tracks(), work));
        return Stream.of(new SuggestionRow(
                suggestion.distance(),
                scale.length(0, suggestion.tolerance()),
                scale.length(0, suggestion.minDuration()),
                Double.isFinite(suggestion.maxGap()) ? scale.length(0, suggestion.maxGap()) : null,
                Double.isFinite(suggestion.maxSpeed()) ? suggestion.maxSpeed() * scale.ticksPerUnit() : null,
                suggestion.reason()));
    }
}
