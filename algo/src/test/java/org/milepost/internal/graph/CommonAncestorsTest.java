package org.milepost.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.work.Work;

class CommonAncestorsTest {
    @Test
    void agreesWithClimbingOnRandomForests() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            int[] parent = forest(random, seed * seed / 20, 1 + random.nextInt(seed % 2 == 0 ? 3 : 500));
            CommonAncestors ancestors = new CommonAncestors(parent, Work.unlimited());
            for (int pair = 0; pair < Math.min(200, parent.length * 5); pair++) {
                int a = random.nextInt(parent.length);
                int b = random.nextInt(parent.length);
                IntList fromA = pathToRoot(parent, a);
                IntList fromB = pathToRoot(parent, b);
                int shared = fromB.intStream()
                        .filter(new IntOpenHashSet(fromA)::contains)
                        .findFirst()
                        .orElse(-1);
                assertThat(ancestors.lowest(a, b)).as("seed %d", seed).isEqualTo(shared);
                assertThat(ancestors.depth(a)).isEqualTo(fromA.size() - 1);
                if (shared >= 0 && shared != a) {
                    assertThat(ancestors.childTowards(shared, a)).isEqualTo(fromA.getInt(fromA.indexOf(shared) - 1));
                }
            }
        }
    }

    private static int[] forest(Random random, int nodeCount, int reach) {
        int[] order = IntArrays.shuffle(IntStream.range(0, nodeCount).toArray(), random);
        int[] parent = new int[nodeCount];
        for (int i = 0; i < nodeCount; i++) {
            parent[order[i]] =
                    i == 0 || random.nextInt(200) == 0 ? -1 : order[i - 1 - random.nextInt(Math.min(i, reach))];
        }
        return parent;
    }

    private static IntList pathToRoot(int[] parent, int node) {
        return IntArrayList.toList(IntStream.iterate(node, at -> at >= 0, at -> parent[at]));
    }
}
