package org.milepost.internal.disk.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.internal.disk.DiskGraphs.TINY;
import static org.milepost.internal.disk.DiskGraphs.onDisk;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

/** Forests and components on disk, against Kruskal's algorithm and union-find. */
class ExternalForestsTest {
    /** Spreads the nodes over all ints, since a run's need not be dense. */
    private static final int SPACING = 5_000_000;

    /** Larger blocks leave fewer nodes to Prim, and so take more superphases. */
    private static BlockStore.Geometry geometry(long seed, int budgetBlocks) {
        return new BlockStore.Geometry(TINY.blockLongs() << (2 * Math.floorMod(seed, 4)), budgetBlocks);
    }

    @Property(tries = 60)
    void everyMethodGivesKruskalsRows(@ForAll long seed) {
        Graph graph = RandomGraphs.shuffled(RandomGraphs.any(seed, 200), seed);
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, geometry(seed, BlockStore.MIN_BLOCKS), work);
            for (ForestMethod method : ForestMethod.values()) {
                assertThat(method.edges(disk, disk.open(work)).toList())
                        .isEqualTo(
                                new HeapTraversals(graph).spanningForest(work).toList());
            }
        }
    }

    @Property(tries = 60)
    void anyRunOfEdgesGetsItsForestsAndComponentsInSixteenBlocks(@ForAll long seed) {
        Graph graph = RandomGraphs.shuffled(RandomGraphs.any(seed, 200), seed);
        try (Work work = Work.unlimited()) {
            BlockStore store = new BlockStore(geometry(seed, 16), work);
            Run.Writer writer = new Run.Writer(store, 3);
            DisjointSets sets = new DisjointSets(graph.nodeCount());
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                writer.add(IntPairs.of(SPACING * graph.source(edge), SPACING * graph.target(edge)));
                writer.add(Records.key(graph.weight(edge) + 0.0)).add(edge);
                sets.unite(graph.source(edge), graph.target(edge));
            }
            Run edges = writer.finishOnDisk();

            assertThat(take(Boruvka.forest(edges, store), 1, store))
                    .isEqualTo(new HeapTraversals(graph)
                            .spanningForest(work)
                            .map(edge -> (long) edge.edge())
                            .toList());
            assertThat(take(Connectivity.components(edges, store), 0, store)).isEqualTo(labels(graph, sets));
            List<Long> forest = take(Connectivity.forest(edges, store), 0, store);
            assertThat(forest).isSorted();
            assertSpans(forest, graph);
            assertThat(store.spareBlocks()).isEqualTo(16);
        }
    }

    private static void assertSpans(List<Long> forest, Graph graph) {
        List<Long> edges = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> IntPairs.unordered(SPACING * graph.source(edge), SPACING * graph.target(edge)))
                .toList();
        DisjointSets trees = new DisjointSets(graph.nodeCount());
        assertThat(forest).allMatch(edge -> edges.contains(edge) && joins(edge, trees));
        assertThat(edges).noneMatch(edge -> joins(edge, trees));
    }

    private static boolean joins(long edge, DisjointSets trees) {
        return trees.unite(IntPairs.major(edge) / SPACING, IntPairs.minor(edge) / SPACING);
    }

    private static List<Long> labels(Graph graph, DisjointSets sets) {
        TreeMap<Integer, Integer> least = new TreeMap<>();
        return IntStream.range(0, graph.edgeCount())
                .flatMap(edge -> IntStream.of(graph.source(edge), graph.target(edge)))
                .distinct()
                .sorted()
                .mapToObj(node ->
                        IntPairs.of(SPACING * node, SPACING * least.computeIfAbsent(sets.find(node), set -> node)))
                .toList();
    }

    private static List<Long> take(Run run, int field, BlockStore store) {
        try (Run.Reader reader = run.read(store)) {
            return Streams.of(reader.map(record -> record.get(field))).toList();
        } finally {
            run.delete(store);
        }
    }
}
