package org.milepost.internal.route.snap;

import org.milepost.internal.route.Roads;

/** The shorter arc of a great circle. Between opposite points there is no such arc, and only the ends count. */
final class GreatArc extends Segment {
    /** Ends within about a metre of being opposite. */
    private static final double OPPOSITE_GAP = 1e-14;

    /** A point this near the circle's axis is equally far from all of it, and rounding would choose the place. */
    private static final double AXIS_GAP = 1e-20;

    final Point3 start;
    final Point3 end;

    GreatArc(Roads roads, Placement placement, int from, int to) {
        super(roads, placement, from, to);
        start = Point3.onSphere(fromX, fromY);
        end = Point3.onSphere(toX, toY);
    }

    /** How far the arc strays from its chord. This form keeps its precision for short arcs. */
    double sagitta() {
        return start.gapTo(end) / 4 / (1 + start.plus(1, end).length() / 2);
    }

    @Override
    double gapTo(Point3 point) {
        double atEnds = Math.min(point.gapTo(start), point.gapTo(end));
        Point3 heading = heading(start, end);
        double ahead = point.plus(-1, start).dot(heading);
        if (ahead <= 0
                || point.plus(-1, end).dot(heading(end, start)) <= 0
                || start.plus(1, end).squaredLength() < OPPOSITE_GAP) {
            return atEnds;
        }
        Point3 inPlane = start.times(point.dot(start)).plus(ahead / heading.squaredLength(), heading);
        return inPlane.squaredLength() >= AXIS_GAP ? Math.min(atEnds, point.gapTo(inPlane.unit())) : atEnds;
    }

    /** The tangent at one end towards the other. Its length is the sine of the arc. */
    private static Point3 heading(Point3 here, Point3 there) {
        return there.plus(-1, here).plus(here.gapTo(there) / 2, here);
    }

    @Override
    Snap snap(Point3 point, int from, int to, double distance) {
        double gap = gapTo(point);
        boolean first = gap == point.gapTo(start);
        if (first || gap == point.gapTo(end)) {
            return atEnd(first, from, to, distance);
        }
        Point3 heading = heading(start, end);
        Point3 forwards = heading.unit();
        double cosine = point.dot(start);
        double sine = point.plus(-1, start).dot(forwards);
        double share = Math.atan2(sine, cosine) / Math.atan2(heading.length(), start.dot(end));
        if (share <= 0 || share >= 1) {
            return atEnd(share <= 0, from, to, distance);
        }
        Point3 place = start.times(cosine).plus(sine, forwards);
        double longitude = Math.toDegrees(Math.atan2(place.y(), place.x()));
        double latitude =
                Math.toDegrees(Math.atan2(place.z(), Math.sqrt(place.x() * place.x() + place.y() * place.y())));
        boolean countsTo360 = Math.max(fromX, toX) > 180;
        return new Snap(
                from, to, share, countsTo360 && longitude < 0 ? longitude + 360 : longitude, latitude, distance);
    }
}
