package org.milepost.internal.analysis.allpairs;

import org.jspecify.annotations.Nullable;

/**
 * A set of numbers below a bound u that adds, removes and finds the next in O(log log u) time (van Emde Boas, 1975).
 *
 * <p>The high half of a number's bits picks a cluster, which holds the low half, and a summary holds the clusters in
 * use. The least member is kept apart, so every operation descends only once. A set of up to 64 is one word.
 */
final class VanEmdeBoasSet {
    /** Above every member. */
    static final int NONE = Integer.MAX_VALUE;

    private static final int WORD_BITS = 6;
    private static final VanEmdeBoasSet[] NO_CLUSTERS = {};

    private final int lowBits;
    private final VanEmdeBoasSet[] clusters;
    private final @Nullable VanEmdeBoasSet summary;
    private long word;
    private int min = NONE;
    private int max = -1;

    VanEmdeBoasSet(int bound) {
        if (bound <= Long.SIZE) {
            lowBits = 0;
            clusters = NO_CLUSTERS;
            summary = null;
            return;
        }
        lowBits = Math.max(WORD_BITS, (Integer.SIZE - Integer.numberOfLeadingZeros(bound - 1)) / 2);
        clusters = new VanEmdeBoasSet[((bound - 1) >> lowBits) + 1];
        for (int cluster = 0; cluster < clusters.length; cluster++) {
            clusters[cluster] = new VanEmdeBoasSet(1 << lowBits);
        }
        summary = new VanEmdeBoasSet(clusters.length);
    }

    void add(int number) {
        if (summary == null) {
            setWord(word | (1L << number));
        } else if (min == NONE) {
            min = number;
            max = number;
        } else if (number != min) {
            int stored = Math.max(min, number);
            min = Math.min(min, number);
            max = Math.max(max, number);
            VanEmdeBoasSet cluster = clusters[stored >> lowBits];
            if (cluster.min == NONE) {
                summary.add(stored >> lowBits);
            }
            cluster.add(low(stored));
        }
    }

    /** The number must be a member. */
    void remove(int number) {
        if (summary == null) {
            setWord(word & ~(1L << number));
        } else if (min == max) {
            min = NONE;
            max = -1;
        } else {
            int stored = number;
            if (number == min) {
                min = firstOf(summary.min);
                stored = min;
            }
            VanEmdeBoasSet cluster = clusters[stored >> lowBits];
            cluster.remove(low(stored));
            if (cluster.min == NONE) {
                summary.remove(stored >> lowBits);
            }
            max = summary.min == NONE ? min : (summary.max << lowBits) + clusters[summary.max].max;
        }
    }

    /** The least member that is no less than this number, or {@link #NONE}. */
    int ceiling(int number) {
        if (number > max) {
            return NONE;
        }
        if (number <= min) {
            return min;
        }
        if (summary == null) {
            return number + Long.numberOfTrailingZeros(word >>> number);
        }
        int high = number >> lowBits;
        return low(number) <= clusters[high].max
                ? (high << lowBits) + clusters[high].ceiling(low(number))
                : firstOf(summary.ceiling(high + 1));
    }

    private int firstOf(int cluster) {
        return (cluster << lowBits) + clusters[cluster].min;
    }

    private int low(int number) {
        return number & ((1 << lowBits) - 1);
    }

    private void setWord(long bits) {
        word = bits;
        min = bits == 0 ? NONE : Long.numberOfTrailingZeros(bits);
        max = Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
    }
}
