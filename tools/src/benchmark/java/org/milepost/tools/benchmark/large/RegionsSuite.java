package org.milepost.tools.benchmark.large;

import static org.milepost.tools.benchmark.report.Quantity.count;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.milepost.internal.disk.DiskSearch;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.PairDistances;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;

/** The {@code regions} oracle against the search on disk, and its heap as the graph doubles. */
public final class RegionsSuite implements Suite {
    private static final String NETWORK = "dimacs-fla-unweighted";
    private static final long ARC_BYTES = 24;
    private static final int PAIRS = 20;
    private static final double FEWER_BLOCKS = 100;
    private static final double FASTER = 30;
    private static final long ROOM_FOR_TILES = 1L << 30;

    /** Flat, allowing for the noise of the collector. */
    private static final double MAX_GROWTH = 1.15;

    private record Effort(List<Double> distances, Quantity time, long blocks) {}

    private record Heap(Quantity build, Quantity queries) {}

    @Override
    public String name() {
        return "disk/regions";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        Path network = inputs.data().resolve(NETWORK);
        if (inputs.small()) {
            againstSearch(ShuffledGrid.of(60), "a small grid", report);
        } else if (Files.isDirectory(network)) {
            againstSearch(Networks.graph(network), "`" + NETWORK + "`", report);
        } else {
            report.note("`regions` is not compared with the search on disk, since `" + NETWORK + "` is absent.");
        }
        asTheGraphDoubles(inputs.small() ? 40 : 160, report);
    }

    private static void againstSearch(Graph graph, String name, Report report) {
        long budget = tenthOfArcs(graph);
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(graph, budget, work);
            Timed<RegionIndex> built = Timed.of(() ->
                    RegionIndex.build(disk, RegionIndex.DEFAULT_REGION_SIZE, RegionIndex.DEFAULT_MAX_BYTES, work));
            RegionIndex index = built.result();
            int[] ends = new Random(1).ints(2 * PAIRS, 0, graph.nodeCount()).toArray();
            Effort search = effort(new DiskSearch(disk), ends, 1);
            Effort regions = effort(index, ends, 10);
            if (!regions.distances.equals(search.distances)) {
                throw new IllegalStateException("The regions disagree with the search on disk.");
            }
            double blockBytes =
                    (double) Long.BYTES * BlockStore.Geometry.forBudget(budget).blockLongs();
            double fewer = (double) search.blocks / (double) regions.blocks;
            report.add(new Measure(
                    "Blocks read for a distance by `regions`",
                    Quantity.bytes(blockBytes * (double) regions.blocks),
                    "Search on disk: " + Quantity.bytes(blockBytes * (double) search.blocks),
                    count((long) fewer) + " times fewer",
                    count((long) FEWER_BLOCKS) + " times fewer",
                    fewer >= FEWER_BLOCKS));
            report.add(Measure.faster("Distance by `regions`", regions.time, "Search on disk", search.time, FASTER));
            report.add(Measure.within(
                    "Heap of a distance by `regions`",
                    LiveHeap.peak(job -> index.distance(ends[0], ends[1], job) == search.distances.get(0)),
                    Quantity.bytes((double) budget)));
            report.note(
                    "`regions` is measured on %s with a budget of %s, over %d random pairs whose distances equal the"
                            + " search's. It reads %s blocks for one, and the search %s. It takes %s to build and %s of"
                            + " disk, for %s regions and %s boundary nodes. The operating system caches the files.",
                    name,
                    Quantity.bytes((double) budget),
                    PAIRS,
                    count(regions.blocks),
                    count(search.blocks),
                    built.time(),
                    Quantity.bytes((double) index.fileBytes()),
                    count(index.regionCount()),
                    count(index.boundaryNodes()));
        }
    }

    /** Every transfer is a checkpoint. The regions have a few more of those, which count against them. */
    private static Effort effort(PairDistances method, int[] ends, int rounds) {
        long[] checkpoints = {0};
        try (Work work = new Work(new MemoryBudget(1L << 32), 1, () -> checkpoints[0]++)) {
            Timed<List<Double>> timed = Timed.median(
                    rounds,
                    () -> IntStream.range(0, PAIRS)
                            .mapToObj(pair -> method.distance(ends[2 * pair], ends[2 * pair + 1], work))
                            .toList());
            return new Effort(timed.result(), timed.timeEach(PAIRS), checkpoints[0] / rounds / PAIRS);
        }
    }

    private static void asTheGraphDoubles(int side, Report report) {
        int doubledSide = (int) Math.round(side * Math.sqrt(2));
        long budget = tenthOfArcs(ShuffledGrid.of(side));
        Heap before = heap(side, budget);
        Heap after = heap(doubledSide, budget);
        Quantity limit = Quantity.bytes((double) budget);
        report.add(Measure.within("Heap of building `regions`", after.build, limit));
        report.add(Measure.atMost("The same, as the graph doubles", after.build, "Half", before.build, MAX_GROWTH));
        report.add(Measure.within("Heap of queries on `regions`", after.queries, limit));
        report.add(Measure.atMost("Those, as the graph doubles", after.queries, "Half", before.queries, MAX_GROWTH));
        report.note(
                "The heap of `regions` is taken on shuffled grids of side %d and %d, with tiles, under one budget. The queries are a"
                        + " distance, and all distances from one node by `within` and by `allPairs`.",
                side, doubledSide);
    }

    private static Heap heap(int side, long budget) {
        try (Work work = Work.unlimited()) {
            DiskGraph disk = onDisk(ShuffledGrid.of(side), budget, work);
            double expected = new DiskSearch(disk).distance(0, 1, work);
            List<RegionIndex> built = new ArrayList<>();
            Quantity building = LiveHeap.peak(job -> {
                RegionIndex made = RegionIndex.build(disk, RegionIndex.DEFAULT_REGION_SIZE, ROOM_FOR_TILES, job);
                made.file().retain();
                work.onClose(made.file()::release);
                built.add(made);
                return made.hasTiles() && made.distance(0, 1, job) == expected;
            });
            RegionIndex index = built.get(0);
            List<Predicate<Work>> queries = List.of(
                    job -> index.distance(0, 1, job) == expected,
                    job -> index.within(0, Double.MAX_VALUE, Direction.OUTGOING, job)
                                    .count()
                            == disk.nodeCount(),
                    job -> index.allPairs(IntStream.of(0), job).count() == disk.nodeCount());
            return new Heap(
                    building,
                    queries.stream()
                            .map(LiveHeap::peak)
                            .max(Comparator.comparingDouble(Quantity::value))
                            .orElseThrow());
        }
    }

    private static long tenthOfArcs(Graph graph) {
        long arcs = IntStream.range(0, graph.edgeCount())
                .mapToLong(edge -> graph.isUndirected(edge) ? 2 : 1)
                .sum();
        return ARC_BYTES * arcs / 10;
    }

    private static DiskGraph onDisk(Graph graph, long budget, Work work) {
        DiskGraph.Builder builder = new DiskGraph.Builder(BlockStore.Geometry.forBudget(budget), work);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.addEdge(graph.source(edge), graph.target(edge), graph.weight(edge), graph.isUndirected(edge), edge);
        }
        return builder.build(graph.nodeCount());
    }
}
