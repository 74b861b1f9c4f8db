package org.milepost.internal.plugin.projection.tracks;

import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.reading.TimeScale;

/** A grouping, and the state of the tracks that it is for. */
public record GroupingSnapshot(TracksSnapshot base, Grouping grouping, double distance) {
    public Entities entities() {
        return base.entities();
    }

    public TimeScale scale() {
        return base.scale();
    }
}
