package org.milepost.internal.disk.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.internal.disk.DiskGraphs.TINY;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.MilepostException;
import org.milepost.internal.disk.DiskGraphs;
import org.milepost.internal.disk.planar.CycleSeparator.Place;
import org.milepost.internal.disk.planar.CycleSeparator.Side;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;

class CycleSeparatorTest {
    private static final BlockStore.Geometry ROOMY = new BlockStore.Geometry(64, 256);

    @Test
    void everyCaseGivesASimpleCycleWithAtMostTwoThirdsOnASide() {
        Set<DualCut.Kind> kinds = EnumSet.noneOf(DualCut.Kind.class);
        for (int seed = 0; seed < Effort.cases(30, 2500); seed++) {
            Graph graph = seed % 2 == 0 ? Drawings.biconnected(seed, 60) : Drawings.aroundOneFace(seed, 60);
            assertSeparates(graph, separate(graph, ROOMY), "seed " + seed);
            try (Work work = Work.unlimited()) {
                Tables tables = new Tables(new BlockStore(ROOMY, work));
                DualCut cut = new DualCut(Faces.of(Embedding.of(graph, "", tables), tables), tables);
                cut.inside();
                kinds.add(cut.kind());
            }
        }
        assertThat(kinds).containsExactly(DualCut.Kind.values());
    }

    @Test
    void theRowsAreTheSameOnTheHeapAndUnderTheLeastBudget() {
        for (int seed = 0; seed < Effort.cases(3, 20); seed++) {
            Graph graph = Drawings.biconnected(seed, 150);
            List<Place> places = separate(graph, TINY);
            assertSeparates(graph, places, "seed " + seed);
            try (Work work = Work.unlimited()) {
                assertThat(CycleSeparator.of(graph, String::valueOf, work)).containsExactlyElementsOf(places);
            }
        }
    }

    @Test
    void transfersFallAsBlocksGrow() {
        int side = Effort.cases(16, 40);
        Graph graph = RandomGraphs.shuffled(RandomGraphs.grid(side, side, 1), 1);
        assertThat(transfers(graph, 128)).isLessThan(transfers(graph, 32) / 3);
    }

    private static long transfers(Graph graph, int blockLongs) {
        try (Work work = Work.unlimited()) {
            DiskGraph onDisk = DiskGraphs.onDisk(graph, new BlockStore.Geometry(blockLongs, 32), work);
            BlockStore store = onDisk.open(work);
            assertSeparates(
                    graph, CycleSeparator.of(onDisk, String::valueOf, store).toList(), "blocks of " + blockLongs);
            return store.reads() + store.writes();
        }
    }

    @Test
    void unsuitableGraphsAreRefusedByName() {
        assertThat(separate(RandomGraphs.of(0, true), TINY)).isEmpty();
        assertRefused(RandomGraphs.of(2, true, 0, 1, 1, 0, 1, 1), "needs 3 nodes, and the graph has 2");
        assertRefused(RandomGraphs.of(3, false, 0, 1, 1, 1, 2, 1, 2, 0, 1), "UNDIRECTED");
        assertRefused(RandomGraphs.of(3, true), "no path joins 0 to 1");
        assertRefused(RandomGraphs.of(4, true, 0, 1, 1, 1, 2, 1, 2, 0, 1, 3, 3, 1), "no path joins 0 to 3");
        assertRefused(RandomGraphs.of(4, true, 0, 1, 1, 1, 2, 1, 2, 0, 1, 2, 3, 1), "falls apart without 2");
        double[] threeByThree = IntStream.range(0, 9)
                .flatMap(edge -> IntStream.of(edge / 3, 3 + edge % 3, 1))
                .asDoubleStream()
                .toArray();
        assertRefused(RandomGraphs.of(6, true, threeByThree), "not planar");
    }

    private static void assertRefused(Graph graph, String reason) {
        assertThatThrownBy(() -> separate(graph, TINY))
                .isInstanceOf(MilepostException.class)
                .hasMessageContaining(reason);
    }

    private static List<Place> separate(Graph graph, BlockStore.Geometry geometry) {
        try (Work work = Work.unlimited()) {
            DiskGraph onDisk = DiskGraphs.onDisk(graph, geometry, work);
            return CycleSeparator.of(onDisk, String::valueOf, onDisk.open(work)).toList();
        }
    }

    private static void assertSeparates(Graph graph, List<Place> places, String input) {
        Side[] sides = new Side[graph.nodeCount()];
        places.forEach(place -> sides[place.node()] = place.side());
        assertThat(sides).as(input).hasSameSizeAs(places).doesNotContainNull();
        Set<Long> edges = new HashSet<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            edges.add(IntPairs.unordered(graph.source(edge), graph.target(edge)));
        }
        assertThat(edges)
                .as(input)
                .noneMatch(edge -> EnumSet.of(sides[IntPairs.major(edge)], sides[IntPairs.minor(edge)])
                        .equals(EnumSet.of(Side.INSIDE, Side.OUTSIDE)));
        List<Place> cycle = on(Side.CYCLE, places);
        assertThat(cycle).as(input).hasSizeGreaterThan(2);
        assertThat(IntStream.range(0, cycle.size()))
                .as(input)
                .allMatch(i -> cycle.get(i).position() == i
                        && edges.contains(IntPairs.unordered(
                                cycle.get(i).node(),
                                cycle.get((i + 1) % cycle.size()).node())));
        for (Side side : List.of(Side.INSIDE, Side.OUTSIDE)) {
            assertThat(on(side, places))
                    .as(input)
                    .hasSizeLessThanOrEqualTo(2 * graph.nodeCount() / 3)
                    .allMatch(place -> place.position() == -1);
        }
    }

    private static List<Place> on(Side side, List<Place> places) {
        return places.stream().filter(place -> place.side() == side).toList();
    }
}
