package org.milepost.internal.geometry.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.milepost.MilepostException;
import org.milepost.internal.geometry.Predicates;
import org.milepost.internal.work.Work;

/**
 * A valid polygon, and the tests on it, which it counts. A wall runs from its corner to the next, with the floor on its
 * left. Where rings touch, each keeps its own corners and walls. An instance serves one thread.
 */
final class Floor {
    static final GeometryFactory SHAPES = new GeometryFactory();

    /** As a share of the largest coordinate: some hundreds of rounding errors. */
    private static final double RELATIVE_TOLERANCE = 1e-13;

    final Polygon polygon;
    final Coordinate[] corners;
    final int[] next;
    final int[] previous;
    final double tolerance;
    private final boolean[] reflex;
    private long tests;

    /** {@code describe} spells a point for an error. */
    Floor(List<List<Coordinate>> rings, Function<Coordinate, String> describe, Work work) {
        List<LinearRing> given = IntStream.range(0, rings.size())
                .mapToObj(ring -> close(rings.get(ring), ring))
                .toList();
        validate(given, describe, work);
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
    }

    private static Polygon polygon(List<LinearRing> rings) {
        return SHAPES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    private static LinearRing close(List<Coordinate> ring, int number) {
        for (Coordinate point : ring) {
            if (!point.isValid()) {
                throw new MilepostException("rings[" + number + "] has the point " + new Spot(point.x, point.y)
                        + ". Give finite coordinates.");
            }
        }
        CoordinateList closed = new CoordinateList(ring.toArray(Coordinate[]::new), false);
        closed.closeRing();
        if (closed.size() < 4) {
            throw new MilepostException("rings[" + number + "] has fewer than 3 different points. Give it more.");
        }
        return SHAPES.createLinearRing(closed.toCoordinateArray());
    }

    private static void validate(List<LinearRing> rings, Function<Coordinate, String> describe, Work work) {
        for (LinearRing ring : rings) {
            Coordinate contact = SelfContact.of(ring.getCoordinates(), work);
            if (contact != null) {
                throw new MilepostException("The walls of one ring cross or touch at " + describe.apply(contact)
                        + ". List its corners in order, and give a loop in it as a hole.");
            }
        }
        TopologyValidationError error = rings.size() == 1 ? null : new IsValidOp(polygon(rings)).getValidationError();
        if (error != null) {
            throw new MilepostException("The rings are no polygon: "
                    + error.getMessage().toLowerCase(Locale.ROOT) + " at " + describe.apply(error.getCoordinate())
                    + ". Give the outer boundary first, then holes inside it."
                    + " Rings may touch at single points, if that cuts no part off.");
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
        return turn(corners[wall], corners[next[wall]], point);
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
    private double height(Coordinate from, Coordinate to, Coordinate point) {
        return cross(from, to, from, point) / (Math.abs(to.x - from.x) + Math.abs(to.y - from.y));
    }

    /** The cross product of the ways from a to b and from c to d. */
    double cross(Coordinate a, Coordinate b, Coordinate c, Coordinate d) {
        tests++;
        return (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
    }

    /** Their dot product. */
    double dot(Coordinate a, Coordinate b, Coordinate c, Coordinate d) {
        tests++;
        return (b.x - a.x) * (d.x - c.x) + (b.y - a.y) * (d.y - c.y);
    }

    /** 1 left of a line, -1 right of it, and 0 exactly on it. */
    int turn(Coordinate from, Coordinate to, Coordinate point) {
        tests++;
        return Predicates.turn(from, to, point);
    }

    /** In the order of x and then y. */
    boolean isNotBefore(Coordinate point, Coordinate other) {
        tests++;
        return point.compareTo(other) >= 0;
    }

    /** A wall to measure against, which counts as a test. */
    LineSegment wall(int wall) {
        tests++;
        return new LineSegment(corners[wall], corners[next[wall]]);
    }

    long tests() {
        return tests;
    }
}
