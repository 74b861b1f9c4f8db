package org.milepost.internal.route.snap;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Three perpendicular unit axes. Boxes are taken along the first two, which is an orthogonal projection: it never
 * lengthens a distance, so the distance to a box is a lower bound wherever on the sphere its contents lie.
 */
record Frame(Point3 across, Point3 along, Point3 up) {
    private static final Frame STANDARD = new Frame(new Point3(1, 0, 0), new Point3(0, 1, 0), new Point3(0, 0, 1));

    /** Tangent to the sphere at the centre of the arcs, where the bounds are tightest. */
    static Frame around(List<Segment> segments) {
        Point3 sum = new Point3(0, 0, 0);
        for (Segment segment : segments) {
            if (segment instanceof GreatArc arc) {
                sum = sum.plus(1, arc.start).plus(1, arc.end);
            }
        }
        Point3 east = STANDARD.up.cross(sum);
        if (east.length() < 1e-6) {
            // The data is planar, or its centre is on the Earth's axis.
            return STANDARD;
        }
        return new Frame(east.unit(), sum.unit().cross(east.unit()), sum.unit());
    }

    Envelope box(Segment segment) {
        if (!(segment instanceof GreatArc arc)) {
            return new Envelope(segment.fromX, segment.toX, segment.fromY, segment.toY);
        }
        Envelope box =
                new Envelope(across.dot(arc.start), across.dot(arc.end), along.dot(arc.start), along.dot(arc.end));
        box.expandBy(arc.sagitta());
        return box;
    }

    /** No point of the segment is lower along the third axis. */
    double floor(Segment segment) {
        return segment instanceof GreatArc arc ? Math.min(up.dot(arc.start), up.dot(arc.end)) - arc.sagitta() : 0;
    }
}
