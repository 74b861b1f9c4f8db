package org.milepost.internal.disk.bfs;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.disk.DiskGraphs.blocksOf;
import static org.milepost.internal.disk.DiskGraphs.onDisk;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.Reference;

/** The bounds of deterministic clusters, and of the search over them. */
class ClustersTest {
    @Property(tries = 15)
    void clustersAreFewAndNarrowAndLoadOnceFromEveryStart(@ForAll long seed) {
        Graph graph = UndirectedGraphs.any(seed, 60);
        double[][] hops = Reference.allDistances(graph);
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, blocksOf(8 << Math.floorMod(seed, 5)), work);
            BlockStore store = disk.open(work);
            Clusters clusters = Clusters.of(disk, Clustering.DETERMINISTIC, store);
            int span = clusters.span();
            Collection<List<Integer>> members = IntStream.range(0, graph.nodeCount())
                    .filter(node -> disk.outDegree(node) > 0)
                    .boxed()
                    .collect(groupingBy(node -> clusters.addressOf(node, store)))
                    .values();
            assertThat(members).hasSize(clusters.count());
            for (List<Integer> cluster : members) {
                cluster.forEach(a -> cluster.forEach(b -> assertThat(hops[a][b]).isLessThan(span)));
            }
            for (int source = 0; source < graph.nodeCount(); source++) {
                double[] row = hops[source];
                long nodes = Arrays.stream(row).filter(Double::isFinite).count();
                long reached = members.stream()
                        .filter(cluster -> Double.isFinite(row[cluster.get(0)]))
                        .count();
                HotPool pool = new HotPool(clusters, store);
                Levels levels =
                        new Levels(Levels.only(source, clusters.addressOf(source, store), store), pool, null, store);
                List<Visit> visits = levels.visits().toList();

                assertThat(visits)
                        .isEqualTo(new HeapTraversals(graph)
                                .breadthFirst(source, work)
                                .toList());
                assertThat(pool.loads()).isEqualTo(reached).isLessThanOrEqualTo((2 * nodes - 2) / span + 1);
                assertThat(pool.scanned())
                        .isLessThanOrEqualTo((span - 1)
                                * visits.stream()
                                        .mapToLong(visit -> disk.outDegree(visit.node()))
                                        .sum());
                levels.delete();
                pool.delete();
            }
            assertThat(store.spareBlocks()).isEqualTo(BlockStore.MIN_BLOCKS);
        }
    }

    @Test
    void quadruplingTheBlocksRoughlyHalvesTheReads() {
        Graph grid = UndirectedGraphs.grid(20, Effort.cases(200, 4000));
        long[] reads = IntStream.of(32, 128, 512)
                .mapToLong(blockLongs -> searchReads(grid, blockLongs))
                .toArray();
        assertThat(reads[1]).isLessThan(reads[0] * 6 / 10);
        assertThat(reads[2]).isLessThan(reads[1] * 6 / 10).isLessThan(grid.nodeCount() / 4);
    }

    private static long searchReads(Graph graph, int blockLongs) {
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, blocksOf(blockLongs), work);
            Clusters clusters = Clusters.of(disk, Clustering.DETERMINISTIC, disk.open(work));
            BlockStore store = disk.open(work);
            Levels levels = new Levels(
                    Levels.only(0, clusters.addressOf(0, store), store), new HotPool(clusters, store), null, store);
            assertThat(levels.visits().count()).isEqualTo(graph.nodeCount());
            return store.reads();
        }
    }
}
