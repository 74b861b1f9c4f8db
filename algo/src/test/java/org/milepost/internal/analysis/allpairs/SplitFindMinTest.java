package org.milepost.internal.analysis.allpairs;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SplitFindMinTest {
    @Property(tries = 100)
    void agreesWithAScanOfEachSegment(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 1 + random.nextInt(70);
        SplitFindMin sequence = new SplitFindMin(size);
        sequence.reset();
        long[] keys = new long[size];
        Arrays.fill(keys, SplitFindMin.INFINITE);
        BitSet starts = new BitSet();
        starts.set(0);
        starts.set(size);
        IntToLongFunction scan = at -> Arrays.stream(keys, starts.previousSetBit(at), starts.nextSetBit(at + 1))
                .min()
                .orElseThrow();
        for (int step = 0; step < 4 * size; step++) {
            int element = random.nextInt(size);
            if (random.nextInt(4) == 0) {
                sequence.split(element);
                starts.set(element);
            } else {
                int key = random.nextInt(8) - step / 16;
                boolean falls = key < scan.applyAsLong(element);
                assertThat(sequence.decrease(element, key)).isEqualTo(falls);
                keys[element] = Math.min(keys[element], key);
            }
            int asked = random.nextInt(size);
            assertThat(sequence.segmentOf(asked)).isEqualTo(starts.previousSetBit(asked));
            assertThat(sequence.findMin(asked)).isEqualTo(scan.applyAsLong(asked));
        }
    }

    @Test
    void aDecreaseMakesThreeComparisonsAndAllSplitsUnderThreeNLogN() {
        for (int size : new int[] {100, 1000, 10_000}) {
            int[] forwards = IntStream.range(0, size).toArray();
            int[] backwards = IntArrays.reverse(forwards.clone());
            int[] shuffled = IntArrays.shuffle(forwards.clone(), new Random(size));
            for (int[] cuts : List.of(forwards, backwards, shuffled)) {
                SplittableRandom random = new SplittableRandom(size);
                SplitFindMin sequence = new SplitFindMin(size);
                sequence.reset();
                long forDecreases = 0;
                long mostForOne = 0;
                for (int step = 0; step < size; step++) {
                    long before = sequence.comparisons();
                    // Every other time the least key is put where the next split takes it away from the long part.
                    sequence.decrease(step % 2 == 0 ? cuts[step] : random.nextInt(size), -step);
                    mostForOne = Math.max(mostForOne, sequence.comparisons() - before);
                    forDecreases += sequence.comparisons() - before;
                    sequence.split(cuts[step]);
                }
                assertThat(mostForOne).isEqualTo(3);
                assertThat((double) (sequence.comparisons() - forDecreases))
                        .isBetween((double) size, 3.0 * size * Math.log(size) / Math.log(2));
            }
        }
    }
}
