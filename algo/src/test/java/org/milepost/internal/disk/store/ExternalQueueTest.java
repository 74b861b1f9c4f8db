package org.milepost.internal.disk.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.disk.DiskGraphs.TINY;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.work.Work;

class ExternalQueueTest {
    @Test
    void spillsAndPollsInOrder() {
        try (Work work = Work.unlimited()) {
            long[] values = new SplittableRandom(1).longs(20_000).toArray();
            ExternalQueue queue = new ExternalQueue(new BlockStore(TINY, work));
            Arrays.stream(values).forEach(value -> queue.add(value, 0));
            assertThat(LongStream.range(0, 20_000)
                            .map(i -> queue.poll() ? queue.key : 0)
                            .toArray())
                    .isEqualTo(Arrays.stream(values).sorted().toArray());
        }
    }
}
