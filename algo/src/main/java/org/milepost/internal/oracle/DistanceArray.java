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

    /** All zero. The caller reserves {@link #predictBytes}. */
    public DistanceArray(long length, WeightProfile profile) {
        whole = profile.fitsInt();
        int pages = (int) ((length + PAGE_LENGTH - 1) >> PAGE_BITS);
        ints = new int[whole ? pages : 0][];
        doubles = new double[whole ? 0 : pages][];
        Arrays.setAll(ints, page -> new int[pageLength(length, page)]);
        Arrays.setAll(doubles, page -> new double[pageLength(length, page)]);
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
        int page = (int) (index >> PAGE_BITS);
        int at = (int) index & (PAGE_LENGTH - 1);
        if (!whole) {
            return doubles[page][at];
        }
        int units = ints[page][at];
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
