package org.milepost.internal.plugin.projection.tracks;

import java.util.Map;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.trajectory.groups.Grouping;

/** A grouping, and the state of the tracks that it was built on. Each contact counts as a relationship. */
public record GroupingSnapshot(TracksSnapshot base, Grouping grouping, double distance) implements Content {
    public Entities entities() {
        return base.entities();
    }

    public TimeScale scale() {
        return base.scale();
    }

    @Override
    public long nodeCount() {
        return base.nodeCount();
    }

    @Override
    public long relationshipCount() {
        return grouping.contactCount();
    }

    @Override
    public long sizeInBytes() {
        return grouping.sizeInBytes();
    }

    @Override
    public Map<String, Object> details() {
        return Map.of(
                "guarantee", "exact",
                "entityCount", base.tracks().entityCount(),
                "fixCount", base.tracks().fixCount(),
                "contactCount", grouping.contactCount(),
                "groupCount", grouping.groupCount(),
                "eventCount", grouping.eventCount());
    }
}
