package org.milepost.internal.geometry.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Random rooms to walk in. */
final class Rooms {
    static final double SLACK = 1e-6;

    private Rooms() {}

    /** Lattice cells and half cells, so that corners line up and sight lines graze them; or a jagged star with pillars. */
    static Polygon room(SplittableRandom random) {
        while (true) {
            Geometry shape = random.nextInt(3) == 0 ? star(random) : cells(random, 6, 5);
            if (shape.getGeometryN(0) instanceof Polygon room && room.getArea() > 8) {
                Polygon chosen = random.nextBoolean() ? room : Floor.SHAPES.createPolygon(room.getExteriorRing());
                if (chosen.isValid()) {
                    return chosen;
                }
            }
        }
    }

    /** A larger room of cells, with no holes. */
    static Polygon maze(SplittableRandom random, int width) {
        while (true) {
            if (cells(random, width, 3).getGeometryN(0) instanceof Polygon room && room.getArea() > width) {
                return Floor.SHAPES.createPolygon(room.getExteriorRing());
            }
        }
    }

    private static Geometry cells(SplittableRandom random, int width, int oneGapIn) {
        List<Geometry> cells = new ArrayList<>();
        for (int cell = 0; cell < width * width; cell++) {
            int x = cell % width;
            int y = cell / width;
            List<Coordinate> corners = new ArrayList<>(List.of(
                    new Coordinate(x, y),
                    new Coordinate(x + 1, y),
                    new Coordinate(x + 1, y + 1),
                    new Coordinate(x, y + 1)));
            if (random.nextInt(8) == 0) {
                corners.remove(random.nextInt(4));
            }
            corners.add(corners.get(0));
            if (random.nextInt(oneGapIn) > 0) {
                cells.add(Floor.SHAPES.createPolygon(corners.toArray(Coordinate[]::new)));
            }
        }
        return OverlayNGRobust.union(cells);
    }

    private static Geometry star(SplittableRandom random) {
        Coordinate[] ring = new Coordinate[21];
        Arrays.setAll(ring, i -> {
            double radius = random.nextDouble(0.8, 3);
            return i == 20
                    ? ring[0]
                    : new Coordinate(3 + radius * Math.cos(i * Math.PI / 10), 3 + radius * Math.sin(i * Math.PI / 10));
        });
        return Floor.SHAPES
                .createPolygon(ring)
                .difference(Floor.SHAPES.createPoint(new Coordinate(3, 3)).buffer(0.6, 1));
    }

    /** A hall with teeth on both sides, whose mouths line up. */
    static List<Spot> comb(int corners) {
        int teeth = corners / 8;
        List<Spot> ring = new ArrayList<>();
        for (int i = 0; i < teeth; i++) {
            ring.addAll(List.of(
                    new Spot(2 * i, 0), new Spot(2 * i, -50), new Spot(2 * i + 1, -50), new Spot(2 * i + 1, 0)));
        }
        for (int i = teeth - 1; i >= 0; i--) {
            ring.addAll(
                    List.of(new Spot(2 * i + 1, 1), new Spot(2 * i + 1, 50), new Spot(2 * i, 50), new Spot(2 * i, 1)));
        }
        return ring;
    }

    /** A passage that winds outwards, with more turns and more corners a turn as it grows. */
    static List<Spot> spiral(int corners) {
        double perTurn = 2 * Math.sqrt(corners);
        List<Spot> ring = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            boolean outer = i < corners / 2;
            double turns = (outer ? i : corners - 1 - i) / perTurn;
            double radius = turns + (outer ? 1.5 : 1);
            ring.add(new Spot(radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns)));
        }
        return ring;
    }

    static Spot turned(Spot spot, double angle) {
        return new Spot(
                spot.x() * Math.cos(angle) - spot.y() * Math.sin(angle),
                spot.x() * Math.sin(angle) + spot.y() * Math.cos(angle));
    }

    static Spot spot(Coordinate point) {
        return new Spot(point.x, point.y);
    }
}
