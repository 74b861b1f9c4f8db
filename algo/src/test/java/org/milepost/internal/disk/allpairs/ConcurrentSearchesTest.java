package org.milepost.internal.disk.allpairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.internal.disk.DiskGraphs.TINY;
import static org.milepost.internal.disk.DiskGraphs.onDisk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.MilepostException;
import org.milepost.internal.disk.allpairs.ConcurrentSearches.Pair;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.SharedData;

class ConcurrentSearchesTest {
    /** Zeros, ties, sums that round, and steps that a large distance absorbs. */
    private static final double[] WEIGHTS = {0, 0, 1, 1, 2, 0.1, 0.2, 0.3, 1e-20, 1e17};

    @Property(tries = 40)
    void settlesEachReachableNodeOnceAtItsDistance(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(20);
        int kinds = random.nextInt(1, WEIGHTS.length + 1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int edge = nodes * random.nextInt(4); edge > 0; edge--) {
            builder.addEdge(random.nextInt(nodes), random.nextInt(nodes), WEIGHTS[random.nextInt(kinds)], true);
        }
        int[] sources =
                IntStream.range(0, nodes).filter(node -> random.nextInt(4) > 0).toArray();
        BlockStore.Geometry geometry = new BlockStore.Geometry(8 << (2 * random.nextInt(3)), BlockStore.MIN_BLOCKS);
        assertDistances(builder.build(nodes), sources, geometry);
    }

    @Test
    void givesTheDistancesOnRealRoads() {
        Graph roads = SharedData.network("osm-monaco").graph();
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int edge = 0; edge < roads.edgeCount(); edge++) {
            builder.addEdge(roads.source(edge), roads.target(edge), roads.weight(edge), true);
        }
        assertDistances(
                builder.build(roads.nodeCount()), new int[] {0, 200, 400}, BlockStore.Geometry.forBudget(1 << 16));
    }

    private static void assertDistances(Graph graph, int[] sources, BlockStore.Geometry geometry) {
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, geometry, work);
            assertThat(new ConcurrentSearches(disk, sources, disk.open(work))
                            .pairs()
                            .toList())
                    .isEqualTo(Arrays.stream(sources)
                            .boxed()
                            .flatMap(source -> bellmanFord(graph, source).stream())
                            .toList());
        }
    }

    /** It adds the weights in the order of the path too, so even the rounding is the same. */
    private static List<Pair> bellmanFord(Graph graph, int source) {
        double[] distance = new double[graph.nodeCount()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        for (double[] before = {}; !Arrays.equals(before, distance); ) {
            before = distance.clone();
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int a = graph.source(edge);
                int b = graph.target(edge);
                distance[a] = Math.min(distance[a], distance[b] + graph.weight(edge));
                distance[b] = Math.min(distance[b], distance[a] + graph.weight(edge));
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (int node = 0; node < distance.length; node++) {
            if (distance[node] < Double.POSITIVE_INFINITY) {
                pairs.add(new Pair(source, node, distance[node]));
            }
        }
        return pairs;
    }

    @ParameterizedTest
    @CsvSource({"256, 6", "256, 8", "256, 11", "1024, 11"})
    void takesNRoundsOfAtMostOneScanEach(int blockLongs, int side) {
        Graph grid = RandomGraphs.shuffled(RandomGraphs.grid(side, side, 1), 1);
        int nodes = grid.nodeCount();
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(grid, new BlockStore.Geometry(blockLongs, BlockStore.MIN_BLOCKS), work);
            BlockStore store = disk.open(work);
            ConcurrentSearches searches =
                    new ConcurrentSearches(disk, IntStream.range(0, nodes).toArray(), store);

            assertThat(searches.pairs().count()).isEqualTo((long) nodes * nodes);

            long scan = (disk.arcs.size() * disk.arcs.width - 1) / blockLongs + 1;
            assertThat(searches.rounds()).isEqualTo(nodes);
            assertThat(searches.graphReads()).isBetween(scan, nodes * scan);
            double queues = Math.sqrt(nodes * disk.arcs.size() * Math.log(nodes) / Math.log(2) / (blockLongs / 2.0));
            assertThat((store.reads() + store.writes()) / (nodes * (queues + scan)))
                    .isLessThan(18);
        }
    }

    @Test
    void refusesWhatItCannotAnswer() {
        assertThatThrownBy(() -> allPairs(RandomGraphs.of(2, false, 0, 1, 1)))
                .isInstanceOf(MilepostException.class)
                .hasMessageContaining("UNDIRECTED");
        assertThatThrownBy(() -> allPairs(RandomGraphs.of(2, true, 0, 1, -3)))
                .isInstanceOf(MilepostException.class)
                .hasMessageContaining("-3.0");
        assertThatThrownBy(() -> allPairs(RandomGraphs.of(100_000, true, 0, 1, 1)))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("of disk for 100000 sources");
    }

    private static List<Pair> allPairs(Graph graph) {
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, TINY, work);
            int[] sources = IntStream.range(0, graph.nodeCount()).toArray();
            return new ConcurrentSearches(disk, sources, disk.open(work))
                    .pairs()
                    .toList();
        }
    }
}
