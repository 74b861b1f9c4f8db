package org.milepost.internal.geometry.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.milepost.MilepostException;
import org.milepost.internal.geometry.Predicates;

/** A valid polygon. A wall runs from its corner to the next, with the floor on its left. Immutable. */
final class Floor {
    static final GeometryFactory SHAPES = new GeometryFactory();

    /** As a share of the largest coordinate: some hundreds of rounding errors. */
    private static final double RELATIVE_TOLERANCE = 1e-13;

    /** A point is moved inside by much less than the tolerance, so that it still lines up with corners. */
    private static final int NUDGE_DIVISOR = 200;

    final Polygon polygon;
    final Coordinate[] corners;
    final int[] next;
    final int[] previous;
    final double tolerance;
    private final boolean[] reflex;
    private final IndexedPointInAreaLocator locator;

    /** {@code describe} spells a point for an error. */
    Floor(List<List<Coordinate>> rings, Function<Coordinate, String> describe) {
        List<LinearRing> given = IntStream.range(0, rings.size())
                .mapToObj(ring -> close(rings.get(ring), ring))
                .toList();
        validate(polygon(given), given, describe);
        List<LinearRing> cleaned = IntStream.range(0, rings.size())
                .mapToObj(ring -> clean(given.get(ring), ring == 0))
                .toList();
        polygon = polygon(cleaned);
        corners = cleaned.stream()
                .flatMap(ring -> Arrays.stream(ring.getCoordinates()).skip(1))
                .toArray(Coordinate[]::new);
        next = new int[corners.length];
        previous = new int[corners.length];
        int first = 0;
        for (LinearRing ring : cleaned) {
            int size = ring.getNumPoints() - 1;
            for (int i = 0; i < size; i++) {
                next[first + i] = first + (i + 1) % size;
                previous[next[first + i]] = first + i;
            }
            first += size;
        }
        reflex = new boolean[corners.length];
        IntStream.range(0, corners.length)
                .forEach(corner -> reflex[corner] = side(previous[corner], corners[next[corner]]) < 0);
        tolerance = RELATIVE_TOLERANCE
                * Arrays.stream(corners)
                        .mapToDouble(corner -> Math.max(Math.abs(corner.x), Math.abs(corner.y)))
                        .max()
                        .orElseThrow();
        locator = new IndexedPointInAreaLocator(polygon);
    }

    private static Polygon polygon(List<LinearRing> rings) {
        return SHAPES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    private static LinearRing close(List<Coordinate> ring, int number) {
        CoordinateList closed = new CoordinateList(ring.toArray(Coordinate[]::new), false);
        closed.closeRing();
        if (closed.size() < 4) {
            throw new MilepostException("rings[" + number + "] has fewer than 3 different points. Give it more.");
        }
        return SHAPES.createLinearRing(closed.toCoordinateArray());
    }

    private static void validate(Polygon polygon, List<LinearRing> rings, Function<Coordinate, String> describe) {
        IsSimpleOp simple = new IsSimpleOp(SHAPES.createMultiLineString(rings.toArray(LinearRing[]::new)));
        if (!simple.isSimple()) {
            throw new MilepostException("The rings cross or touch themselves or each other at "
                    + describe.apply(simple.getNonSimpleLocation())
                    + ". List each ring's corners in order, and merge rings that meet.");
        }
        TopologyValidationError error = new IsValidOp(polygon).getValidationError();
        if (error != null) {
            throw new MilepostException("The rings are no polygon: "
                    + error.getMessage().toLowerCase(Locale.ROOT) + " at " + describe.apply(error.getCoordinate())
                    + ". Give the outer boundary first, then separate holes inside it.");
        }
    }

    /** Without the corners that are none, and wound so that the floor is on the left. */
    private static LinearRing clean(LinearRing ring, boolean outer) {
        Coordinate[] closed = ring.getCoordinates();
        int size = closed.length - 1;
        List<Coordinate> kept = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (Predicates.turn(closed[(i + size - 1) % size], closed[i], closed[i + 1]) != 0) {
                kept.add(closed[i]);
            }
        }
        kept.add(kept.get(0));
        LinearRing cleaned = SHAPES.createLinearRing(kept.toArray(Coordinate[]::new));
        return Orientation.isCCW(cleaned.getCoordinates()) == outer ? cleaned : cleaned.reverse();
    }

    /** Whether the floor takes more than half a turn at the corner. Only such corners bend a walk or cast a shadow. */
    boolean isReflex(int corner) {
        return reflex[corner];
    }

    /** Positive on the floor's side of the wall's line. */
    int side(int wall, Coordinate point) {
        return Predicates.turn(corners[wall], corners[next[wall]], point);
    }

    /** As {@link #side(int, Coordinate)}, but zero within the tolerance. */
    int clearSide(int wall, Coordinate point) {
        return side(corners[wall], corners[next[wall]], point);
    }

    /** 1 left of a line and -1 right of it, but 0 within the tolerance, or a line along a wall could slip behind it. */
    int side(Coordinate from, Coordinate to, Coordinate point) {
        double height = height(from, to, point);
        return Math.abs(height) > tolerance ? (int) Math.signum(height) : 0;
    }

    /** From 0.7 to 1 times the point's distance from the line, and negative to the right of it. */
    private static double height(Coordinate from, Coordinate to, Coordinate point) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        return (dx * (point.y - from.y) - dy * (point.x - from.x)) / (Math.abs(dx) + Math.abs(dy));
    }

    /** The point, moved onto the floor if it misses a wall only by rounding; null if it is outside. */
    @Nullable
    Coordinate onFloor(Coordinate point) {
        if (locator.locate(point) != Location.EXTERIOR) {
            return point;
        }
        for (int wall = 0; wall < corners.length; wall++) {
            LineSegment line = new LineSegment(corners[wall], corners[next[wall]]);
            if (line.distance(point) <= tolerance) {
                Coordinate inside = line.pointAlongOffset(line.segmentFraction(point), tolerance / NUDGE_DIVISOR);
                Coordinate corner = line.p0.distance(point) < line.p1.distance(point) ? line.p0 : line.p1;
                if (locator.locate(inside) != Location.EXTERIOR) {
                    return inside;
                }
                if (corner.distance(point) <= 2 * tolerance) {
                    return corner;
                }
            }
        }
        return null;
    }

    /** The parts of a segment that are on the floor. JTS's overlay would drop those that miss a wall by rounding. */
    List<LineSegment> clip(Coordinate a, Coordinate b) {
        LineSegment segment = new LineSegment(a, b);
        List<Coordinate> cuts = new ArrayList<>(List.of(a, b));
        for (int wall = 0; wall < corners.length; wall++) {
            Coordinate cut = segment.distance(corners[wall]) <= tolerance
                    ? corners[wall]
                    : segment.intersection(new LineSegment(corners[wall], corners[next[wall]]));
            if (cut != null) {
                cuts.add(cut);
            }
        }
        cuts.sort(Comparator.comparingDouble(a::distance));
        List<LineSegment> parts = new ArrayList<>();
        for (int i = 0; i < cuts.size(); i++) {
            LineSegment part = new LineSegment(cuts.get(i), cuts.get(Math.min(i + 1, cuts.size() - 1)));
            parts.add(onFloor(part.midPoint()) != null ? part : new LineSegment(part.p0, part.p0));
        }
        return parts;
    }
}
