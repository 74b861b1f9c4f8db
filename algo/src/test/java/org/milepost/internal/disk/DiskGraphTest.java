package org.milepost.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.analysis.traversal.Span;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.analysis.triangles.HeapTriangles;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

/** Disk against heap, and heap against plain answers, with blocks of 8 longs and the least budget. */
class DiskGraphTest {
    private static final BlockStore.Geometry TINY = new BlockStore.Geometry(8, BlockStore.MIN_BLOCKS);

    private static DiskGraph onDisk(Graph graph, BlockStore.Geometry geometry, Work work) {
        DiskGraph.Builder builder = new DiskGraph.Builder(geometry, work);
        IntStream.range(0, graph.edgeCount())
                .forEach(edge -> builder.addEdge(
                        graph.source(edge), graph.target(edge), graph.weight(edge), graph.isUndirected(edge), -edge));
        return builder.build(graph.nodeCount());
    }

    @Property(tries = 100)
    void givesTheSameAnswersAsTheHeap(@ForAll long seed) {
        assertSameAnswers(RandomGraphs.any(seed, 150), TINY, seed);
    }

    @Test
    void givesThemOnRealRoads() {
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

    @Property(tries = 300)
    void theHeapAnswersAreRight(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 40);
        Work work = Work.unlimited();
        WeightedPseudograph<Integer, DefaultWeightedEdge> other = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, graph.nodeCount()).forEach(other::addVertex);
        IntStream.range(0, graph.edgeCount())
                .forEach(edge ->
                        other.setEdgeWeight(other.addEdge(graph.source(edge), graph.target(edge)), graph.weight(edge)));
        assertThat(new HeapTraversals(graph)
                        .spanningForest(work)
                        .map(Traversals.WeightedEdge::weight)
                        .toList())
                .isEqualTo(new KruskalMinimumSpanningTree<>(other)
                        .getSpanningTree().getEdges().stream()
                                .map(other::getEdgeWeight)
                                .sorted()
                                .toList());
        double[][] hops = Reference.allDistances(graph.withWeights(
                DoubleStream.generate(() -> 1).limit(graph.edgeCount()).toArray()));
        Span widest = Span.INITIAL;
        for (int source = 0; source < hops.length; source++) {
            List<Visit> visits =
                    new HeapTraversals(graph).breadthFirst(source, work).toList();
            assertThat(visits).hasSize((int)
                    Arrays.stream(hops[source]).filter(Double::isFinite).count());
            for (Visit visit : visits) {
                assertThat(visit.depth()).isEqualTo((int) hops[source][visit.node()]);
                widest = widest.or(new Span(visit.depth(), source, visit.node()));
            }
        }
        assertThat(hops.length == 0 ? widest : new HeapTraversals(graph).diameter(work))
                .isEqualTo(widest);
    }

    @Test
    void workedExample() {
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

    @Test
    void aSortStaysWithinItsBoundAndAQueueSpillsInOrder() {
        try (Work work = Work.unlimited()) {
            BlockStore store = new BlockStore(new BlockStore.Geometry(64, 64), work);
            long[] values = new SplittableRandom(1).longs(1_000_000).toArray();
            Run input = ExternalSort.write(values, values.length, 1, store, false);
            long before = store.writes();
            Run sorted = ExternalSort.sort(input, store);
            // Two passes of merging after the one that forms runs, each reading and writing every block.
            assertThat(store.reads() + store.writes() - before).isLessThanOrEqualTo(2 * 15_625 * 3);
            before = store.reads();
            ExternalQueue queue = new ExternalQueue(new BlockStore(TINY, work));
            Arrays.stream(values, 0, 20_000).forEach(value -> queue.add(value, 0));
            assertThat(LongStream.range(0, 20_000)
                            .map(i -> queue.poll() ? queue.key : 0)
                            .toArray())
                    .isEqualTo(Arrays.stream(values, 0, 20_000).sorted().toArray());
            Arrays.sort(values);
            Run.Reader reader = sorted.read(store);
            assertThat(Arrays.stream(values).allMatch(value -> reader.next() && reader.get(0) == value))
                    .isTrue();
            assertThat(store.reads() - before).isEqualTo(15_625);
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

    @Property(tries = 150)
    void trianglesAreThoseOnTheHeap(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 60);
        try (Work work = Work.unlimited()) {
            Triangles disk = new DiskTriangles(onDisk(graph, new BlockStore.Geometry(4, BlockStore.MIN_BLOCKS), work));
            Triangles heap = new HeapTriangles(graph);
            List<Triangles.Triangle> listed = disk.list(work).toList();
            assertThat(listed).doesNotHaveDuplicates();
            assertThat(Set.copyOf(listed)).isEqualTo(Set.copyOf(heap.list(work).toList()));
            assertThat(disk.count(work)).usingRecursiveComparison().isEqualTo(heap.count(work));
        }
    }

    @Test
    void triangleTransfersFollowTheBound() {
        Graph graph = RandomGraphs.expander(1000, 20_000, 1);
        BlockStore.Geometry geometry = new BlockStore.Geometry(64, BlockStore.MIN_BLOCKS);
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, geometry, work);
            BlockStore store = disk.open(work);
            assertThat(new DiskTriangles(disk).list(store).count())
                    .isEqualTo(new HeapTriangles(graph).list(work).count());
            double scan = (double) graph.edgeCount() / geometry.blockLongs();
            // Two readers pass over the graph for each load, after a preparation of two sorts.
            assertThat((double) store.reads())
                    .isLessThan(2 * scan * (scan / (geometry.budgetBlocks() - 3) + 1) + 12 * scan);
        }
    }
}
