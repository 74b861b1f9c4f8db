package org.milepost.internal.disk.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.milepost.internal.work.Work;

class ExternalSortTest {
    @Test
    void sortsWithinItsBoundOnTransfers() {
        try (Work work = Work.unlimited()) {
            BlockStore store = new BlockStore(new BlockStore.Geometry(64, 64), work);
            long[] values = new SplittableRandom(1).longs(1_000_000).toArray();
            Run input = ExternalSort.write(values, values.length, 1, store, false);
            long before = store.writes();
            Run sorted = ExternalSort.sort(input, store);
            // Two passes of merging after the one that forms runs, each reading and writing every block.
            assertThat(store.reads() + store.writes() - before).isLessThanOrEqualTo(2 * 15_625 * 3);
            before = store.reads();
            Arrays.sort(values);
            Run.Reader reader = sorted.read(store);
            assertThat(Arrays.stream(values).allMatch(value -> reader.next() && reader.get(0) == value))
                    .isTrue();
            assertThat(store.reads() - before).isEqualTo(15_625);
        }
    }
}
