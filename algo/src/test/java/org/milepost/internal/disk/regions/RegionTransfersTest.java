package org.milepost.internal.disk.regions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.milepost.internal.disk.DiskGraphs;
import org.milepost.internal.disk.DiskSearch;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.Checkpoints;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;

/**
 * The costs on shuffled grids, each four times as large as the one before, with R = B². They are counted in checkpoints,
 * which every transfer is.
 */
class RegionTransfersTest {
    private static final int ARCS_PER_BLOCK = 16;
    private static final int REGION_SIZE = ARCS_PER_BLOCK * ARCS_PER_BLOCK;
    private static final BlockStore.Geometry GEOMETRY = new BlockStore.Geometry(2 * ARCS_PER_BLOCK, 512);
    private static final long BUDGET = (long) Long.BYTES * GEOMETRY.blockLongs() * GEOMETRY.budgetBlocks();
    private static final int QUERIES = 4;
    private static final int SCANS_PER_SOURCE = 28;

    private static final Work OWNER = Work.unlimited();
    private static final List<Mesh> MESHES = new ArrayList<>();

    private record Mesh(int nodes, DiskGraph graph, RegionIndex index) {
        int[] someNodes(int seed) {
            return new Random(seed).ints(QUERIES, 0, nodes).toArray();
        }

        double scan() {
            return (double) nodes / ARCS_PER_BLOCK;
        }
    }

    @BeforeAll
    static void build() {
        for (int side = 40; side <= Effort.cases(80, 160); side *= 2) {
            Graph grid = RandomGraphs.shuffled(RandomGraphs.grid(side, side, side), side);
            DiskGraph disk = DiskGraphs.onDisk(grid, GEOMETRY, OWNER);
            MESHES.add(new Mesh(side * side, disk, RegionIndex.build(disk, REGION_SIZE, 1L << 30, OWNER)));
        }
    }

    @AfterAll
    static void release() {
        OWNER.close();
    }

    @Test
    void boundaryNodesAndTheirSetsAreFew() {
        for (Mesh mesh : MESHES) {
            assertThat((double) mesh.index.boundaryNodes()).isLessThan(3 * mesh.nodes / Math.sqrt(REGION_SIZE));
            assertThat(mesh.index.boundarySets()).isLessThan(6 * mesh.nodes / REGION_SIZE);
        }
    }

    @Test
    void withTilesADistanceReadsAsMuchAtAnySize() {
        for (Mesh mesh : MESHES) {
            assertThat(mesh.index.hasTiles()).isTrue();
            int[] sources = mesh.someNodes(1);
            int[] targets = mesh.someNodes(2);
            long reads = Checkpoints.during(work ->
                    IntStream.range(0, QUERIES).forEach(i -> mesh.index.distance(sources[i], targets[i], work)));
            assertThat(reads / QUERIES).as("%d nodes", mesh.nodes).isLessThan(20 * REGION_SIZE / ARCS_PER_BLOCK);
        }
    }

    @Test
    void withoutTilesOneSourceCostsAFewScans() {
        for (Mesh mesh : MESHES) {
            assertThat(toAllNodes(mesh.index.withoutTiles(), new double[mesh.nodes]) / mesh.scan())
                    .as("%d nodes", mesh.nodes)
                    .isLessThan(SCANS_PER_SOURCE);
        }
    }

    @Test
    void largerBlocksHelpTheRegionsWhileTheSearchSeeksForEachNode() {
        int side = 80;
        int nodes = side * side;
        int arcsPerBlock = 2 * ARCS_PER_BLOCK;
        Graph grid = RandomGraphs.shuffled(RandomGraphs.grid(side, side, 1), 1);
        DiskGraph disk = DiskGraphs.onDisk(grid, new BlockStore.Geometry(2 * arcsPerBlock, 1024), OWNER);
        RegionIndex index = RegionIndex.build(disk, arcsPerBlock * arcsPerBlock, 1L << 30, OWNER);
        double[] row = new double[nodes];

        long regions = toAllNodes(index.withoutTiles(), row);
        int farthest = IntStream.range(0, nodes)
                .boxed()
                .max(Comparator.comparingDouble(node -> row[node]))
                .orElseThrow();
        long search = Checkpoints.during(work ->
                assertThat(new DiskSearch(disk).distance(0, farthest, work)).isEqualTo(row[farthest]));

        assertThat(regions).isLessThan(SCANS_PER_SOURCE * nodes / arcsPerBlock);
        assertThat(search).isGreaterThan(nodes);
    }

    /** Fills the row with the distances from node 0, and returns the transfers. */
    private static long toAllNodes(RegionIndex index, double[] row) {
        int[] all = IntStream.range(0, row.length).toArray();
        return Checkpoints.during(work ->
                System.arraycopy(index.oneToMany(all, Direction.OUTGOING, work).apply(0), 0, row, 0, row.length));
    }

    @Test
    void allPairsCostAFewScansForEachSource() {
        for (Mesh mesh : MESHES) {
            long transfers = Checkpoints.during(work -> assertThat(mesh.index
                            .allPairs(Arrays.stream(mesh.someNodes(3)), work)
                            .count())
                    .isEqualTo((long) QUERIES * mesh.nodes));
            assertThat(transfers / mesh.scan() / QUERIES)
                    .as("%d nodes", mesh.nodes)
                    .isLessThan(30);
        }
    }

    @Test
    void everyQueryFitsTheBudgetAndADistanceByTilesHalfOfIt() {
        for (Mesh mesh : MESHES) {
            int last = mesh.nodes - 1;
            for (RegionIndex index : List.of(mesh.index, mesh.index.withoutTiles())) {
                double distance = within(index.hasTiles() ? BUDGET / 2 : BUDGET, work -> index.distance(0, last, work));
                Route route = within(BUDGET, work -> index.route(0, last, work));
                long near = within(
                        BUDGET,
                        work -> index.within(0, Double.MAX_VALUE, Direction.OUTGOING, work)
                                .count());
                long pairs = within(
                        BUDGET, work -> index.allPairs(IntStream.of(0), work).count());

                assertThat(route.distance()).isEqualTo(distance);
                assertThat(List.of(near, pairs)).containsOnly((long) mesh.nodes);
            }
        }
    }

    private static <T> T within(long bytes, Function<Work, T> query) {
        try (Work work = new Work(new MemoryBudget(bytes), 1, () -> {})) {
            return query.apply(work);
        }
    }
}
