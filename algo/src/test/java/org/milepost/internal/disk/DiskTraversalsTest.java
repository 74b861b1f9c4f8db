package org.milepost.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.disk.DiskGraphs.TINY;
import static org.milepost.internal.disk.DiskGraphs.onDisk;

import java.util.EnumSet;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.disk.bfs.Clustering;
import org.milepost.internal.disk.forest.Superphases;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

/** Searches on disk, against those on the heap and against their bounds on transfers. */
class DiskTraversalsTest {
    @Property(tries = 100)
    void givesTheSameAnswersAsTheHeap(@ForAll long seed) {
        assertSameAnswers(RandomGraphs.any(seed, 150), TINY, seed);
    }

    @Test
    void givesTheSameAnswersAsTheHeapOnRealRoads() {
        assertSameAnswers(SharedData.network("osm-monaco").graph(), BlockStore.Geometry.forBudget(1 << 16), 1);
    }

    private static void assertSameAnswers(Graph graph, BlockStore.Geometry geometry, long seed) {
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, geometry, work);
            Traversals heap = new HeapTraversals(graph);
            Traversals plain = new DiskTraversals(disk, DiskTraversals.BfsMethod.AUTO);
            assertThat(plain.spanningForest(work).toList())
                    .isEqualTo(heap.spanningForest(work).toList());
            if (graph.nodeCount() == 0) {
                return;
            }
            int source = Math.floorMod(seed, graph.nodeCount());
            for (DiskTraversals.BfsMethod method : disk.summary().undirected()
                    ? EnumSet.allOf(DiskTraversals.BfsMethod.class)
                    : EnumSet.of(DiskTraversals.BfsMethod.AUTO)) {
                assertThat(new DiskTraversals(disk, method)
                                .breadthFirst(source, work)
                                .toList())
                        .isEqualTo(heap.breadthFirst(source, work).toList());
            }
            if (disk.summary().undirected()) {
                assertThat(new DiskTraversals(disk, DiskTraversals.BfsMethod.CLUSTERED, Clustering.DETERMINISTIC)
                                .breadthFirst(source, work)
                                .toList())
                        .isEqualTo(heap.breadthFirst(source, work).toList());
            }
            assertThat(plain.depthFirst(source, work).toList())
                    .isEqualTo(heap.depthFirst(source, work).toList());
            assertThat(plain.diameter(work)).isEqualTo(heap.diameter(work));
            double[] expected = Reference.allDistances(graph)[source];
            for (int target = 0; target < expected.length; target += 1 + expected.length / 4) {
                Route route = new DiskSearch(disk).route(source, target, work);
                double length = route == null
                        ? Double.POSITIVE_INFINITY
                        : Reference.assertSimplePath(graph, route.edges(), source, target);
                Reference.assertDistance(graph, length, expected[target], source, target);
                assertThat(new DiskSearch(disk).reachable(source, target, work)).isEqualTo(route != null);
            }
        }
    }

    @Test
    void givesTheForestOrdersAndDiameterWorkedOutByHand() {
        Graph graph = RandomGraphs.of(
                8, true, 5, 6, 1, 0, 2, 2, 1, 4, 3, 1, 3, 4, 5, 7, 5, 0, 1, 6, 1, 2, 7, 2, 5, 8, 3, 5, 9, 4, 6, 10);
        try (Work work = Work.unlimited()) {
            Traversals disk = new DiskTraversals(onDisk(graph, TINY, work), DiskTraversals.BfsMethod.CLUSTERED);
            assertThat(disk.spanningForest(work)
                            .mapToDouble(Traversals.WeightedEdge::weight)
                            .sum())
                    .isEqualTo(29);
            assertThat(disk.breadthFirst(0, work).map(Visit::depth)).containsExactly(0, 1, 1, 2, 2, 2, 3, 3);
            assertThat(disk.depthFirst(0, work).map(Visit::node)).containsExactly(0, 1, 2, 5, 3, 6, 4, 7);
            assertThat(disk.diameter(work).hops()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 200})
    void transfersOnAShuffledGridFollowTheBounds(int side) {
        Graph grid = RandomGraphs.shuffled(RandomGraphs.grid(side, side, 1), 1);
        BlockStore.Geometry geometry = new BlockStore.Geometry(256, BlockStore.MIN_BLOCKS);
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(grid, geometry, work);
            ToLongFunction<DiskTraversals.BfsMethod> searchTransfers = method -> {
                BlockStore store = disk.open(work);
                Stream<Visit> visits = new DiskTraversals(disk, method).breadthFirst(0, store);
                long before = store.reads() + store.writes();
                assertThat(visits.count()).isEqualTo(grid.nodeCount());
                return store.reads() + store.writes() - before;
            };
            double scan = 3.0 * 2 * grid.edgeCount() / geometry.blockLongs();
            double sort = 2
                    * scan
                    * (1 + Math.ceil(Math.log(scan / geometry.budgetBlocks()) / Math.log(geometry.budgetBlocks() - 1)));
            long level = searchTransfers.applyAsLong(DiskTraversals.BfsMethod.LEVEL);
            assertThat((double) level).isLessThan(grid.nodeCount() + sort);
            assertThat(searchTransfers.applyAsLong(DiskTraversals.BfsMethod.CLUSTERED))
                    .isLessThan(level);
            BlockStore store = disk.open(work);
            assertThat(Superphases.forest(disk, store).size()).isEqualTo(grid.nodeCount() - 1);
            // O(sort(E) log log (VB/E)): each superphase sorts the arcs once and scans them twice.
            double superphases = Math.ceil(Math.log(Math.log(grid.nodeCount() / scan) / Math.log(2)) / Math.log(2));
            assertThat((double) store.reads() + store.writes()).isLessThan(superphases * (sort + 2 * scan));
        }
    }
}
