package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.ints.Int2LongAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import java.io.Serializable;

/**
 * The usual time between two fixes, to a power of two. It counts exponents, so that parts of some tracks add up to the same
 * as the whole.
 */
public final class Spacing implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int SAMPLING_STRIDE = 16;

    private final Int2LongAVLTreeMap exponentToCount = new Int2LongAVLTreeMap();

    public static Spacing of(Tracks tracks) {
        Spacing spacing = new Spacing();
        for (int life = 0; life < tracks.lifeCount(); life++) {
            for (long fix = tracks.firstFix(life); fix < tracks.lastFix(life); fix += SAMPLING_STRIDE) {
                spacing.exponentToCount.addTo(Math.getExponent(tracks.time((int) fix + 1) - tracks.time((int) fix)), 1);
            }
        }
        return spacing;
    }

    public void addAll(Spacing other) {
        other.exponentToCount.forEach(exponentToCount::addTo);
    }

    /** Rounded down. Zero if no life has two fixes. */
    public double median() {
        long toPass = exponentToCount.values().longStream().sum() / 2;
        for (Int2LongMap.Entry entry : exponentToCount.int2LongEntrySet()) {
            toPass -= entry.getLongValue();
            if (toPass < 0) {
                return Math.scalb(1.0, entry.getIntKey());
            }
        }
        return 0;
    }
}
