package org.milepost.tools.benchmark.large;

import static org.milepost.tools.benchmark.report.Quantity.count;

import java.util.List;
import java.util.stream.Stream;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.disk.forest.ForestMethod;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** The spanning forests of two shuffled grids on disk, the second twice as large, under one budget. */
public final class ForestSuite implements Suite {
    private static final int SMALL_SIDE = 354;
    private static final int LARGE_SIDE = 500;
    private static final long BUDGET = 2_400_000;
    /** The growth of the heap that still counts as flat. */
    private static final double FLAT = 1.1;

    private static final List<String> HEADER = List.of("Call", "Time", "Blocks read", "Blocks written");

    /** A grid on disk, and the digest of its forest on the heap. */
    private record Case(DiskGraph disk, long expected) {
        static Case of(int side, Work work) {
            Graph grid = ShuffledGrid.of(side);
            DiskGraph.Builder builder = new DiskGraph.Builder(BlockStore.Geometry.forBudget(BUDGET), work);
            for (int edge = 0; edge < grid.edgeCount(); edge++) {
                builder.addEdge(grid.source(edge), grid.target(edge), grid.weight(edge), true, edge);
            }
            return new Case(builder.build(grid.nodeCount()), digest(new HeapTraversals(grid).spanningForest(work)));
        }

        boolean isRight(ForestMethod method, BlockStore store) {
            return digest(method.edges(disk, store)) == expected;
        }

        Quantity heapOfBoruvka() {
            return LiveHeap.peak(job -> isRight(ForestMethod.BORUVKA, disk.open(job)));
        }
    }

    @Override
    public String name() {
        return "disk/forest";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        report.announce("Spanning forests on disk");
        try (Work work = Work.unlimited()) {
            Quantity smallHeap = Case.of(SMALL_SIDE, work).heapOfBoruvka();
            Case large = Case.of(LARGE_SIDE, work);
            Quantity largeHeap = large.heapOfBoruvka();
            report.add(Measure.within("Heap of `boruvka`", largeHeap, Quantity.bytes(BUDGET)));
            report.add(Measure.atMost(
                    "Heap of `boruvka` as the graph doubles", largeHeap, "half the graph", smallHeap, FLAT));
            for (ForestMethod method : ForestMethod.values()) {
                BlockStore store = large.disk.open(work);
                Timed<Boolean> timed = Timed.of(() -> large.isRight(method, store));
                if (!timed.result()) {
                    throw new IllegalStateException("The forest by " + method + " disagrees with the heap.");
                }
                report.row(
                        HEADER, "`" + method + "` forest", timed.time(), count(store.reads()), count(store.writes()));
            }
        }
        report.note(
                "The forests by method are of a shuffled %d by %d grid, whose arcs are ten times the budget of %s.",
                LARGE_SIDE, LARGE_SIDE, Quantity.bytes(BUDGET));
    }

    private static long digest(Stream<?> rows) {
        return rows.mapToLong(Object::hashCode).reduce(0, Fingerprint::extend);
    }
}
