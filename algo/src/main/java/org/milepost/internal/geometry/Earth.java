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
}
