package org.milepost.internal.oracle;

import java.util.Arrays;
import org.milepost.internal.graph.WeightProfile;

/**
 * Distances in the units of a {@link WeightProfile}, four bytes each where it allows and eight otherwise. They lie in pages,
 * so their number may pass 2^31. Threads may write different entries at once.
 */
public class DistanceArray {
    private static final int PAGE_BITS = 27;
    private static final int PAGE_LENGTH = 1 << PAGE_BITS;

    private final boolean whole;
    private final int[][] ints;
    private final double[][] doubles;

    /** The first page again, or empty. Most arrays have no other, and their reads are spared a step. */
    private final int[] firstInts;

    private final double[] firstDoubles;

    /** All zero. The caller reserves {@link #predictBytes}. */
    public DistanceArray(long length, WeightProfile profile) {
        whole = profile.fitsInt();
        int pages = (int) ((length + PAGE_LENGTH - 1) >> PAGE_BITS);
        ints = new int[whole ? pages : 0][];
        doubles = new double[whole ? 0 : pages][];
        Arrays.setAll(ints, page -> new int[pageLength(length, page)]);
        Arrays.setAll(doubles, page -> new double[pageLength(length, page)]);
        firstInts = ints.length > 0 ? ints[0] : new int[0];
        firstDoubles = doubles.length > 0 ? doubles[0] : new double[0];
    }

    private static int pageLength(long length, int page) {
        return (int) Math.min(PAGE_LENGTH, length - ((long) page << PAGE_BITS));
    }

    public static int bytesPerEntry(WeightProfile profile) {
        return profile.fitsInt() ? Integer.BYTES : Double.BYTES;
    }

    /** Capped far above any heap, so that sums of sizes cannot overflow. */
    public static long predictBytes(long length, WeightProfile profile) {
        return bytesPerEntry(profile) * Math.min(length, 1L << 57);
    }

    public double get(long index) {
        if (index < firstInts.length) {
            return widened(firstInts[(int) index]);
        }
        if (index < firstDoubles.length) {
            return firstDoubles[(int) index];
        }
        int page = (int) (index >> PAGE_BITS);
        int at = (int) index & (PAGE_LENGTH - 1);
        return whole ? widened(ints[page][at]) : doubles[page][at];
    }

    private static double widened(int units) {
        return units == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : units;
    }

    public final void set(long index, double units) {
        int page = (int) (index >> PAGE_BITS);
        int at = (int) index & (PAGE_LENGTH - 1);
        if (whole) {
            // The cast turns infinity into the largest int.
            ints[page][at] = (int) units;
        } else {
            doubles[page][at] = units;
        }
    }
}
