package org.milepost.internal.geometry.walls;

import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.geometry.Predicates;

/** A segment with its ends in the order of x and then y, as if the plane were sheared so that nothing is vertical. */
record Edge(Coordinate left, Coordinate right) {
    static Edge between(Coordinate a, Coordinate b) {
        return a.compareTo(b) < 0 ? new Edge(a, b) : new Edge(b, a);
    }

    /** 1 above the edge's line, -1 below it, and 0 on it. */
    int side(Coordinate point) {
        return Predicates.turn(left, right, point);
    }

    /** 1 if this edge is above the other and -1 if below, where both begin to cover the same x. */
    int order(Edge other) {
        if (left.compareTo(other.left) < 0) {
            return -other.order(this);
        }
        int side = other.side(left);
        return side != 0 ? side : other.side(right);
    }

    boolean meets(Edge other) {
        return left.compareTo(other.right) <= 0
                && other.left.compareTo(right) <= 0
                && side(other.left) * side(other.right) <= 0
                && other.side(left) * other.side(right) <= 0;
    }
}
