package org.milepost.internal.disk.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.internal.disk.DiskGraphs.TINY;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.disk.DiskGraphs;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;

class PlanarDepthFirstTest {
    private record Counts(int rounds, long transfers) {}

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyOtherEdgeJoinsANodeToAnAncestor(boolean byLayers) {
        for (int seed = 0; seed < Effort.cases(15, 300); seed++) {
            Graph graph = Drawings.any(seed, seed % 10 == 9 ? 150 : 50);
            search(graph, seed % graph.nodeCount(), byLayers, TINY);
        }
    }

    @Test
    void separatorsNestLogarithmically() {
        for (int side = 8; side <= Effort.cases(16, 32); side *= 2) {
            int rounds = search(grid(side), 0, false, TINY).rounds();
            // Each round leaves two thirds at most, and a block of 8 nodes of a grid fits memory.
            assertThat(rounds).isBetween(1, (int) Math.ceil(Math.log(side * side / 8.0) / Math.log(1.5)));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void transfersFallAsBlocksGrow(boolean byLayers) {
        Graph graph = grid(Effort.cases(16, 40));
        long small = search(graph, 0, byLayers, new BlockStore.Geometry(16, 32)).transfers();
        long large = search(graph, 0, byLayers, new BlockStore.Geometry(64, 32)).transfers();
        assertThat(large).isPositive().isLessThan(small / 3);
    }

    @Test
    void aShortLayerCostsNoTransferOfItsOwn() {
        BlockStore.Geometry geometry = new BlockStore.Geometry(1024, 64);
        long manyLayers = search(Drawings.rings(3, 200), 0, true, geometry).transfers();
        long fewLayers = search(Drawings.rings(60, 10), 0, true, geometry).transfers();
        assertThat(manyLayers).isLessThan(fewLayers + 200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCancelledSearchGivesItsMemoryBack(boolean byLayers) {
        try (Work building = Work.unlimited()) {
            DiskGraph graph = DiskGraphs.onDisk(grid(8), TINY, building);
            for (int patience = 1; patience < 10_000; patience *= 3) {
                MemoryBudget budget = new MemoryBudget(1 << 20);
                int[] left = {patience};
                try (Work work = new Work(budget, 1, () -> {
                    if (--left[0] < 0) {
                        throw new CancellationException();
                    }
                })) {
                    assertThatThrownBy(() -> visits(new PlanarDepthFirst(graph, graph.open(work)), 0, byLayers))
                            .isInstanceOf(CancellationException.class);
                }
                assertThat(budget.available()).isEqualTo(1 << 20);
            }
        }
    }

    private static Graph grid(int side) {
        return RandomGraphs.shuffled(RandomGraphs.grid(side, side, 1), side);
    }

    private static List<Visit> visits(PlanarDepthFirst search, int source, boolean byLayers) {
        return (byLayers ? search.byLayers(source) : search.bySeparators(source)).toList();
    }

    private static Counts search(Graph graph, int source, boolean byLayers, BlockStore.Geometry geometry) {
        try (Work work = Work.unlimited()) {
            DiskGraph onDisk = DiskGraphs.onDisk(graph, geometry, work);
            PlanarDepthFirst search = new PlanarDepthFirst(onDisk, onDisk.open(work));
            assertDepthFirst(graph, source, visits(search, source, byLayers));
            return new Counts(search.rounds(), search.transfers());
        }
    }

    /** Replays the rows as a search, which may leave a node only when it has seen all its neighbours. */
    private static void assertDepthFirst(Graph graph, int source, List<Visit> visits) {
        String input = graph.nodeCount() + " nodes, " + graph.edgeCount() + " edges, from " + source;
        assertThat(visits.get(0)).as(input).isEqualTo(new Visit(source, 0, -1));
        boolean[] seen = new boolean[graph.nodeCount()];
        int[] path = new int[graph.nodeCount()];
        int length = 0;
        for (int i = 0; i <= visits.size(); i++) {
            for (int depth = i < visits.size() ? visits.get(i).depth() : 0; length > depth; ) {
                assertThat(Arrays.stream(neighbors(graph, path[--length])).allMatch(node -> seen[node]))
                        .as(input)
                        .isTrue();
            }
            if (i < visits.size()) {
                Visit visit = visits.get(i);
                assertThat(seen[visit.node()]).as(input).isFalse();
                if (i > 0) {
                    assertThat(visit).as(input).isEqualTo(new Visit(visit.node(), length, path[length - 1]));
                    assertThat(neighbors(graph, visit.parent())).as(input).contains(visit.node());
                }
                seen[visit.node()] = true;
                path[length++] = visit.node();
            }
        }
    }

    private static int[] neighbors(Graph graph, int node) {
        return IntStream.range(graph.outgoing().begin(node), graph.outgoing().end(node))
                .map(graph.outgoing()::neighbor)
                .toArray();
    }
}
