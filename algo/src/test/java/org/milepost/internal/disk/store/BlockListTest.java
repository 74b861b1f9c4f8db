package org.milepost.internal.disk.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.disk.DiskGraphs;
import org.milepost.internal.work.Work;

class BlockListTest {
    @Test
    void givesBackAnyMixOfConsecutiveAndScatteredBlocks() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            int[] blocks = new int[random.nextInt(300)];
            BlockList list = new BlockList();
            for (int i = 0; i < blocks.length; i++) {
                blocks[i] = i == 0 || random.nextInt(1 + round) == 0 ? random.nextInt(50) : blocks[i - 1] + 1;
                list.add(blocks[i]);
            }
            assertThat(IntStream.range(0, list.size()).map(list.trimmed()::get).toArray())
                    .isEqualTo(blocks);
        }
    }

    @Test
    void aLoneWritersRunTakesUnderAByteABlockAndReusesADeletedOne() {
        int blocks = 1000;
        try (Work work = Work.unlimited()) {
            BlockStore store = new BlockStore(DiskGraphs.TINY, work);
            long[] values = new long[blocks * store.blockLongs];
            for (int round = 0; round < 2; round++) {
                Run run = ExternalSort.write(values, values.length, 1, store, false);
                assertThat(run.sizeInBytes()).isLessThan(blocks);
                assertThat(store.fileBytes()).isEqualTo((long) Long.BYTES * values.length);
                run.delete(store);
            }
        }
    }
}
