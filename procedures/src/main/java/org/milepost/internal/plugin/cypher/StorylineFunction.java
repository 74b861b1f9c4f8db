package org.milepost.internal.plugin.cypher;

import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.plugin.projection.tracks.GroupingSnapshot;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.trajectory.storyline.Axis;
import org.milepost.internal.trajectory.storyline.Storyline;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** A grouping as a picture that needs neither Browser nor APOC. */
public final class StorylineFunction extends CypherSurface {
    @UserFunction("milepost.timeline.svg")
    @Description("Returns the merges and splits along a time axis, as SVG text. Filters as for milepost.timeline.")
    public @Nullable String svg(
            @Name("name") @Nullable String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        if (name == null) {
            return null;
        }
        Config keys = Config.of(
                config,
                GroupProcedures.EVENT_FILTERS,
                List.of(GroupProcedures.LIMIT, GroupProcedures.CAPTION_PROPERTY));
        long limit = keys.whole(GroupProcedures.LIMIT, 1, Timeline.DEFAULT_LIMIT);
        GroupingSnapshot entry = grouping(name);
        GroupFilter filter = GroupProcedures.filter(keys, 1, entry, name);
        Captions captions =
                new Captions(entry.entities(), keys.text(GroupProcedures.CAPTION_PROPERTY), caller.transaction());
        TimeScale scale = entry.scale();
        Axis axis = scale.time(0) instanceof Temporal origin
                ? Axis.temporal(origin, scale.ticksPerUnit())
                : Axis.numeric(scale.origin());
        return compute(1, work -> Storyline.svg(entry.grouping(), filter, limit, captions::of, axis, work));
    }
}
