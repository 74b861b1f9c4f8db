package org.milepost.internal.geometry;

/** Geographic positions as points in space, in metres from the centre. There the antimeridian and the poles are nothing special. */
public final class Earth {
    /** The radius that Cypher's {@code point.distance} uses. */
    public static final double RADIUS = 6_378_140;

    private Earth() {}

    public static double[] toSpace(double longitude, double latitude, double height) {
        // Each place must have one spelling, or a repeated fix would look like a conflict.
        double wrapped = Math.IEEEremainder(longitude, 360);
        double lambda = Math.toRadians(wrapped == -180 ? 180 : wrapped);
        double phi = Math.toRadians(latitude);
        double fromAxis = Math.abs(latitude) == 90 ? 0 : (RADIUS + height) * Math.cos(phi);
        return new double[] {fromAxis * Math.cos(lambda), fromAxis * Math.sin(lambda), (RADIUS + height) * Math.sin(phi)
        };
    }

    /** The straight distance between two points that are this far apart on the surface. */
    public static double chord(double metres) {
        return metres >= Math.PI * RADIUS ? metres : 2 * RADIUS * Math.sin(metres / (2 * RADIUS));
    }

    /** The inverse of {@link #chord}. */
    public static double arc(double chord) {
        return 2 * RADIUS * Math.asin(Math.min(1, chord / (2 * RADIUS)));
    }

    public static double norm(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /**
     * The inverse of {@link #toSpace}: longitude above -180 and up to 180, latitude and height. They are rounded to a
     * micrometre or less, so that a fix comes back as it was written.
     */
    public static double[] fromSpace(double[] point) {
        double latitude = round(Math.toDegrees(Math.atan2(point[2], Math.hypot(point[0], point[1]))), 1e12);
        double longitude = Math.abs(latitude) == 90 ? 0 : round(Math.toDegrees(Math.atan2(point[1], point[0])), 1e12);
        return new double[] {longitude == -180 ? 180 : longitude, latitude, round(norm(point) - RADIUS, 1e6)};
    }

    /** Adding zero turns -0.0 into 0.0. */
    private static double round(double value, double stepsPerUnit) {
        return Math.rint(value * stepsPerUnit) / stepsPerUnit + 0.0;
    }

    public static double norm(double[] point) {
        return norm(point[0], point[1], point[2]);
    }

    /** The angle at the centre between two points. */
    public static double angle(double[] a, double[] b) {
        return Math.atan2(
                norm(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]),
                a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
    }

    /**
     * As {@code point.distance} has it: the arc at the mean height and the difference in height are the legs of a right
     * triangle. It is at least the straight distance, and at most π/2 times that.
     */
    public static double distance(double[] a, double[] b) {
        double first = norm(a);
        double second = norm(b);
        return norm((first + second) / 2 * angle(a, b), first - second, 0);
    }
}
