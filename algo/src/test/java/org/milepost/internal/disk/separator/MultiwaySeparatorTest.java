package org.milepost.internal.disk.separator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.disk.DiskGraphs;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

class MultiwaySeparatorTest {
    private static final List<BlockStore.Geometry> GEOMETRIES = List.of(
            DiskGraphs.TINY,
            new BlockStore.Geometry(8, 200),
            new BlockStore.Geometry(4, 1000),
            new BlockStore.Geometry(64, 32));

    @Test
    void dividesAnyGraphWithinTheBudget() {
        for (int seed = 0; seed < Effort.cases(40, 1200); seed++) {
            Random random = new Random(seed);
            assertThatCode(() -> {
                        try (Work work = Work.unlimited()) {
                            DiskGraph graph = anyGraph(random, work);
                            DivisionFacts.of(graph, 2 + random.nextInt(random.nextBoolean() ? 8 : 80), work);
                        }
                    })
                    .as("seed %d", seed)
                    .doesNotThrowAnyException();
        }
    }

    /** Of long bands or of no shape, with hubs, loops, crowds of parallel arcs, and gaps between the numbers. */
    private static DiskGraph anyGraph(Random random, Work work) {
        DiskGraph.Builder builder = new DiskGraph.Builder(GEOMETRIES.get(random.nextInt(GEOMETRIES.size())), work);
        int nodeCount = 1 + random.nextInt(random.nextBoolean() ? 20 : 400);
        int gap = random.nextBoolean() ? 1 : 50;
        int band = random.nextBoolean() ? nodeCount : 2 + random.nextInt(10);
        double hubShare = random.nextInt(4) == 0 ? random.nextDouble() : 0;
        int[] ids = shuffled(nodeCount, random);
        for (int edge = random.nextInt(nodeCount * (1 + random.nextInt(4))); edge > 0; edge--) {
            int source = random.nextInt(nodeCount);
            int target = random.nextDouble() < hubShare ? 0 : (source + random.nextInt(band)) % nodeCount;
            for (int copies = random.nextInt(200) == 0 ? 100 : 1; copies > 0; copies--) {
                builder.addEdge(gap * ids[source], gap * ids[target], random.nextInt(3), random.nextBoolean(), 0);
            }
        }
        return builder.build(gap * nodeCount);
    }

    private static int[] shuffled(int count, Random random) {
        return IntArrays.shuffle(IntStream.range(0, count).toArray(), random);
    }

    @Test
    void smallComponentsShareRegionsAndNeedNoBoundary() {
        try (Work work = Work.unlimited()) {
            DiskGraph.Builder triangles = new DiskGraph.Builder(DiskGraphs.TINY, work);
            int[] ids = shuffled(900, new Random(1));
            for (int node = 0; node < ids.length; node++) {
                triangles.addEdge(ids[node], ids[node - node % 3 + (node + 1) % 3], 1, false, 0);
            }

            DivisionFacts facts = DivisionFacts.of(triangles.build(ids.length), 60, work);

            assertThat(facts.boundaryNodes()).isZero();
            assertThat(facts.regions()).isBetween(15, 30);
        }
    }
}
