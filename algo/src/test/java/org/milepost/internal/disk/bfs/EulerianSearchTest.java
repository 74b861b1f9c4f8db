package org.milepost.internal.disk.bfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.internal.disk.DiskGraphs.TINY;
import static org.milepost.internal.disk.DiskGraphs.blocksOf;
import static org.milepost.internal.disk.DiskGraphs.onDisk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.lists.Cursor;
import org.milepost.internal.disk.lists.EulerTours;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class EulerianSearchTest {
    @Property(tries = 20)
    void eachComponentIsOneClosedWalkOverAllItsArcs(@ForAll long seed) {
        Graph graph = closedWalks(seed);
        DisjointSets components = new DisjointSets(graph.nodeCount());
        List<Long> arcs = new ArrayList<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            components.unite(graph.source(edge), graph.target(edge));
            arcs.add(IntPairs.of(graph.source(edge), graph.target(edge)));
        }
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, TINY, work);
            BlockStore store = disk.open(work);
            Set<Integer> walked = new HashSet<>();
            try (Cursor step = new Cursor(EulerCircuits.of(disk, store), store)) {
                while (step.more()) {
                    int start = step.reader.high(EulerTours.ARC);
                    assertThat(walked.add(components.find(start))).isTrue();
                    int at = start;
                    for (long tour = step.get(EulerTours.TOUR); step.isAt(tour); step.advance()) {
                        assertThat(step.reader.high(EulerTours.ARC)).isEqualTo(at);
                        assertThat(arcs.remove(Long.valueOf(step.get(EulerTours.ARC))))
                                .isTrue();
                        at = step.reader.low(EulerTours.ARC);
                    }
                    assertThat(at).isEqualTo(start);
                }
            }
            assertThat(arcs).isEmpty();
            assertThat(store.spareBlocks()).isEqualTo(TINY.budgetBlocks());
        }
    }

    @Property(tries = 20)
    void givesTheSameRowsAsTheHeap(@ForAll long seed) {
        Graph graph = closedWalks(seed);
        try (Work work = Work.unlimited()) {
            DiskTraversals disk = new DiskTraversals(
                    onDisk(graph, blocksOf(8 << Math.floorMod(seed, 8)), work), DiskTraversals.BfsMethod.EULERIAN);
            for (int source = 0; source < graph.nodeCount(); source += 1 + graph.nodeCount() / 4) {
                assertThat(disk.breadthFirst(source, work).toList())
                        .isEqualTo(new HeapTraversals(graph)
                                .breadthFirst(source, work)
                                .toList());
            }
        }
    }

    @Test
    void refusesAnUnbalancedNode() {
        Graph graph = RandomGraphs.of(3, false, 0, 1, 1, 1, 2, 1, 2, 0, 1, 1, 2, 1);
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, TINY, work);
            assertThatThrownBy(() -> Clusters.eulerian(disk, disk.open(work)))
                    .hasMessageContaining("node 1 has 1 in and 2 out");
        }
    }

    @ParameterizedTest
    @CsvSource({"30,128,4", "60,128,4", "30,1024,8", "60,1024,8"})
    void loadsAndPoolScansOnATorusFollowTheBounds(int side, int blockLongs, int p) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int cell = 0; cell < side * side; cell++) {
            builder.addEdge(cell, cell - cell % side + (cell + 1) % side, 1, false);
            builder.addEdge(cell, (cell + side) % (side * side), 1, false);
        }
        Graph torus = RandomGraphs.shuffled(builder.build(side * side), 1);
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(torus, blocksOf(blockLongs), work);
            BlockStore store = disk.open(work);
            Clusters clusters = Clusters.eulerian(disk, store);
            HotPool pool = new HotPool(clusters, store);
            BitSet seen = new BitSet();
            seen.set(0);
            Levels levels = new Levels(Levels.only(0, clusters.addressOf(0, store), store), pool, seen, store);

            assertThat(levels.visits().count()).isEqualTo(torus.nodeCount());
            assertThat(clusters.span()).isEqualTo(p);
            assertThat(pool.loads()).isEqualTo(clusters.count()).isLessThanOrEqualTo((torus.edgeCount() + p - 1) / p);
            assertThat(pool.scanned()).isLessThan((long) (torus.nodeCount() + torus.edgeCount()) * p * p / 4);
        }
    }

    /** A union of random closed walks, which may be loops, repeat arcs, and leave nodes out. */
    private static Graph closedWalks(long seed) {
        Random random = new Random(seed);
        int nodes = 1 + random.nextInt(150);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int walks = random.nextInt(60); walks > 0; walks--) {
            int[] walk = random.ints(1 + random.nextInt(8), 0, nodes).toArray();
            for (int at = 0; at < walk.length; at++) {
                builder.addEdge(walk[at], walk[(at + 1) % walk.length], 1, false);
            }
        }
        return builder.build(nodes);
    }
}
