package org.milepost.testing;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.LongFunction;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.DistanceArray;

/** Makes an oracle's arrays, and counts what its queries read from each. */
public final class CountedArrays implements LongFunction<DistanceArray> {
    private final WeightProfile profile;
    private final LongArrayList lengths = new LongArrayList();
    private final long[] reads = new long[2];

    public CountedArrays(WeightProfile profile) {
        this.profile = profile;
    }

    @Override
    public DistanceArray apply(long length) {
        int number = lengths.size();
        lengths.add(length);
        return new DistanceArray(length, profile) {
            @Override
            public double get(long index) {
                reads[number]++;
                return super.get(index);
            }
        };
    }

    /** In the order in which the arrays were made. */
    public long[] lengths() {
        return lengths.toLongArray();
    }

    /** Of the first two arrays. */
    public long[] readsDuring(Runnable query) {
        Arrays.fill(reads, 0);
        query.run();
        return reads.clone();
    }
}
