package org.milepost.internal.trajectory.reeb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IntervalIndexTest {
    @Property(tries = 50)
    void findsWhatAScanFinds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] starts = random.ints(random.nextInt(1 << random.nextInt(13)), 0, 5000)
                .sorted()
                .toArray();
        int[] ends = Arrays.stream(starts)
                .map(start -> start + random.nextInt(1 << random.nextInt(12)))
                .toArray();
        int from = random.nextInt(6000);
        assertThat(new IntervalIndex(starts, ends).meeting(from, from + 9).toArray())
                .isEqualTo(IntStream.range(0, starts.length)
                        .filter(i -> starts[i] <= from + 9 && ends[i] >= from)
                        .toArray());
    }
}
