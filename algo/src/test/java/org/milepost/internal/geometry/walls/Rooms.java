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
            Geometry shape = random.nextInt(3) == 0 ? star(random) : cells(random);
            if (shape.getGeometryN(0) instanceof Polygon room && room.getArea() > 8) {
                Polygon chosen = random.nextBoolean() ? room : Floor.SHAPES.createPolygon(room.getExteriorRing());
                if (chosen.isValid() && chosen.getBoundary().isSimple()) {
                    return chosen;
                }
            }
        }
    }

    private static Geometry cells(SplittableRandom random) {
        List<Geometry> cells = new ArrayList<>();
        for (int cell = 0; cell < 36; cell++) {
            int x = cell % 6;
            int y = cell / 6;
            List<Coordinate> corners = new ArrayList<>(List.of(
                    new Coordinate(x, y),
                    new Coordinate(x + 1, y),
                    new Coordinate(x + 1, y + 1),
                    new Coordinate(x, y + 1)));
            if (random.nextInt(8) == 0) {
                corners.remove(random.nextInt(4));
            }
            corners.add(corners.get(0));
            if (random.nextInt(5) > 0) {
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

    static Spot spot(Coordinate point) {
        return new Spot(point.x, point.y);
    }
}
