package org.milepost.internal.trajectory.groups;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.trajectory.reeb.IntervalIndex;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** The maximal groups of any size and duration, in order of start and then end, and indexed by member set. Immutable. */
final class MaximalGroups {
    final IntervalIndex ranks;
    private final int[] groupToSet;
    /** A set ends at most once, since the sweep then replaces it. Negative if it never was a maximal group. */
    private final int[] setToGroup;

    private MaximalGroups(Builder builder, int rankCount, int setCount) {
        int[] order =
                Buckets.sort(IntStream.range(0, builder.sets.size()).toArray(), rankCount, builder.starts::getInt);
        ranks = new IntervalIndex(
                Arrays.stream(order).map(builder.starts::getInt).toArray(),
                Arrays.stream(order).map(builder.ends::getInt).toArray());
        groupToSet = Arrays.stream(order).map(builder.sets::getInt).toArray();
        setToGroup = new int[setCount];
        Arrays.fill(setToGroup, -1);
        for (int group = 0; group < groupToSet.length; group++) {
            setToGroup[groupToSet[group]] = group;
        }
    }

    int set(int group) {
        return groupToSet[group];
    }

    /** The groups that have one of these sets as their members, in order. */
    IntStream among(int[] sets) {
        return Arrays.stream(sets)
                .map(set -> setToGroup[set])
                .filter(group -> group >= 0)
                .sorted();
    }

    long sizeInBytes() {
        return ranks.sizeInBytes() + Bytes.of(groupToSet, setToGroup);
    }

    /** Takes groups in the order in which they end. */
    static final class Builder {
        private final long maxGroups;
        private final Growth growth;
        private final IntArrayList sets = new IntArrayList();
        private final IntArrayList starts = new IntArrayList();
        private final IntArrayList ends = new IntArrayList();

        Builder(long maxGroups, Work work) {
            this.maxGroups = maxGroups;
            growth = new Growth(work, 24, "the groups");
        }

        void add(int set, int startRank, int endRank) {
            if (sets.size() >= maxGroups) {
                throw new TooLargeException("There are more than " + maxGroups + " groups (maxGroups).", "Raise it.");
            }
            growth.ensure(sets.size() + 1L);
            sets.add(set);
            starts.add(startRank);
            ends.add(endRank);
        }

        MaximalGroups build(int rankCount, int setCount) {
            return new MaximalGroups(this, rankCount, setCount);
        }
    }
}
