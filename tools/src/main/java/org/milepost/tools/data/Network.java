package org.milepost.tools.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.types.Point;

/** A directed road network in memory. */
public record Network(List<Junction> junctions, List<Road> roads) {
    /** The ids of a network are all {@code Long} or all {@code String}. */
    public record Junction(
            Object id, @Nullable String name, @Nullable Point location) {}

    /** One direction of a road, between two indexes into the junctions. */
    public record Road(
            int source, int target, double length, @Nullable String name) {}
}
