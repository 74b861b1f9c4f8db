package org.milepost.internal.disk.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.disk.DiskGraphs;
import org.milepost.internal.disk.separator.Division;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.RetiredException;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.Checkpoints;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class RegionIndexTest {
    private static final BlockStore.Geometry SMALL = new BlockStore.Geometry(32, 64);

    @Test
    void answersAsPlainSearchesDo() {
        for (int seed = 0; seed < Effort.cases(16, 300); seed++) {
            Graph graph = RandomGraphs.any(seed, 40);
            Random random = new Random(seed);
            try (Work work = Work.unlimited()) {
                DiskGraph disk = DiskGraphs.onDisk(graph, seed % 4 == 0 ? DiskGraphs.TINY : SMALL, work);
                RegionIndex index = seed % 3 == 0
                        ? RegionIndex.build(disk, 2 + random.nextInt(20), RegionIndex.DEFAULT_MAX_BYTES, work)
                        : scattered(disk, 1 + random.nextInt(8), random, work);
                assertThat(index.hasTiles()).isTrue();
                check(graph, random.nextBoolean() ? index : index.withoutTiles(), random, work);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed, e);
            }
        }
    }

    /** Regions that are no neighbourhoods, so that paths leave and enter them often. */
    private static RegionIndex scattered(DiskGraph graph, int regions, Random random, Work work) {
        int[] edgeToRegion = random.ints(graph.edgeCount(), 0, regions).toArray();
        return new RegionBuild(graph, RegionIndex.DEFAULT_MAX_BYTES, work).run(40, (size, store) -> {
            Run.Writer records = new Run.Writer(store, Division.WIDTH);
            try (Run.Reader arc = graph.arcs.read(store)) {
                while (arc.next()) {
                    if (arc.high(DiskGraph.TAIL_AND_HEAD) != arc.low(DiskGraph.TAIL_AND_HEAD)) {
                        records.add(edgeToRegion[arc.low(DiskGraph.EDGE)]);
                        IntStream.range(0, 3).forEach(field -> records.add(arc.get(field)));
                    }
                }
            }
            return new Division(regions, ExternalSort.sortToDisk(records.finish(), store));
        });
    }

    private static void check(Graph graph, RegionIndex index, Random random, Work work) {
        int n = graph.nodeCount();
        if (n == 0) {
            assertThat(index.allPairs(IntStream.empty(), work)).isEmpty();
            return;
        }
        double[][] expected = Reference.allDistances(graph);
        checkAllPairs(graph, index, expected, work);
        int[] targets = random.ints(n, 0, n).toArray();
        for (Direction direction : Direction.values()) {
            IntFunction<double[]> rows = index.oneToMany(targets, direction, work);
            for (int source : random.ints(4, 0, n).toArray()) {
                double[] truth = IntStream.range(0, n)
                        .mapToDouble(v -> direction == Direction.OUTGOING ? expected[source][v] : expected[v][source])
                        .toArray();
                double[] row = rows.apply(source);
                for (int column = 0; column < n; column++) {
                    Reference.assertDistance(graph, row[column], truth[targets[column]], source, targets[column]);
                }
                // Fractions that are added from the other end round differently.
                boolean exact = graph.hasWholeWeights() || direction == Direction.OUTGOING;
                double limit = truth[random.nextInt(n)] + (exact ? 0 : 1e-7);
                checkTree(graph, index.within(source, limit, direction, work).toList(), truth, limit, source);
            }
        }
        for (int target : targets) {
            int source = random.nextInt(n);
            double truth = expected[source][target];
            Reference.assertDistance(graph, index.distance(source, target, work), truth, source, target);
            Route route = index.route(source, target, work);
            assertThat(route == null).isEqualTo(truth == Double.POSITIVE_INFINITY);
            if (route != null) {
                double length = Reference.assertSimplePath(graph, route.edges(), source, target);
                Reference.assertDistance(graph, length, truth, source, target);
                Reference.assertDistance(graph, route.distance(), truth, source, target);
            }
        }
    }

    private static void checkAllPairs(Graph graph, RegionIndex index, double[][] expected, Work work) {
        Iterator<RegionIndex.Pair> pairs =
                index.allPairs(IntStream.range(0, expected.length), work).iterator();
        RegionIndex.Pair widest = new RegionIndex.Pair(0, 0, 0);
        for (int source = 0; source < expected.length; source++) {
            for (int target = 0; target < expected.length; target++) {
                if (expected[source][target] < Double.POSITIVE_INFINITY) {
                    RegionIndex.Pair pair = pairs.next();
                    assertThat(IntPairs.of(pair.source(), pair.target())).isEqualTo(IntPairs.of(source, target));
                    Reference.assertDistance(graph, pair.distance(), expected[source][target], source, target);
                    widest = pair.distance() > widest.distance() ? pair : widest;
                }
            }
        }
        assertThat(pairs.hasNext()).isFalse();
        assertThat(index.diameter(work)).isEqualTo(widest);
    }

    private static void checkTree(
            Graph graph, List<RegionIndex.Reached> found, double[] truth, double limit, int source) {
        assertThat(found)
                .isSortedAccordingTo(Comparator.comparingDouble(RegionIndex.Reached::distance)
                        .thenComparingInt(RegionIndex.Reached::node));
        assertThat(found.stream().mapToInt(RegionIndex.Reached::node).sorted().toArray())
                .isEqualTo(IntStream.range(0, truth.length)
                        .filter(node -> truth[node] <= Math.min(limit, Double.MAX_VALUE))
                        .toArray());
        int[] edges = new int[truth.length];
        found.forEach(row -> edges[row.node()] = row.edge());
        assertThat(edges[source]).isEqualTo(-1);
        for (RegionIndex.Reached row : found) {
            double length = 0;
            for (int node = row.node(), hops = 0; node != source; node = graph.otherEnd(edges[node], node)) {
                assertThat(hops++).isLessThan(truth.length);
                length += graph.weight(edges[node]);
            }
            Reference.assertDistance(graph, row.distance(), truth[row.node()], source, row.node());
            Reference.assertDistance(graph, length, truth[row.node()], source, row.node());
        }
    }

    @Test
    void leavesOutTheTilesAndThenRefusesAsMaxBytesFalls() {
        try (Work work = Work.unlimited()) {
            DiskGraph disk = DiskGraphs.onDisk(RandomGraphs.grid(24, 24, 1), SMALL, work);
            RegionIndex tiled = RegionIndex.build(disk, 20, RegionIndex.DEFAULT_MAX_BYTES, work);
            RegionIndex plain = RegionIndex.build(disk, 20, tiled.fileBytes() - 1, work);

            assertThat(tiled.hasTiles()).isTrue();
            assertThat(plain.hasTiles()).isFalse();
            assertThat(plain.distance(0, 575, work)).isEqualTo(tiled.distance(0, 575, work));
            assertThatThrownBy(() -> RegionIndex.build(disk, 20, plain.fileBytes() - 1, work))
                    .isInstanceOf(TooLargeException.class)
                    .hasMessageContaining("Raise maxBytes");
        }
    }

    @Test
    void refusesNegativeWeightsAndRegionsBeyondTheBudget() {
        try (Work work = Work.unlimited()) {
            DiskGraph negative = DiskGraphs.onDisk(RandomGraphs.of(2, false, 0, 1, -3), SMALL, work);
            DiskGraph grid = DiskGraphs.onDisk(RandomGraphs.grid(20, 20, 1), SMALL, work);

            assertThatThrownBy(() -> RegionIndex.build(negative, 2, 1 << 20, work))
                    .hasMessageContaining("one of -3.0");
            assertThatThrownBy(() -> RegionIndex.build(grid, 1, 1 << 20, work)).hasMessageContaining("at least 2");
            assertThatThrownBy(() -> RegionIndex.build(grid, 300, 1 << 20, work))
                    .hasMessageContaining("larger memoryBudget");
        }
    }

    @Test
    void outlivesItsBuildAndItsGraphWhileRetainedAndServesSeveralThreads() {
        Graph grid = RandomGraphs.grid(10, 10, 2);
        RegionIndex index;
        try (Work building = Work.unlimited()) {
            index = RegionIndex.build(DiskGraphs.onDisk(grid, SMALL, building), 16, 1 << 20, building);
            index.file().retain();
        }
        IntFunction<Double> fromCorner = target -> {
            try (Work work = Work.unlimited()) {
                return index.distance(0, target, work);
            }
        };

        assertThat(IntStream.range(0, 100)
                        .parallel()
                        .mapToDouble(fromCorner::apply)
                        .toArray())
                .isEqualTo(Reference.distancesFrom(grid, 0)[0]);
        index.file().release();
        assertThatThrownBy(() -> fromCorner.apply(1)).isInstanceOf(RetiredException.class);
    }

    @Test
    void aCancelledBuildGivesItsMemoryBack() {
        try (Work outer = Work.unlimited()) {
            DiskGraph disk = DiskGraphs.onDisk(RandomGraphs.grid(10, 10, 3), SMALL, outer);
            long all = Checkpoints.during(work -> RegionIndex.build(disk, 16, 1 << 20, work));
            for (long stop = 1; stop < all; stop += all / 6) {
                MemoryBudget budget = new MemoryBudget(1 << 24);
                AtomicLong left = new AtomicLong(stop);
                try (Work work = new Work(budget, 1, () -> {
                    if (left.decrementAndGet() == 0) {
                        throw new CancellationException();
                    }
                })) {
                    assertThatThrownBy(() -> RegionIndex.build(disk, 16, 1 << 20, work))
                            .isInstanceOf(CancellationException.class);
                }
                assertThat(budget.available()).isEqualTo(1 << 24);
            }
        }
    }
}
