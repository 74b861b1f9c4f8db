package org.milepost.internal.plugin.projection.tracks;

import java.util.LinkedHashMap;
import java.util.Map;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** One state of projected tracks, with the way back to real entities and times. */
public record TracksSnapshot(LiveTracks live, Entities entities, TimeScale scale, MemoryBudget budget) {
    /** For the calls that need positions. The first after a commit copies them. */
    public Tracks tracks() {
        try (Work work = new Work(budget, 1, () -> {})) {
            return live.flatten(work);
        }
    }

    /** What the tracks and the groupings on them both report. */
    Map<String, Object> details() {
        LiveTracks.Totals totals = live.totals();
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("entityCount", totals.entityCount());
        details.put("fixCount", totals.fixCount());
        if (totals.fixCount() > 0) {
            details.put("lastTime", scale.time(totals.lastTime()));
        }
        return details;
    }

    long sizeInBytes() {
        return live.sizeInBytes() + entities.sizeInBytes();
    }
}
