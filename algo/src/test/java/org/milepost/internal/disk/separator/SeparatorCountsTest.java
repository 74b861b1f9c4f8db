package org.milepost.internal.disk.separator;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

/** The source's bounds, on planar meshes with shuffled numbers. */
class SeparatorCountsTest {
    /** Blocks of 8 edges, so that regions have B² nodes. */
    private static final int BLOCK_LONGS = 16;

    private static final int REGION_SIZE = 64;

    /** Ends of edges: a grid in which each square has one diagonal or none. */
    private static int[] mesh(int width, int height) {
        Random random = new Random(width);
        IntArrayList ends = new IntArrayList();
        for (int node = 0; node < width * height; node++) {
            boolean right = node % width < width - 1;
            boolean down = node / width < height - 1;
            if (right) {
                ends.addAll(IntArrayList.of(node, node + 1));
            }
            if (down) {
                ends.addAll(IntArrayList.of(node + width, node));
            }
            if (right && down && random.nextBoolean()) {
                int flip = random.nextInt(2);
                ends.addAll(IntArrayList.of(node + flip, node + width + 1 - flip));
            }
        }
        return ends.toIntArray();
    }

    private static DivisionFacts divide(int[] ends, int regionSize, int budgetBlocks) {
        int nodeCount = Arrays.stream(ends).max().orElseThrow() + 1;
        int[] ids = IntArrays.shuffle(IntStream.range(0, nodeCount).toArray(), new Random(nodeCount));
        try (Work work = Work.unlimited()) {
            DiskGraph.Builder builder = new DiskGraph.Builder(new BlockStore.Geometry(BLOCK_LONGS, budgetBlocks), work);
            for (int at = 0; at < ends.length; at += 2) {
                builder.addEdge(ids[ends[at]], ids[ends[at + 1]], 1, false, 0);
            }
            return DivisionFacts.of(builder.build(nodeCount), regionSize, work);
        }
    }

    @Test
    void boundariesAndTransfersKeepPaceWithTheBounds() {
        int budgetBlocks = 1400;
        int cycleCuts = 0;
        int newLevels = 0;
        for (int side = 24; side <= Effort.cases(96, 192); side *= 2) {
            int[] ends = mesh(side, side);
            DivisionFacts facts = divide(ends, REGION_SIZE, budgetBlocks);
            double nodes = side * side;
            double blocks = (double) ends.length / BLOCK_LONGS;
            double sort = 2 * blocks * (1 + Math.log(blocks) / Math.log(budgetBlocks));
            long cutTransfers = facts.transfers() - facts.steps().searchTransfers;

            assertThat(facts.regions() / (nodes / REGION_SIZE)).isLessThan(2);
            assertThat(facts.boundaryNodes() / (nodes / Math.sqrt(REGION_SIZE))).isLessThan(2.4);
            assertThat(facts.mostInRegion() / Math.sqrt(REGION_SIZE)).isLessThan(5);
            assertThat(facts.boundarySets() / (nodes / REGION_SIZE)).isLessThan(7);
            assertThat(cutTransfers / sort).isLessThan(25);
            assertThat(facts.steps().searchTransfers).isLessThan((long) (4 * nodes + 12 * sort));
            cycleCuts += facts.steps().cycleCuts;
            newLevels += facts.steps().searches - 1;
        }
        assertThat(cycleCuts).isPositive();
        assertThat(newLevels).isPositive();
    }

    @Test
    void levelsAloneDivideAMeshWhenNoRegionFitsMemory() {
        int side = 40;
        DivisionFacts facts = divide(mesh(side, side), REGION_SIZE, BlockStore.MIN_BLOCKS);

        assertThat(facts.boundaryNodes()).isLessThan(3 * side * side / 8);
        assertThat(facts.steps().searches).isGreaterThan(1);
    }

    /** Two meshes and a bridge from the middle of a side to the middle of a side, so that no level is the bridge alone. */
    @Test
    void aCorridorFindsTheBridgeThatNoLevelShows() {
        int side = 20;
        int nodes = side * side;
        int[] one = mesh(side, side);
        IntArrayList ends = new IntArrayList(one);
        Arrays.stream(one).forEach(node -> ends.add(nodes + node));
        ends.addAll(IntArrayList.of(nodes - side / 2, nodes + side / 2));

        DivisionFacts facts = divide(ends.toIntArray(), nodes + 1, 900);

        assertThat(facts.steps().levelCuts).isEqualTo(1);
        assertThat(facts.regions()).isEqualTo(2);
        assertThat(facts.boundaryNodes()).isEqualTo(1);
    }

    @Test
    void treeCyclesCutAShallowSlabAtTwoRootPathsAPart() {
        int height = 6;
        for (int width = 100; width <= 1600; width *= 4) {
            Subgraph slab = new Subgraph(IntStream.range(0, width * height).toArray(), mesh(width, height));
            BitSet firstLevel = new BitSet();
            firstLevel.set(0, width);
            int[] parts;
            try (Work work = Work.unlimited()) {
                parts = Objects.requireNonNull(CycleCut.parts(slab, firstLevel, REGION_SIZE, work));
            }

            Map<Integer, Set<Integer>> partToNodes = new HashMap<>();
            for (int at = 0; at < slab.ends().length; at++) {
                partToNodes
                        .computeIfAbsent(parts[at / 2], any -> new HashSet<>())
                        .add(slab.ends()[at]);
            }
            IntSummaryStatistics sizes =
                    partToNodes.values().stream().mapToInt(Set::size).summaryStatistics();
            assertThat(sizes.getMax()).isLessThanOrEqualTo(2 * REGION_SIZE);
            assertThat(sizes.getCount()).isLessThanOrEqualTo(3L * width * height / REGION_SIZE);
            assertThat(sizes.getSum() - (long) width * height).isLessThanOrEqualTo(2L * height * sizes.getCount());
        }
    }

    @Test
    void treeCyclesRefuseASlabThatIsNotPlanar() {
        int width = 200;
        IntArrayList ends = new IntArrayList(mesh(width, 6));
        ends.addAll(IntArrayList.of(2 * width + 10, 3 * width + 150));
        Subgraph slab = new Subgraph(IntStream.range(0, width * 6).toArray(), ends.toIntArray());
        BitSet firstLevel = new BitSet();
        firstLevel.set(0, width);

        try (Work work = Work.unlimited()) {
            assertThat(CycleCut.parts(slab, firstLevel, REGION_SIZE, work)).isNull();
        }
    }
}
