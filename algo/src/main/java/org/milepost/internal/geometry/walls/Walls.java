package org.milepost.internal.geometry.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.milepost.internal.work.Work;

/** Places points and segments on a floor. Subclasses say which walls need a look. */
abstract sealed class Walls permits ListedWalls, IndexedWalls {
    /** A point is moved inside by much less than the tolerance, so that it still lines up with corners. */
    private static final int NUDGE_DIVISOR = 200;

    final Floor floor;
    final Work work;

    Walls(Floor floor, Work work) {
        this.floor = floor;
        this.work = work;
    }

    /** Whether the point is inside or on a wall, exactly. */
    abstract boolean covers(Coordinate point);

    /** For a point that is not inside, some walls, with one that is within the tolerance if any is. */
    abstract int[] near(Coordinate point);

    /** At least the walls that come within the tolerance of the segment. */
    abstract int[] along(Coordinate a, Coordinate b);

    /** The point, moved onto the floor if it misses a wall only by rounding; null if it is outside. */
    @Nullable
    final Coordinate onFloor(Coordinate point) {
        if (covers(point)) {
            return point;
        }
        for (int wall : near(point)) {
            LineSegment line = floor.wall(wall);
            if (line.distance(point) <= floor.tolerance) {
                Coordinate inside = line.pointAlongOffset(line.segmentFraction(point), floor.tolerance / NUDGE_DIVISOR);
                Coordinate corner = line.p0.distance(point) < line.p1.distance(point) ? line.p0 : line.p1;
                if (covers(inside)) {
                    return inside;
                }
                if (corner.distance(point) <= 2 * floor.tolerance) {
                    return corner;
                }
            }
        }
        return null;
    }

    /** The parts of a segment that are on the floor. JTS's overlay would drop those that miss a wall by rounding. */
    final List<LineSegment> clip(Coordinate a, Coordinate b) {
        LineSegment segment = new LineSegment(a, b);
        List<Coordinate> cuts = new ArrayList<>(List.of(a, b));
        for (int wall : along(a, b)) {
            Coordinate cut = segment.distance(floor.corners[wall]) <= floor.tolerance
                    ? floor.corners[wall]
                    : segment.intersection(floor.wall(wall));
            if (cut != null) {
                cuts.add(cut);
            }
        }
        cuts.sort(Comparator.comparingDouble(a::distance));
        List<LineSegment> parts = new ArrayList<>();
        for (int i = 0; i < cuts.size(); i++) {
            work.tick(i);
            LineSegment part = new LineSegment(cuts.get(i), cuts.get(Math.min(i + 1, cuts.size() - 1)));
            parts.add(onFloor(part.midPoint()) != null ? part : new LineSegment(part.p0, part.p0));
        }
        return parts;
    }
}
