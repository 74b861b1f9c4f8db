package org.milepost.internal.disk.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.disk.DiskGraphs.TINY;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.work.Work;

class ExternalQueueTest {
    @ParameterizedTest
    @CsvSource({"1, 6", "2, 32", "3, 6", "5, 11", "9, 12"})
    void ordersWholeRecordsWithinItsBlocks(int width, int blocks) {
        try (Work work = Work.unlimited()) {
            BlockStore store = new BlockStore(TINY, work);
            SplittableRandom random = new SplittableRandom(width);
            PriorityQueue<long[]> expected = new PriorityQueue<>(Arrays::compare);
            try (ExternalQueue queue = new ExternalQueue(store, width, blocks)) {
                for (int step = 0; step < 3000; step++) {
                    if (expected.isEmpty() || random.nextInt(4) < (step < 1600 ? 3 : 1)) {
                        long[] fields = random.longs(width, -4, 4).toArray();
                        expected.add(fields);
                        queue.add(fields);
                    } else {
                        boolean takes = random.nextInt(8) > 0;
                        assertThat(takes ? queue.poll() : queue.peek()).isTrue();
                        assertThat(IntStream.range(0, width)
                                        .mapToLong(queue::get)
                                        .toArray())
                                .isEqualTo(takes ? expected.remove() : expected.element());
                    }
                }
                expected.forEach(left -> assertThat(queue.poll()).isTrue());
                assertThat(queue.peek()).isFalse();
            }
            assertThat(store.writes()).isPositive();
            assertThat(store.mostBorrowed()).isLessThanOrEqualTo(blocks);
            assertThat(store.spareBlocks()).isEqualTo(TINY.budgetBlocks());
        }
    }

    /** M²/B is 4,096 pairs here. Merging all runs into one would double the ratio with the pairs. */
    @Test
    void transfersKeepInStepWithASortBeyondOneMerge() {
        for (int pairs = 1 << 12; pairs <= 1 << 16; pairs *= 4) {
            try (Work work = Work.unlimited()) {
                BlockStore store = new BlockStore(TINY, work);
                ExternalQueue queue = new ExternalQueue(store);
                long[] keys = new SplittableRandom(1).longs(pairs).toArray();
                Arrays.stream(keys).forEach(key -> queue.add(key, ~key));
                assertThat(Arrays.stream(keys)
                                .sorted()
                                .allMatch(key -> queue.poll() && queue.key == key && queue.value == ~key))
                        .isTrue();
                double blocks = 2.0 * pairs / TINY.blockLongs();
                double sort = 2 * blocks * Math.log(blocks) / Math.log(TINY.budgetBlocks());
                assertThat((store.reads() + store.writes()) / sort).isLessThan(1.75);
            }
        }
    }
}
