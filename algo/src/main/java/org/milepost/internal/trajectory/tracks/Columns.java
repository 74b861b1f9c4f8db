package org.milepost.internal.trajectory.tracks;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * One entity's fixes, by time. Immutable, but a longer version may share its arrays: whoever first claims the room behind the
 * last fix appends in place, and anyone else copies.
 */
final class Columns {
    private static final double[] FLAT = new double[0];
    static final Columns EMPTY = new Columns(0, false);

    final long[] ids;
    final double[] times;
    final double[] x;
    final double[] y;

    /** Empty if all heights are zero. */
    final double[] z;

    /** How much of the arrays some version uses. */
    private final AtomicInteger claimed;

    private int count;

    /** Empty, for its maker to fill. */
    Columns(int capacity, boolean hasHeight) {
        ids = new long[capacity];
        times = new double[capacity];
        x = new double[capacity];
        y = new double[capacity];
        z = hasHeight ? new double[capacity] : FLAT;
        claimed = new AtomicInteger(capacity);
    }

    private Columns(Columns shorter) {
        ids = shorter.ids;
        times = shorter.times;
        x = shorter.x;
        y = shorter.y;
        z = shorter.z;
        claimed = shorter.claimed;
        count = shorter.count;
    }

    static long bytesFor(long capacity, boolean hasHeight) {
        return 128 + capacity * (hasHeight ? 40 : 32);
    }

    int count() {
        return count;
    }

    boolean hasHeight() {
        return z.length > 0;
    }

    double z(int fix) {
        return z.length == 0 ? 0 : z[fix];
    }

    void add(long id, double time, double atX, double atY, double atZ) {
        ids[count] = id;
        times[count] = time;
        x[count] = atX;
        y[count] = atY;
        if (z.length > 0) {
            z[count] = atZ;
        }
        count++;
    }

    void add(Columns other, int fix) {
        add(other.ids[fix], other.times[fix], other.x[fix], other.y[fix], other.z(fix));
    }

    /** These and then those, in amortised time proportional to those. */
    Columns followedBy(Columns more, Work work) {
        int total = count + more.count;
        boolean withHeight = hasHeight() || more.hasHeight();
        Columns longer;
        if (total <= ids.length && withHeight == hasHeight() && claimed.compareAndSet(count, total)) {
            longer = new Columns(this);
        } else {
            int capacity = (int) Math.min(Growth.MAX_ARRAY_LENGTH, total + total / 4 + 4L);
            work.reserve(bytesFor(capacity, withHeight), "the tracks");
            longer = new Columns(capacity, withHeight);
            longer.claimed.set(total);
            System.arraycopy(ids, 0, longer.ids, 0, count);
            System.arraycopy(times, 0, longer.times, 0, count);
            System.arraycopy(x, 0, longer.x, 0, count);
            System.arraycopy(y, 0, longer.y, 0, count);
            System.arraycopy(z, 0, longer.z, 0, hasHeight() ? count : 0);
            longer.count = count;
        }
        for (int fix = 0; fix < more.count; fix++) {
            longer.add(more, fix);
        }
        return longer;
    }

    /** A copy with room to grow a little, so that the first append to each track does not copy them all. */
    static Columns withRoom(int count, boolean hasHeight, Work work) {
        int capacity = (int) Math.min(Growth.MAX_ARRAY_LENGTH, count + (long) count / 64);
        work.reserve(bytesFor(capacity, hasHeight), "the tracks");
        return new Columns(capacity, hasHeight);
    }

    /** Ends the filling, and offers what room is left to a longer version. */
    Columns finished() {
        claimed.set(count);
        return this;
    }

    /** The number of fixes at or before a time. */
    int countUpTo(double time) {
        int found = Arrays.binarySearch(times, 0, count, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** From the fix before. */
    double stepLength(int to, boolean geographic) {
        return SpeedFilter.stepLength(x[to - 1], y[to - 1], z(to - 1), x[to], y[to], z(to), geographic);
    }

    int comparePositions(int first, int second) {
        int order = Double.compare(x[first], x[second]);
        order = order != 0 ? order : Double.compare(y[first], y[second]);
        return order != 0 ? order : Double.compare(z(first), z(second));
    }

    /** How many fixes both begin with. */
    int sharedPrefix(Columns other) {
        int limit = Math.min(count, other.count);
        int fix = times == other.times ? limit : 0;
        while (fix < limit
                && times[fix] == other.times[fix]
                && x[fix] == other.x[fix]
                && y[fix] == other.y[fix]
                && z(fix) == other.z(fix)) {
            fix++;
        }
        return fix;
    }

    long sizeInBytes() {
        return bytesFor(ids.length, hasHeight());
    }
}
