package org.milepost.tools.benchmark.tracks;

import java.util.SplittableRandom;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/**
 * Bands of five that wander over a square whose area grows with their number. Members drift in and out of reach, and
 * bands meet and part, but they cover too little of the square to join into one giant component.
 */
final class Flocks {
    static final double DISTANCE = 1;
    static final int FIXES_EACH = 1000;

    private static final int BAND_SIZE = 5;
    private static final double AREA_PER_ENTITY = 20;
    private static final double SPEED = 0.3;
    private static final double TURN_RADIANS = 0.15;
    private static final double DRIFT = 0.8;

    /** A slow swing about the band's centre, along one axis. */
    private record Swing(double rate, double phase) {
        static Swing of(SplittableRandom random) {
            return new Swing(random.nextDouble(0.01, 0.04), random.nextDouble(2 * Math.PI));
        }

        double at(int time) {
            return DRIFT * Math.sin(phase + rate * time);
        }
    }

    private Flocks() {}

    static Tracks generate(int entityCount) {
        Fixes fixes = new Fixes(Work.unlimited());
        generate(entityCount, FIXES_EACH, (entity, time, x, y) -> fixes.add(entity, time, x, y, 0));
        return PlanarTracks.of(fixes, entityCount, PlanarTracks.NO_GAP_LIMIT);
    }

    /** Every entity reports at each whole time below {@code fixesEach}. */
    static void generate(int entityCount, int fixesEach, FixSink sink) {
        SplittableRandom random = new SplittableRandom(1);
        double side = Math.sqrt(AREA_PER_ENTITY * entityCount);
        double[] x = new double[fixesEach];
        double[] y = new double[fixesEach];
        for (int entity = 0; entity < entityCount; entity++) {
            if (entity % BAND_SIZE == 0) {
                wander(x, y, side, random);
            }
            Swing across = Swing.of(random);
            Swing along = Swing.of(random);
            for (int time = 0; time < fixesEach; time++) {
                sink.add(entity, time, x[time] + across.at(time), y[time] + along.at(time));
            }
        }
    }

    private static void wander(double[] x, double[] y, double side, SplittableRandom random) {
        double east = random.nextDouble(side);
        double north = random.nextDouble(side);
        double heading = random.nextDouble(2 * Math.PI);
        for (int time = 0; time < x.length; time++) {
            // Folding the plane onto the square bounces a band off the walls, which keeps the density even.
            x[time] = Math.abs(Math.IEEEremainder(east, 2 * side));
            y[time] = Math.abs(Math.IEEEremainder(north, 2 * side));
            heading += random.nextDouble(-TURN_RADIANS, TURN_RADIANS);
            east += SPEED * Math.cos(heading);
            north += SPEED * Math.sin(heading);
        }
    }
}
