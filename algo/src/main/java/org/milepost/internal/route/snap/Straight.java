package org.milepost.internal.route.snap;

import org.milepost.internal.route.Roads;

/** A segment in the plane. */
final class Straight extends Segment {
    Straight(Roads roads, Placement placement, int from, int to) {
        super(roads, placement, from, to);
    }

    @Override
    double gapTo(Point3 point) {
        double atEnds = Math.min(gap(point, fromX, fromY), gap(point, toX, toY));
        double share = shareAt(point);
        return share > 0 && share < 1
                ? Math.min(atEnds, gap(point, along(fromX, toX, share), along(fromY, toY, share)))
                : atEnds;
    }

    @Override
    Snap snap(Point3 point, int from, int to, double distance) {
        double gap = gapTo(point);
        boolean first = gap == gap(point, fromX, fromY);
        if (first || gap == gap(point, toX, toY)) {
            return atEnd(first, from, to, distance);
        }
        double share = shareAt(point);
        return new Snap(from, to, share, along(fromX, toX, share), along(fromY, toY, share), distance);
    }

    /** Of the foot of the perpendicular; NaN if the segment is a point. */
    private double shareAt(Point3 point) {
        double dx = toX - fromX;
        double dy = toY - fromY;
        return ((point.x() - fromX) * dx + (point.y() - fromY) * dy) / (dx * dx + dy * dy);
    }

    /** Rounding must not take it out of the segment's box, by which searches prune. */
    private static double along(double start, double end, double share) {
        double value = start + share * (end - start);
        return start < end ? Math.min(value, end) : Math.max(value, end);
    }

    private static double gap(Point3 point, double x, double y) {
        return (point.x() - x) * (point.x() - x) + (point.y() - y) * (point.y() - y);
    }
}
