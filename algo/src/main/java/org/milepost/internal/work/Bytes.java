package org.milepost.internal.work;

import java.lang.reflect.Array;
import java.util.Locale;

/** Sizes of arrays, for accounting, and of anything, for people. */
public final class Bytes {
    private static final int ARRAY_HEADER = 16;
    private static final String[] UNITS = {"kB", "MB", "GB", "TB", "PB", "EB"};

    private Bytes() {}

    /** The heap taken by the given primitive arrays. */
    public static long of(Object... arrays) {
        long total = 0;
        for (Object array : arrays) {
            total += ARRAY_HEADER + (long) Array.getLength(array) * elementBytes(array);
        }
        return total;
    }

    private static int elementBytes(Object array) {
        if (array instanceof long[] || array instanceof double[]) {
            return 8;
        }
        if (array instanceof int[] || array instanceof float[]) {
            return 4;
        }
        if (array instanceof char[] || array instanceof short[]) {
            return 2;
        }
        if (array instanceof byte[] || array instanceof boolean[]) {
            return 1;
        }
        throw new IllegalArgumentException("Not a primitive array: " + array.getClass());
    }

    /** For example "1,500,000 bytes (1.5 MB)". */
    public static String describe(long bytes) {
        String exact = String.format(Locale.ROOT, "%,d bytes", bytes);
        if (bytes < 1000) {
            return exact;
        }
        int unit = 0;
        double scaled = bytes / 1000.0;
        while (scaled >= 1000) {
            scaled /= 1000;
            unit++;
        }
        return String.format(Locale.ROOT, "%s (%.1f %s)", exact, scaled, UNITS[unit]);
    }
}
