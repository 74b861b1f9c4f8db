package org.milepost.internal.geometry.walls;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.milepost.internal.work.Work;

/** Straight lines across a floor, tested against every wall. An instance serves one thread. */
final class Sight {
    private final Floor floor;
    private final Coordinate[] corners;
    private final Work work;

    /** Each wall's least and greatest x, then y. Nearly all of a query's time goes into ruling walls out by these. */
    private final double[] boxes;

    /** The wall that stopped the last line often stops the next. */
    private int lastBlocker;

    Sight(Floor floor, Work work) {
        this.floor = floor;
        this.work = work;
        corners = floor.corners;
        boxes = new double[4 * corners.length];
        for (int wall = 0; wall < corners.length; wall++) {
            Envelope box = new Envelope(corners[wall], corners[floor.next[wall]]);
            boxes[4 * wall] = box.getMinX();
            boxes[4 * wall + 1] = box.getMaxX();
            boxes[4 * wall + 2] = box.getMinY();
            boxes[4 * wall + 3] = box.getMaxY();
        }
    }

    /**
     * Whether the line from a given point to a perhaps computed one stays on the floor. It may say no where the line grazes
     * a corner, which loses nothing: a walk then goes by way of that corner, and a sight line has its window there.
     */
    boolean isClear(Coordinate from, Coordinate to) {
        work.checkpoint();
        Envelope line = new Envelope(from, to);
        if (isNear(lastBlocker, line) && blocks(lastBlocker, from, to)) {
            return false;
        }
        for (int wall = 0; wall < corners.length; wall++) {
            if (isNear(wall, line) && blocks(wall, from, to)) {
                lastBlocker = wall;
                return false;
            }
        }
        return true;
    }

    private boolean blocks(int wall, Coordinate from, Coordinate to) {
        Coordinate a = corners[wall];
        Coordinate b = corners[floor.next[wall]];
        if (!isBehind(wall, to) || floor.side(wall, from) < 0) {
            return false;
        }
        if (from.equals2D(a)) {
            return !floor.isReflex(wall) || isBehind(floor.previous[wall], to);
        }
        if (from.equals2D(b)) {
            return !floor.isReflex(floor.next[wall]) || isBehind(floor.next[wall], to);
        }
        return floor.side(from, to, a) <= 0 && floor.side(from, to, b) >= 0;
    }

    /** Without the tolerance, a line along an axis could slip past a wall's end and into a corner. */
    private boolean isNear(int wall, Envelope line) {
        double gap = floor.tolerance;
        return boxes[4 * wall] - line.getMaxX() <= gap
                && line.getMinX() - boxes[4 * wall + 1] <= gap
                && boxes[4 * wall + 2] - line.getMaxY() <= gap
                && line.getMinY() - boxes[4 * wall + 3] <= gap;
    }

    private boolean isBehind(int wall, Coordinate point) {
        return floor.clearSide(wall, point) < 0;
    }

    /** The sight lines from a point, each from the corner that it grazes to the wall that ends it. */
    List<LineSegment> windows(Coordinate eye) {
        List<LineSegment> windows = new ArrayList<>();
        for (int corner = 0; corner < corners.length; corner++) {
            if (floor.isReflex(corner)
                    && !corners[corner].equals2D(eye)
                    && new Ray(floor, eye, corners[corner]).continuesPast(corner)
                    && isClear(eye, corners[corner])) {
                windows.add(new LineSegment(corners[corner], endOfRay(eye, corners[corner])));
            }
        }
        return windows;
    }

    private Coordinate endOfRay(Coordinate eye, Coordinate through) {
        Ray ray = new Ray(floor, eye, through);
        Coordinate end = through;
        double nearest = Double.POSITIVE_INFINITY;
        for (int wall = 0; wall < corners.length; wall++) {
            Coordinate a = corners[wall];
            int sideOfA = ray.side(a);
            Coordinate hit = null;
            // Another ring that touches the grazed corner may end the ray right there.
            if (sideOfA == 0 && ray.advance(through, a) >= -floor.tolerance && !ray.continuesPast(wall)) {
                hit = a;
            } else if (sideOfA < 0 && ray.side(floor.next[wall]) > 0 && !isBehind(wall, through)) {
                hit = ray.crossing(wall);
            }
            if (hit != null && hit.distance(through) < nearest) {
                nearest = hit.distance(through);
                end = hit;
            }
        }
        return end;
    }
}
