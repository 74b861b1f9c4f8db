package org.milepost.internal.graph;

import java.util.Arrays;

/** A 64-bit hash of a sequence of numbers, the same on every machine and in every release. Not cryptographic. */
public final class Fingerprint {
    private Fingerprint() {}

    /** The hash with one more number; the mixing steps are those of Steele, Lea and Flood's SplitMix64. */
    public static long extend(long hash, long value) {
        long mixed = (hash ^ value) + 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ mixed >>> 30) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
        return mixed ^ mixed >>> 31;
    }

    public static long extend(long hash, int[] values) {
        return Arrays.stream(values).asLongStream().reduce(hash, Fingerprint::extend);
    }
}
