package org.milepost.internal.plugin.projection.graph;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Position;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.route.Roads;
import org.milepost.internal.route.snap.Placement;
import org.milepost.internal.route.snap.Snap;
import org.milepost.internal.route.snap.Snapper;
import org.milepost.internal.work.Work;

/** The positions of one state of a graph: from points to places on its roads, and back. */
public final class RoadMap {
    private final Roads roads;
    private final Reading reading;
    private final NodeRule rule;

    /** Null for a private state, which no index covers. */
    private final @Nullable LiveGraph live;

    RoadMap(Roads roads, Reading reading, @Nullable LiveGraph live) {
        this.roads = roads;
        this.reading = reading;
        this.live = live;
        rule = reading.projection().nodeRule;
    }

    void requirePositions() {
        if (rule.positionKeys() == null) {
            throw new MilepostException(
                    "This call needs positions. Project the graph with positionProperty, or with two coordinate properties.");
        }
    }

    public boolean isGeographic() {
        Position some = reading.omissions().somePosition;
        return some != null && some.geographic();
    }

    /** Null if no usable road is that near. Heights are ignored. */
    public @Nullable Snap snap(Object point, String argument, double maxDistance, IntPredicate usable, Work work) {
        requirePositions();
        Position at = PositionKeys.ofPoint(point, () -> "the " + argument);
        Position some = reading.omissions().somePosition;
        if (some == null) {
            return null;
        }
        if (at.geographic() != some.geographic()) {
            throw new MilepostException("The " + argument + " is " + at + ", but the graph's positions are like " + some
                    + ". Give a point in that coordinate system.");
        }
        Placement placement = new Placement(rule.firstCoordinate(), some.geographic());
        return live == null
                ? Snapper.scan(roads, placement, at.x(), at.y(), maxDistance, usable, work)
                : Snapper.of(live, placement, roads.hasTurns()).snap(roads, at.x(), at.y(), maxDistance, usable, work);
    }

    /** NaN if the node has no position. */
    public double coordinate(int node, int axis) {
        return rule.positionKeys() == null
                ? Double.NaN
                : rule.coordinate(roads.graph().nodes(), node, axis);
    }
}
