package org.milepost.internal.disk.separator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/** Checks a division against its graph, with plain collections, and counts what makes it good. */
record DivisionFacts(int regions, int boundaryNodes, int mostInRegion, int boundarySets, long transfers, Steps steps) {
    static DivisionFacts of(DiskGraph graph, int regionSize, Work work) {
        BlockStore store = graph.open(work);
        int budget = store.spareBlocks();
        MultiwaySeparator separator = new MultiwaySeparator(store);
        Division division = separator.divide(graph, regionSize);
        long transfers = store.reads() + store.writes();
        assertThat(store.spareBlocks()).isEqualTo(budget);

        List<long[]> records = records(division.arcs(), store);
        assertThat(records).isSortedAccordingTo(Arrays::compare);
        long[] arcs = records.stream()
                .map(record -> Arrays.copyOfRange(record, 1, Division.WIDTH))
                .sorted(Arrays::compare)
                .flatMapToLong(Arrays::stream)
                .toArray();
        assertThat(arcs)
                .isEqualTo(records(graph.arcs, store).stream()
                        .filter(arc -> IntPairs.major(arc[0]) != IntPairs.minor(arc[0]))
                        .flatMapToLong(Arrays::stream)
                        .toArray());

        Map<Long, Integer> edgeToRegion = new HashMap<>();
        Map<Integer, Set<Integer>> nodeToRegions = new HashMap<>();
        int[] arcCount = new int[division.regionCount()];
        for (long[] record : records) {
            int region = (int) record[Division.REGION];
            arcCount[region]++;
            edgeToRegion.merge(record[Division.EDGE], region, (a, b) -> a.equals(b) ? a : -1);
            long ends = record[Division.TAIL_AND_HEAD];
            for (int node : new int[] {IntPairs.major(ends), IntPairs.minor(ends)}) {
                nodeToRegions.computeIfAbsent(node, any -> new TreeSet<>()).add(region);
            }
        }
        assertThat(edgeToRegion.containsValue(-1)).as("an edge in two regions").isFalse();
        int[] nodeCount = new int[arcCount.length];
        int[] boundary = new int[arcCount.length];
        nodeToRegions
                .values()
                .forEach(regions -> regions.forEach(region -> {
                    nodeCount[region]++;
                    boundary[region] += regions.size() > 1 ? 1 : 0;
                }));
        assertThat(Arrays.stream(nodeCount).filter(count -> count < 2 || count > regionSize))
                .isEmpty();
        assertThat(Arrays.stream(arcCount).filter(count -> count > Division.ARCS_PER_NODE * regionSize))
                .isEmpty();
        List<Set<Integer>> shared = nodeToRegions.values().stream()
                .filter(regions -> regions.size() > 1)
                .toList();
        return new DivisionFacts(
                arcCount.length,
                shared.size(),
                Arrays.stream(boundary).max().orElse(0),
                new HashSet<>(shared).size(),
                transfers,
                separator.steps);
    }

    private static List<long[]> records(Run run, BlockStore store) {
        List<long[]> records = new ArrayList<>();
        try (Run.Reader reader = run.read(store)) {
            while (reader.next()) {
                long[] record = new long[run.width];
                Arrays.setAll(record, reader::get);
                records.add(record);
            }
        }
        return records;
    }
}
