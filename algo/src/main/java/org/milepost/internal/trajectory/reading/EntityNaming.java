package org.milepost.internal.trajectory.reading;

import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.milepost.internal.config.Text;
import org.milepost.internal.trajectory.tracks.TrackCleaner;

/** Names entities by the values that stand for them, and times as they were given. */
public record EntityNaming(IntFunction<Object> entities, TimeScale scale, LongFunction<String> fixes)
        implements TrackCleaner.Naming {
    /** For fixes that are numbered rows. */
    public EntityNaming(IntFunction<Object> entities, TimeScale scale) {
        this(entities, scale, id -> "row " + id);
    }

    @Override
    public String describe(int entity, double time) {
        return "the entity " + Text.quote(entities.apply(entity)) + " at " + scale.time(time);
    }

    @Override
    public String fix(long id) {
        return fixes.apply(id);
    }
}
