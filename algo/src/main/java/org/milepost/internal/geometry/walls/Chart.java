package org.milepost.internal.geometry.walls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.MilepostException;
import org.milepost.internal.geometry.Earth;

/** The plane that walks are found in. For geographic spots it only scales the longitude, so straight walls stay straight. */
final class Chart {
    /** East-west distances may be this much out of scale, which bounds how much longer than the best a walk can be. */
    private static final double MAX_DISTORTION = 0.01;

    private static final double MAX_DEGREES = 1;

    private final boolean geographic;
    private final double originX;
    private final double scaleX;

    /** Scaling there and back would change the last digits of the given spots. */
    private final Map<Coordinate, Spot> given = new HashMap<>();

    Chart(List<List<Spot>> rings, Spot start, boolean geographic) {
        this.geographic = geographic;
        Spot origin = rings.stream().flatMap(List::stream).findFirst().orElse(start);
        originX = origin.x();
        scaleX = geographic ? Math.cos(Math.toRadians(origin.y())) : 1;
        rings.stream().flatMap(List::stream).forEach(corner -> {
            Coordinate point = toPlane(corner);
            if (geographic
                    && (Math.abs(Math.cos(Math.toRadians(corner.y())) / scaleX - 1) > MAX_DISTORTION
                            || point.distance(toPlane(origin)) > MAX_DEGREES)) {
                throw new MilepostException(
                        "The corner " + corner + " is too far from " + origin
                                + ", or too near a pole, to treat the ground as flat. Project the points to Cartesian coordinates.");
            }
            given.put(point, corner);
        });
        given.put(toPlane(start), start);
    }

    Coordinate toPlane(Spot spot) {
        double turns = geographic ? Math.rint((spot.x() - originX) / 360) : 0;
        // Adding zero turns -0.0, which would hash apart, into 0.0.
        return new Coordinate((spot.x() - 360 * turns) * scaleX + 0.0, spot.y() + 0.0);
    }

    Spot toSpot(Coordinate point) {
        return given.getOrDefault(
                point, new Spot(geographic ? Math.IEEEremainder(point.x / scaleX, 360) : point.x, point.y));
    }

    double distance(Spot a, Spot b) {
        if (!geographic) {
            return Math.hypot(a.x() - b.x(), a.y() - b.y());
        }
        double[] from = Earth.toSpace(a.x(), a.y(), 0);
        double[] to = Earth.toSpace(b.x(), b.y(), 0);
        return Earth.arc(Earth.norm(from[0] - to[0], from[1] - to[1], from[2] - to[2]));
    }
}
