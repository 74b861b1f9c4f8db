package org.milepost.tools.benchmark.large;

import static org.milepost.tools.benchmark.report.Quantity.count;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** A shuffled 1,000 by 1,000 grid on disk, with a tenth of its size as the budget. */
public final class DiskSuite implements Suite {
    private static final int SIDE = 1000;
    private static final int NODES = SIDE * SIDE;
    private static final long ARC_BYTES = 24;
    private static final List<String> HEADER = List.of("Call", "Time", "Blocks read", "Blocks written");

    @Override
    public String name() {
        return "disk";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        Graph grid = shuffledGrid();
        long budget = ARC_BYTES * 2 * grid.edgeCount() / 10;
        try (Work work = Work.unlimited()) {
            DiskGraph.Builder builder = new DiskGraph.Builder(BlockStore.Geometry.forBudget(budget), work);
            IntStream.range(0, grid.edgeCount())
                    .forEach(edge ->
                            builder.addEdge(grid.source(edge), grid.target(edge), grid.weight(edge), true, edge));
            DiskGraph disk = builder.build(NODES);
            Traversals heap = new HeapTraversals(grid);
            long visits = digest(heap.breadthFirst(0, work));
            Map<DiskTraversals.BfsMethod, Long> reads = new HashMap<>();
            for (DiskTraversals.BfsMethod method :
                    List.of(DiskTraversals.BfsMethod.LEVEL, DiskTraversals.BfsMethod.CLUSTERED)) {
                BlockStore store = disk.open(work);
                Timed<Stream<Visit>> prepared = Timed.of(() -> new DiskTraversals(disk, method).breadthFirst(0, store));
                long[] before = {store.reads(), store.writes()};
                if (before[0] > 0) {
                    report.row(
                            HEADER,
                            "`" + method + "` BFS, preprocessing",
                            prepared.time(),
                            count(before[0]),
                            count(before[1]));
                }
                Timed<Long> searched = Timed.of(() -> digest(prepared.result()));
                check(searched.result() == visits, method + " BFS");
                reads.put(method, store.reads() - before[0]);
                report.row(
                        HEADER,
                        "`" + method + "` BFS, search",
                        searched.time(),
                        count(store.reads() - before[0]),
                        count(store.writes() - before[1]));
            }
            long level = reads.getOrDefault(DiskTraversals.BfsMethod.LEVEL, 0L);
            long clustered = reads.getOrDefault(DiskTraversals.BfsMethod.CLUSTERED, 0L);
            report.note(String.format(
                    Locale.ROOT,
                    "The clustered search reads %.1f times fewer blocks than the level search; the target is fewer.",
                    (double) level / clustered));
            Traversals onDisk = new DiskTraversals(disk, DiskTraversals.BfsMethod.AUTO);
            report.add(Measure.within(
                    "Heap of BFS on disk",
                    peakHeap(job -> digest(onDisk.breadthFirst(0, job)) == visits),
                    Quantity.bytes((double) budget)));
            long forest = digest(heap.spanningForest(work));
            report.add(Measure.within(
                    "Heap of the spanning forest on disk",
                    peakHeap(job -> digest(onDisk.spanningForest(job)) == forest),
                    Quantity.bytes(budget + 40.0 * NODES)));
        }
        report.note(
                "The graph on disk is a shuffled 1,000 by 1,000 grid whose arcs are ten times the budget of "
                        + Quantity.bytes((double) budget)
                        + ". Blocks are 8 kB, and the operating system caches the file. Heap is the most that a call held at about 40 full collections"
                        + " along the way; its target is the budget plus the stated bytes a node. All answers equal those on the heap.");
    }

    private static Graph shuffledGrid() {
        Random random = new Random(1);
        List<Integer> ids = new ArrayList<>(IntStream.range(0, NODES).boxed().toList());
        Collections.shuffle(ids, random);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int cell = 0; cell < NODES; cell++) {
            for (int before : new int[] {cell % SIDE == 0 ? -1 : cell - 1, cell - SIDE}) {
                if (before >= 0) {
                    builder.addEdge(ids.get(cell), ids.get(before), random.nextInt(1000), true);
                }
            }
        }
        return builder.build(NODES);
    }

    private static long digest(Stream<?> rows) {
        return rows.mapToLong(Object::hashCode).reduce(0, Fingerprint::extend);
    }

    /** Runs the call once to count its checkpoints, then again, collecting garbage at evenly spaced ones. */
    private static Quantity peakHeap(Predicate<Work> isRight) {
        AtomicLong checkpoints = new AtomicLong();
        try (Work counting = new Work(new MemoryBudget(1L << 32), 1, checkpoints::incrementAndGet)) {
            check(isRight.test(counting), "A call on disk");
        }
        long spacing = checkpoints.get() / 40 + 1;
        long base = liveHeap();
        AtomicLong peak = new AtomicLong();
        try (Work sampling = new Work(new MemoryBudget(1L << 32), 1, () -> {
            if (checkpoints.incrementAndGet() % spacing == 0) {
                peak.accumulateAndGet(liveHeap() - base, Math::max);
            }
        })) {
            check(isRight.test(sampling), "A call on disk");
        }
        return Quantity.bytes((double) peak.get());
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void check(boolean agrees, String what) {
        if (!agrees) {
            throw new IllegalStateException(what + " disagrees with the heap.");
        }
    }
}
