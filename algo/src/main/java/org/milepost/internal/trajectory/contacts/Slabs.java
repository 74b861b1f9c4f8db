package org.milepost.internal.trajectory.contacts;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.milepost.internal.trajectory.tracks.Tracks;

/** Cuts time into slabs that each hold a few fixes of every living entity, however unevenly the fixes fall. */
final class Slabs {
    /** Longer slabs mean fewer boxes to index, but larger ones, and so more pairs to solve. */
    private static final int FIXES_PER_LIFE = 4;

    private static final int SAMPLE_STRIDE = 16;

    private Slabs() {}

    /** The times between slabs, with an infinite one at each end. */
    static double[] boundaries(Tracks tracks) {
        // A fixed stride could fall in step with the length of the lives, so each sample is jittered.
        SplittableRandom jitter = new SplittableRandom(0);
        double[] samples = new double[tracks.fixCount() / SAMPLE_STRIDE];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = tracks.time(i * SAMPLE_STRIDE + jitter.nextInt(SAMPLE_STRIDE));
        }
        Arrays.sort(samples);
        double[] births = sorted(tracks, tracks::birth);
        double[] deaths = sorted(tracks, tracks::death);
        DoubleArrayList boundaries = DoubleArrayList.of(Double.NEGATIVE_INFINITY);
        long fixesInSlab = 0;
        for (int i = 0, born = 0, dead = 0; i < samples.length; i++) {
            while (born < births.length && births[born] <= samples[i]) {
                born++;
            }
            while (deaths[dead] < samples[i]) {
                dead++;
            }
            fixesInSlab += SAMPLE_STRIDE;
            boolean lastAtThisTime = i + 1 == samples.length || samples[i + 1] > samples[i];
            if (lastAtThisTime && fixesInSlab >= (long) FIXES_PER_LIFE * (born - dead)) {
                boundaries.add(samples[i]);
                fixesInSlab = 0;
            }
        }
        boundaries.add(Double.POSITIVE_INFINITY);
        return boundaries.toDoubleArray();
    }

    private static double[] sorted(Tracks tracks, IntToDoubleFunction lifeToTime) {
        return IntStream.range(0, tracks.lifeCount())
                .mapToDouble(lifeToTime)
                .sorted()
                .toArray();
    }
}
