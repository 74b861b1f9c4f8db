package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** What the steps on a shard have in common. */
final class Tasks {
    private static final double SHARE_OF_HEAP = 0.75;

    private Tasks() {}

    /** On one thread, since the engine runs a task on each core. */
    static <T> T run(Function<Work, T> task) {
        MemoryBudget budget = new MemoryBudget(
                (long) (SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory()));
        try {
            return task.apply(new Work(budget, 1, Tasks::stopIfInterrupted));
        } catch (TooLargeException e) {
            throw new TooLargeException(
                    e.problem(), "Lower fixesPerShard, use a smaller distance, or give each task more heap.");
        }
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The task was interrupted.");
        }
    }

    static <T> List<T> all(Iterator<? extends Collection<T>> batches) {
        List<T> items = new ArrayList<>();
        batches.forEachRemaining(items::addAll);
        return items;
    }

    static <T> Iterator<T> only(T item) {
        return List.of(item).iterator();
    }

    /** The shards that so many items need. */
    static int shardsFor(long items, int itemsPerShard) {
        return Math.toIntExact(Math.max(1, (items + itemsPerShard - 1) / itemsPerShard));
    }

    static int shardOf(long first, long second, int shardCount) {
        return Math.floorMod(HashCommon.murmurHash3(HashCommon.murmurHash3(first) + second), shardCount);
    }

    /** One index from each run of {@code stride}, at random so that no rhythm in the data can fool it. */
    static IntStream sample(int count, int stride, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return LongStream.iterate(0, from -> from < count, from -> from + stride)
                .map(from -> from + random.nextInt(stride))
                .filter(index -> index < count)
                .mapToInt(Math::toIntExact);
    }

    /** The stride that leaves enough samples of each shard to size it within about an eighth. */
    static int stride(int itemsPerShard) {
        return Math.max(1, itemsPerShard / 64);
    }
}
