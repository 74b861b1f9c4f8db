package org.milepost.internal.geometry.delaunay;

import java.util.Locale;
import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;

/**
 * The stereographic projection of geographic places. It keeps circles, and with them the Delaunay triangles of the
 * sphere.
 */
final class Stereographic {
    private Stereographic() {}

    /** Centred on the places' mean direction. Refuses places that are not in the hemisphere around it. */
    static Places project(Places places, Work work) {
        double[] mean = IntStream.range(0, Places.AXES)
                .mapToDouble(axis -> IntStream.range(0, places.count())
                        .peek(work::tick)
                        .mapToDouble(place -> places.coordinate(place, axis))
                        .sum())
                .toArray();
        double longitude = Math.atan2(mean[1], mean[0]);
        double latitude = Math.atan2(mean[2], Math.hypot(mean[0], mean[1]));
        double[] flat = new double[Places.AXES * places.count()];
        for (int place = 0; place < places.count(); place++) {
            work.tick(place);
            double x = places.coordinate(place, 0);
            double y = places.coordinate(place, 1);
            double z = places.coordinate(place, 2);
            double outwards = x * Math.cos(longitude) + y * Math.sin(longitude);
            double up = outwards * Math.cos(latitude) + z * Math.sin(latitude);
            if (up <= 0) {
                throw new MilepostException(String.format(
                        Locale.ROOT,
                        "points[%d] is 90 degrees or more from the middle of the points, at longitude %.1f and latitude %.1f. Triangulate one hemisphere at a time.",
                        place,
                        Math.toDegrees(longitude),
                        Math.toDegrees(latitude)));
            }
            double scale = 2 * Earth.RADIUS / (Earth.RADIUS + up);
            flat[Places.AXES * place] = scale * (y * Math.cos(longitude) - x * Math.sin(longitude));
            flat[Places.AXES * place + 1] = scale * (z * Math.cos(latitude) - outwards * Math.sin(latitude));
        }
        return new Places(flat, false);
    }
}
