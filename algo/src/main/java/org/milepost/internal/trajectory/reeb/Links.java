package org.milepost.internal.trajectory.reeb;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/** The contacts between lives by rank, after tolerance, in order of their starts and indexed by life. Immutable. */
public final class Links {
    private static final int BYTES_PER_LINK = 16 + IntervalIndex.BYTES_PER_INTERVAL;

    public final IntervalIndex ranks;
    /** The two lives of link i stand at 2i and 2i + 1. */
    private final int[] ends;

    private final Buckets endsByLife;

    /** The first {@code fusedCount} contacts must be sorted by pair and time. Those of them that touch once they are ranked are fused. */
    public Links(ContactList contacts, int fusedCount, Moments moments, int lifeCount, Work work) {
        work.phase("ordering contacts", contacts.size());
        work.reserve((long) BYTES_PER_LINK * contacts.size(), "the contacts");
        long scratch = 24L * contacts.size() + 4L * moments.count();
        work.reserve(scratch, "ordering the contacts");
        int[] start = new int[contacts.size()];
        int[] end = new int[contacts.size()];
        int block = 1 << 14;
        Parallel.forEach(work, (start.length + block - 1) / block, index -> {
            for (int i = index * block; i < Math.min(start.length, (index + 1L) * block); i++) {
                start[i] = moments.rank(contacts.start(i));
                end[i] = moments.rank(contacts.end(i));
            }
            work.advance(block);
        });
        IntArrayList kept = new IntArrayList(start.length);
        for (int i = 0, last = -1; i < start.length; i++) {
            if (last >= 0
                    && i < fusedCount
                    && start[i] <= end[last]
                    && contacts.first(i) == contacts.first(last)
                    && contacts.second(i) == contacts.second(last)) {
                end[last] = Math.max(end[last], end[i]);
            } else {
                kept.add(i);
                last = i;
            }
        }
        work.checkpoint();
        int[] order = Buckets.sort(kept.toIntArray(), moments.count(), i -> start[i]);
        ranks = new IntervalIndex(
                Arrays.stream(order).map(i -> start[i]).toArray(),
                Arrays.stream(order).map(i -> end[i]).toArray());
        work.checkpoint();
        ends = new int[2 * order.length];
        Arrays.setAll(ends, i -> i % 2 == 0 ? contacts.first(order[i / 2]) : contacts.second(order[i / 2]));
        endsByLife = Buckets.of(lifeCount, ends.length, i -> ends[i]);
        work.release(scratch);
    }

    public int count() {
        return ranks.size();
    }

    public int first(int link) {
        return ends[2 * link];
    }

    public int second(int link) {
        return ends[2 * link + 1];
    }

    public IntStream ofLife(int life) {
        return endsByLife.stream(life).map(end -> end / 2);
    }

    public long sizeInBytes() {
        return ranks.sizeInBytes() + Bytes.of(ends) + endsByLife.sizeInBytes();
    }
}
