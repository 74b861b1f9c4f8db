package org.milepost.internal.geometry.walls;

import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.geom.Coordinate;

/** A directed line across a floor, given by two different points. */
record Ray(Floor floor, Coordinate eye, Coordinate through) {
    /** 1 left of the line, -1 right of it, and 0 within the tolerance. */
    int side(Coordinate point) {
        return floor.side(eye, through, point);
    }

    int side(int corner) {
        return side(floor.corners[corner]);
    }

    /** Positive if the way from a to b leads to the left, and negative if to the right. */
    double drift(Coordinate a, Coordinate b) {
        return floor.cross(eye, through, a, b);
    }

    /** How far along the line b lies beyond a. */
    double advance(Coordinate a, Coordinate b) {
        return floor.dot(eye, through, a, b) / eye.distance(through);
    }

    /** Whether the line, which meets the corner, is on the floor's side of its two walls just after it. */
    boolean continuesPast(int corner) {
        boolean clearsWallBefore = side(floor.previous[corner]) >= 0;
        boolean clearsWallAfter = side(floor.next[corner]) <= 0;
        return floor.isReflex(corner) ? clearsWallBefore || clearsWallAfter : clearsWallBefore && clearsWallAfter;
    }

    /** Where the line meets a wall that has an end on each side of it. */
    Coordinate crossing(int wall) {
        Coordinate crossing =
                CGAlgorithmsDD.intersection(eye, through, floor.corners[wall], floor.corners[floor.next[wall]]);
        return crossing == null ? floor.corners[wall] : crossing;
    }
}
