package org.milepost.tools.spark;

import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;

/** Stands for a set of groups, in whatever order they come. */
record Digest(long count, long sum) implements Serializable {
    static final Digest NONE = new Digest(0, 0);

    static Digest of(List<Long> members, double start, double end) {
        long hash = mix(mix(Double.doubleToLongBits(start)) + Double.doubleToLongBits(end));
        for (long member : members) {
            hash = mix(hash + member);
        }
        return new Digest(1, hash);
    }

    Digest plus(Digest other) {
        return new Digest(count + other.count, sum + other.sum);
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
