package org.milepost.internal.trajectory.tracks;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.milepost.internal.work.Bytes;

/** Who is present when: all that a grouping keeps of its {@link Tracks}. Immutable. */
public final class Lives {
    private final int[] lifeToEntity;
    private final double[] births;
    private final double[] deaths;

    /** Tracks that have been cut short begin later than their lives do, so the births are given. */
    Lives(Tracks tracks, double[] births) {
        this.births = births;
        lifeToEntity = IntStream.range(0, births.length).map(tracks::entity).toArray();
        deaths = IntStream.range(0, births.length).mapToDouble(tracks::death).toArray();
    }

    /** Lives that are each an entity of their own. */
    public Lives(double[] births, double[] deaths) {
        this.births = births;
        this.deaths = deaths;
        lifeToEntity = IntStream.range(0, births.length).toArray();
    }

    public static Lives of(Tracks tracks) {
        return new Lives(
                tracks,
                IntStream.range(0, tracks.lifeCount())
                        .mapToDouble(tracks::birth)
                        .toArray());
    }

    public int count() {
        return births.length;
    }

    public int entity(int life) {
        return lifeToEntity[life];
    }

    public double birth(int life) {
        return births[life];
    }

    public double death(int life) {
        return deaths[life];
    }

    /** Without its sign. */
    public double largestTime() {
        return DoubleStream.concat(Arrays.stream(births), Arrays.stream(deaths))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    public IntStream of(int entity) {
        return IntStream.range(bornBy(entity - 1, Double.POSITIVE_INFINITY), bornBy(entity, Double.POSITIVE_INFINITY));
    }

    /** The entity's last life that began by a time, or -1. */
    public int latest(int entity, double time) {
        int life = bornBy(entity, time) - 1;
        return life >= 0 && lifeToEntity[life] == entity ? life : -1;
    }

    /** The number of lives of earlier entities, and of this one up to a time. */
    private int bornBy(int entity, double time) {
        int low = 0;
        for (int high = count(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (lifeToEntity[middle] < entity || (lifeToEntity[middle] == entity && births[middle] <= time)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public long sizeInBytes() {
        return Bytes.of(lifeToEntity, births, deaths);
    }
}
