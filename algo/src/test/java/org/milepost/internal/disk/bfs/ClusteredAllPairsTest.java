package org.milepost.internal.disk.bfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.internal.disk.DiskGraphs.TINY;
import static org.milepost.internal.disk.DiskGraphs.blocksOf;
import static org.milepost.internal.disk.DiskGraphs.onDisk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.analysis.traversal.Span;
import org.milepost.internal.disk.bfs.ClusteredAllPairs.Pair;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class ClusteredAllPairsTest {
    @Property(tries = 20)
    void givesTheHopsOfPlainSearches(@ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = UndirectedGraphs.any(seed, 60);
        BitSet among =
                random.nextBoolean() ? null : BitSet.valueOf(random.longs(4).toArray());
        int k = random.nextBoolean() ? Integer.MAX_VALUE : 1 + random.nextInt(6);
        double[][] hops = Reference.allDistances(graph);
        int[] wanted = IntStream.range(0, graph.nodeCount())
                .filter(node -> among == null || among.get(node))
                .toArray();
        List<Pair> expected = new ArrayList<>();
        for (int source : wanted) {
            IntStream.of(wanted)
                    .filter(target -> target != source && Double.isFinite(hops[source][target]))
                    .mapToObj(target -> new Pair(source, target, (int) hops[source][target]))
                    .sorted(Comparator.comparingInt(k == Integer.MAX_VALUE ? Pair::target : Pair::hops))
                    .limit(k)
                    .forEach(expected::add);
        }
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, blocksOf(8 << random.nextInt(8)), work);
            BlockStore store = disk.open(work);
            assertThat(new ClusteredAllPairs(disk, store).diameter())
                    .isEqualTo(new HeapTraversals(graph).diameter(work));
            assertThat(new ClusteredAllPairs(disk, store)
                            .pairs(among, k)
                            .sorted(Comparator.comparingInt(Pair::source))
                            .toList())
                    .isEqualTo(expected);
            assertThat(store.spareBlocks()).isEqualTo(BlockStore.MIN_BLOCKS);
        }
    }

    @Test
    void aGraphWithoutEdgesHasNoPairsAndADirectedOneIsRefused() {
        try (Work work = Work.unlimited()) {
            for (int nodes : new int[] {0, 3}) {
                DiskGraph bare = onDisk(RandomGraphs.of(nodes, true), TINY, work);
                assertThat(new ClusteredAllPairs(bare, bare.open(work)).pairs(null, 1))
                        .isEmpty();
            }
            DiskGraph directed = onDisk(RandomGraphs.of(2, false, 0, 1, 1), TINY, work);
            assertThatThrownBy(() -> new ClusteredAllPairs(directed, directed.open(work)))
                    .hasMessageContaining("UNDIRECTED");
        }
    }

    @Test
    void sortsPerNodeDoNotGrowWithNodesAndBlocksAsThoseOfConsecutiveBatchesDo() {
        int length = Effort.cases(40, 150);
        double atFirst = sortsPerNode(length, 16, true);
        assertThat(sortsPerNode(2 * length, 64, true)).isLessThan(atFirst);
        assertThat(sortsPerNode(4 * length, 256, true)).isLessThan(atFirst);
        assertThat(sortsPerNode(4 * length, 256, false)).isGreaterThan(1.4 * sortsPerNode(length, 16, false));
    }

    /** The transfers of the diameter of a ladder, over n sort(m). */
    private static double sortsPerNode(int length, int blockLongs, boolean byClusters) {
        Graph ladder = UndirectedGraphs.grid(2, length);
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(ladder, blocksOf(blockLongs), work);
            long clusters =
                    Clusters.of(disk, Clustering.DETERMINISTIC, disk.open(work)).count();
            BlockStore store = disk.open(work);
            long available = work.availableBytes();
            Span widest;
            if (byClusters) {
                ClusteredAllPairs allPairs = new ClusteredAllPairs(disk, store);
                widest = allPairs.diameter();
                assertThat(allPairs.loads()).isEqualTo(clusters * clusters);
                assertThat(work.availableBytes()).isEqualTo(available);
            } else {
                widest = BatchedDiameter.of(disk, store);
            }
            assertThat(widest.hops()).isEqualTo(length);
            double scan = 2.0 * disk.arcs.size() / blockLongs;
            double sort = 2 * scan * Math.max(1, Math.log(scan) / Math.log(BlockStore.MIN_BLOCKS));
            return (store.reads() + store.writes()) / (ladder.nodeCount() * sort);
        }
    }
}
