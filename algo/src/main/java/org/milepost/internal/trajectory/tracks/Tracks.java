package org.milepost.internal.trajectory.tracks;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Clean trajectories. An entity has one or more <em>lives</em>, disjoint in time and numbered in order. A life is a run of
 * fixes with rising times; the entity exists from its first fix to its last, and moves at constant speed between them.
 * Immutable.
 */
public final class Tracks implements Serializable {
    private static final long serialVersionUID = 1L;

    /** In metres, well above what rounding leaves of a height of zero. */
    private static final double MIN_HEIGHT = 1e-6;

    private final boolean geographic;
    private final int[] entityToFirstLife;
    private final int[] lifeToEntity;
    private final int[] lifeToFirstFix;
    private final double[] times;
    private final double[] x;
    private final double[] y;
    /** A single zero for flat tracks, read through {@link #zMask}, which spares the hot loops a branch. */
    private final double[] z;

    private final int zMask;
    private final double largestCoordinate;
    private volatile @Nullable Boolean raised;

    private Tracks(Writer writer, int entityCount) {
        geographic = writer.geographic;
        lifeToEntity = writer.lifeToEntity.toIntArray();
        lifeToFirstFix = Arrays.copyOf(writer.lifeToFirstFix.elements(), lifeToEntity.length + 1);
        lifeToFirstFix[lifeToEntity.length] = writer.size;
        times = DoubleArrays.trim(writer.times, writer.size);
        x = DoubleArrays.trim(writer.x, writer.size);
        y = DoubleArrays.trim(writer.y, writer.size);
        z = writer.zMask == 0 ? writer.z : DoubleArrays.trim(writer.z, writer.size);
        zMask = writer.zMask;
        largestCoordinate = writer.largestCoordinate;
        entityToFirstLife = Buckets.starts(entityCount, lifeToEntity.length, life -> lifeToEntity[life]);
    }

    public boolean isGeographic() {
        return geographic;
    }

    public int entityCount() {
        return entityToFirstLife.length - 1;
    }

    public int lifeCount() {
        return lifeToEntity.length;
    }

    public int fixCount() {
        return times.length;
    }

    public int firstLife(int entity) {
        return entityToFirstLife[entity];
    }

    /** One past the entity's last life. */
    public int endLife(int entity) {
        return entityToFirstLife[entity + 1];
    }

    public int entity(int life) {
        return lifeToEntity[life];
    }

    public int firstFix(int life) {
        return lifeToFirstFix[life];
    }

    public int lastFix(int life) {
        return lifeToFirstFix[life + 1] - 1;
    }

    public double birth(int life) {
        return times[firstFix(life)];
    }

    public double death(int life) {
        return times[lastFix(life)];
    }

    /** The last fix of the life that is not after {@code time}, or its first fix. */
    public int fixAt(int life, double time) {
        int found = Arrays.binarySearch(times, firstFix(life), lastFix(life) + 1, time);
        return Math.max(firstFix(life), found >= 0 ? found : -found - 2);
    }

    public double time(int fix) {
        return times[fix];
    }

    public double x(int fix) {
        return x[fix];
    }

    public double y(int fix) {
        return y[fix];
    }

    public double z(int fix) {
        return z[fix & zMask];
    }

    /** Writes the position at a time from this fix up to the next. At the fix's own time it is exact. */
    public void locate(int fix, double time, double[] position) {
        position[0] = x[fix];
        position[1] = y[fix];
        position[2] = z(fix);
        if (time != times[fix]) {
            double share = (time - times[fix]) / (times[fix + 1] - times[fix]);
            position[0] += share * (x[fix + 1] - x[fix]);
            position[1] += share * (y[fix + 1] - y[fix]);
            position[2] += share * (z(fix + 1) - z(fix));
        }
    }

    /** The largest sum of a position's coordinates, without their signs. */
    public double extent() {
        return largestCoordinate;
    }

    boolean isFlat() {
        return zMask == 0;
    }

    /** How far rounding can move a computed distance. */
    public double distanceError() {
        return 8 * Math.ulp(largestCoordinate);
    }

    /** Whether any fix has a height other than zero. Only the first call looks. */
    public boolean hasHeight(Work work) {
        Boolean known = raised;
        if (known == null) {
            known = IntStream.range(0, fixCount()).anyMatch(fix -> {
                work.tick(fix);
                return geographic
                        ? Math.abs(Earth.norm(x(fix), y(fix), z(fix)) - Earth.RADIUS) > MIN_HEIGHT
                        : z(fix) != 0;
            });
            raised = known;
        }
        return known;
    }

    public long sizeInBytes() {
        return Bytes.of(entityToFirstLife, lifeToEntity, lifeToFirstFix, times, x, y, z);
    }

    /** Takes lives by ascending entity and time. */
    static final class Writer {
        private final boolean geographic;
        private final IntArrayList lifeToEntity = new IntArrayList();
        private final IntArrayList lifeToFirstFix = new IntArrayList();
        private final Growth lives;
        private final double[] times;
        private final double[] x;
        private final double[] y;
        private final double[] z;
        private final int zMask;
        private double largestCoordinate;
        private int size;

        Writer(long maxFixes, boolean geographic, boolean hasHeight, Work work) {
            if (maxFixes > Growth.MAX_ARRAY_LENGTH) {
                throw new TooLargeException(
                        "The tracks would have " + maxFixes + " fixes, and the limit is " + Growth.MAX_ARRAY_LENGTH
                                + ".",
                        "Project fewer, or set maxGap.");
            }
            // One array more, for the copy that trims each in turn.
            work.reserve(maxFixes * (hasHeight ? 40 : 32), "the tracks");
            this.geographic = geographic;
            lives = new Growth(work, 12, "the tracks");
            times = new double[(int) maxFixes];
            x = new double[(int) maxFixes];
            y = new double[(int) maxFixes];
            z = new double[hasHeight ? (int) maxFixes : 1];
            zMask = hasHeight ? -1 : 0;
        }

        void startLife(int entity) {
            lives.ensure(lifeToEntity.size() + 1L);
            lifeToEntity.add(entity);
            lifeToFirstFix.add(size);
        }

        void add(double time, double atX, double atY, double atZ) {
            times[size] = time;
            x[size] = atX;
            y[size] = atY;
            z[size++ & zMask] = atZ;
        }

        /** Sets the {@link Tracks#extent}. A part of some tracks must allow for the rounding of the whole, or it would judge some contacts differently. */
        void include(double extent) {
            largestCoordinate = Math.max(largestCoordinate, extent);
        }

        void add(Columns fixes, int from, int to) {
            System.arraycopy(fixes.times, from, times, size, to - from);
            System.arraycopy(fixes.x, from, x, size, to - from);
            System.arraycopy(fixes.y, from, y, size, to - from);
            if (fixes.hasHeight() && zMask != 0) {
                System.arraycopy(fixes.z, from, z, size, to - from);
            }
            size += to - from;
        }

        void add(Tracks tracks, int from, int to) {
            System.arraycopy(tracks.times, from, times, size, to - from);
            System.arraycopy(tracks.x, from, x, size, to - from);
            System.arraycopy(tracks.y, from, y, size, to - from);
            if (!tracks.isFlat()) {
                System.arraycopy(tracks.z, from, z, size, to - from);
            }
            size += to - from;
        }

        double lastTime() {
            return times[size - 1];
        }

        Tracks finish(int entityCount) {
            return new Tracks(this, entityCount);
        }
    }
}
