package org.milepost.internal.trajectory.contacts;

import org.milepost.internal.geometry.Earth;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/**
 * The straight-line distance up to which two lives are in contact. In Cartesian space it is a constant. On the Earth it
 * is the chord at which Cypher's {@code point.distance} equals the limit, and so depends on both heights: that distance
 * is the hypotenuse of the difference in height and the arc at the mean height.
 */
final class Reach {
    /** A height is recovered from coordinates in space, so the surface itself comes back a few nanometres off. */
    private static final double SURFACE_METRES = 1e-6;

    private final Tracks tracks;
    private final double least;
    private final double distance;
    private final boolean onEarth;
    private final double alongSurface;

    private Reach(Tracks tracks, double least, double distance, boolean onEarth) {
        this.tracks = tracks;
        this.least = least;
        this.distance = distance;
        this.onEarth = onEarth;
        alongSurface = Earth.chord(distance);
    }

    static Reach straight(Tracks tracks, double distance) {
        return new Reach(tracks, distance, distance, false);
    }

    static Reach onEarth(Tracks tracks, double metres, Work work) {
        double lowest = Earth.RADIUS;
        for (int fix = 0; fix < tracks.fixCount(); fix++) {
            work.tick(fix);
            lowest = Math.min(lowest, Earth.norm(tracks.x(fix), tracks.y(fix), tracks.z(fix)));
        }
        // From sin² x ≥ x² - x⁴/3, as neither the arc nor the difference in height exceeds the distance.
        double angle = metres / lowest;
        double least = angle < 1 ? metres * Math.sqrt(1 - angle * angle / 3) : 0;
        return new Reach(tracks, Math.max(0, least - SURFACE_METRES), metres, true);
    }

    /** A lower bound for all pairs and times. It only saves work, so no result depends on it. */
    double least() {
        return least;
    }

    /** An upper bound for all pairs and times. */
    double greatest() {
        return distance;
    }

    /** The reach between two lives at a time that lies, for each, from the given fix up to the next. */
    double at(int firstFix, int secondFix, double time) {
        return onEarth ? chord(height(firstFix, time), height(secondFix, time)) : distance;
    }

    private double chord(double firstHeight, double secondHeight) {
        if (firstHeight == 0 && secondHeight == 0) {
            return alongSurface;
        }
        double rise = Math.abs(firstHeight - secondHeight);
        double diameter = 2 * Earth.RADIUS + (firstHeight + secondHeight);
        double halfAngle = Math.sqrt((distance - rise) * (distance + rise)) / diameter;
        if (rise >= distance || halfAngle >= Math.PI / 2) {
            return distance;
        }
        double sine = Math.sin(halfAngle);
        return Math.min(distance, Math.sqrt(rise * rise + (diameter - rise) * (diameter + rise) * sine * sine));
    }

    /** Taken from the fixes, because the straight piece between two of them dips below both. */
    private double height(int fix, double time) {
        double height = height(fix);
        if (time == tracks.time(fix)) {
            return height;
        }
        double share = (time - tracks.time(fix)) / (tracks.time(fix + 1) - tracks.time(fix));
        return height + share * (height(fix + 1) - height);
    }

    private double height(int fix) {
        double height = Earth.norm(tracks.x(fix), tracks.y(fix), tracks.z(fix)) - Earth.RADIUS;
        return Math.abs(height) < SURFACE_METRES ? 0 : height;
    }
}
