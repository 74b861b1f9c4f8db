package org.milepost.internal.analysis.allpairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.NavigableSet;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class VanEmdeBoasSetTest {
    @Test
    void agreesWithASortedSet() {
        for (int bound : new int[] {1, 64, 65, 200, 4096, 4097, 300_000}) {
            SplittableRandom random = new SplittableRandom(bound);
            VanEmdeBoasSet set = new VanEmdeBoasSet(bound);
            NavigableSet<Integer> plain = new TreeSet<>();
            for (int step = 0; step < 3000; step++) {
                int number = random.nextInt(bound);
                // The set fills and empties by turns.
                if (plain.isEmpty() || random.nextInt(4) < (step / 500 % 2 == 0 ? 3 : 1)) {
                    set.add(number);
                    plain.add(number);
                } else {
                    int member = Objects.requireNonNullElse(plain.ceiling(number), plain.first());
                    set.remove(member);
                    plain.remove(member);
                }
                int asked = random.nextBoolean() ? number : random.nextInt(bound + 1);
                assertThat(set.ceiling(asked))
                        .isEqualTo(Objects.requireNonNullElse(plain.ceiling(asked), VanEmdeBoasSet.NONE));
            }
        }
    }
}
