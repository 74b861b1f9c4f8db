package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.milepost.api.engine.Shards.Parcel;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/**
 * Contacts between lives, by their ids.
 *
 * @param times for each contact its start and end, then the period in which both lives last
 */
@SuppressWarnings("ArrayRecordComponent")
record Touches(long[] lives, double[] times) implements Serializable {
    private static final int TIMES = 4;

    int size() {
        return lives.length / 2;
    }

    long first(int touch) {
        return lives[2 * touch];
    }

    long second(int touch) {
        return lives[2 * touch + 1];
    }

    double start(int touch) {
        return times[TIMES * touch];
    }

    double end(int touch) {
        return times[TIMES * touch + 1];
    }

    private double earliest(int touch) {
        return times[TIMES * touch + 2];
    }

    private double latest(int touch) {
        return times[TIMES * touch + 3];
    }

    static Touches join(Iterator<Touches> batches) {
        Builder all = new Builder();
        batches.forEachRemaining(batch -> {
            all.lives.addElements(all.lives.size(), batch.lives);
            all.times.addElements(all.times.size(), batch.times);
        });
        return all.build();
    }

    /** Joins the parts and copies of each contact, and only then lengthens it by {@code margin}, as the plugin does. */
    Touches fusedAndWidened(double margin, Work work) {
        int[] order = Sorting.indexes(
                size(),
                (a, b) -> {
                    int byPair = first(a) != first(b)
                            ? Long.compare(first(a), first(b))
                            : Long.compare(second(a), second(b));
                    return byPair != 0 ? byPair : Double.compare(start(a), start(b));
                },
                work);
        Builder fused = new Builder();
        for (int i = 0; i < order.length; ) {
            int head = order[i];
            double end = end(head);
            for (;
                    i < order.length
                            && first(order[i]) == first(head)
                            && second(order[i]) == second(head)
                            && start(order[i]) <= end;
                    i++) {
                end = Math.max(end, end(order[i]));
            }
            fused.add(
                    first(head),
                    second(head),
                    Math.max(earliest(head), start(head) - margin),
                    Math.min(latest(head), end + margin),
                    earliest(head),
                    latest(head));
        }
        return fused.build();
    }

    /** Sends each to all slabs that it meets. */
    Iterator<Parcel<Touches>> toSlabs(Borders borders) {
        Outbox<Builder> outbox = new Outbox<>(Builder::new);
        for (int i = 0; i < size(); i++) {
            for (int slab = borders.slabOf(start(i)), last = borders.slabOf(end(i)); slab <= last; slab++) {
                outbox.to(slab).add(first(i), second(i), start(i), end(i), earliest(i), latest(i));
            }
        }
        return outbox.send(Builder::build);
    }

    /** All starts and ends. */
    double[] events() {
        return IntStream.range(0, 2 * size())
                .mapToDouble(i -> i % 2 == 0 ? start(i / 2) : end(i / 2))
                .toArray();
    }

    static final class Builder {
        private final LongArrayList lives = new LongArrayList();
        private final DoubleArrayList times = new DoubleArrayList();

        void add(long first, long second, double start, double end, double earliest, double latest) {
            lives.add(first);
            lives.add(second);
            times.add(start);
            times.add(end);
            times.add(earliest);
            times.add(latest);
        }

        Touches build() {
            return new Touches(lives.toLongArray(), times.toDoubleArray());
        }
    }
}
