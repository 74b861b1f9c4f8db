package org.milepost.tools.benchmark.large;

import static org.milepost.tools.benchmark.report.Quantity.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.analysis.traversal.Span;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.DiskTraversals.BfsMethod;
import org.milepost.internal.disk.bfs.BatchedDiameter;
import org.milepost.internal.disk.bfs.ClusteredAllPairs;
import org.milepost.internal.disk.bfs.Clustering;
import org.milepost.internal.disk.bfs.Clusters;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** The breadth-first methods on disk, side by side, with a tenth of the arcs' bytes as the budget. */
final class BreadthFirstMeasures {
    private static final long ARC_BYTES = 24;
    private static final List<String> HEADER = List.of("Call", "Time", "Blocks read", "Blocks written");

    /** A tenth of a graph small enough for quadratic work would leave blocks of a few arcs. */
    private static final BlockStore.Geometry DIAMETER_GEOMETRY = new BlockStore.Geometry(256, BlockStore.MIN_BLOCKS);

    private final Graph graph;
    private final DiskGraph disk;
    private final Work work;
    private final Report report;

    private BreadthFirstMeasures(Graph graph, Work work, Report report) {
        this(graph, BlockStore.Geometry.forBudget(budget(graph)), work, report);
    }

    private BreadthFirstMeasures(Graph graph, BlockStore.Geometry geometry, Work work, Report report) {
        this.graph = graph;
        this.work = work;
        this.report = report;
        DiskGraph.Builder builder = new DiskGraph.Builder(geometry, work);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.addEdge(graph.source(edge), graph.target(edge), 1, graph.isUndirected(edge), edge);
        }
        disk = builder.build(graph.nodeCount());
    }

    static void run(Suite.Inputs inputs, Report report) {
        int side = inputs.small() ? 100 : 700;
        int diameterSide = inputs.small() ? 20 : 40;
        try (Work work = Work.unlimited()) {
            new BreadthFirstMeasures(ShuffledGrid.of(side), work, report).undirected();
            new BreadthFirstMeasures(shuffledTorus(side, work), work, report).directed();
            new BreadthFirstMeasures(ShuffledGrid.of(diameterSide), DIAMETER_GEOMETRY, work, report).diameter();
        }
        report.note(
                "BFS on disk runs on a shuffled grid or one-way torus of side %d, whose arcs are ten times the budget. The"
                        + " diameter is of a grid of side %d, with 32 blocks of 2 kB. The operating system caches the files."
                        + " Clusters are made once and kept. All answers equal those on the heap.",
                side, diameterSide);
    }

    private void undirected() {
        long expected = digest(new HeapTraversals(graph).breadthFirst(0, work));
        DiskTraversals level = new DiskTraversals(disk, BfsMethod.LEVEL);
        search("`level` BFS", level, expected);
        for (Clustering clustering : Clustering.values()) {
            cluster("Making `" + clustering + "` clusters", store -> Clusters.of(disk, clustering, store));
            search(
                    "`clustered` BFS, `" + clustering + "`",
                    new DiskTraversals(disk, BfsMethod.CLUSTERED, clustering),
                    expected);
        }
        report.add(Measure.within(
                "Heap of BFS on disk",
                LiveHeap.peak(job -> digest(level.breadthFirst(0, job)) == expected),
                Quantity.bytes((double) budget(graph))));
    }

    private void directed() {
        long expected = digest(new HeapTraversals(graph).breadthFirst(0, work));
        search("`semiExternal` BFS, torus", new DiskTraversals(disk, BfsMethod.SEMI_EXTERNAL), expected);
        cluster("Making `eulerian` clusters, torus", store -> Clusters.eulerian(disk, store));
        search("`eulerian` BFS, torus", new DiskTraversals(disk, BfsMethod.EULERIAN), expected);
    }

    private void diameter() {
        Span expected = new HeapTraversals(graph).diameter(work);
        measure("Diameter, 64 nodes at a time", store -> BatchedDiameter.of(disk, store), expected);
        measure(
                "`clustered` diameter, with its clustering",
                store -> new ClusteredAllPairs(disk, store).diameter(),
                expected);
    }

    /** The clusters' own file is written through another store, so its blocks are added. */
    private void cluster(String name, Function<BlockStore, Clusters> making) {
        BlockStore store = disk.open(work);
        Timed<Clusters> made = Timed.of(() -> making.apply(store));
        long keptBlocks = made.result().fileBytes() / Long.BYTES / store.blockLongs;
        report.row(HEADER, name, made.time(), count(store.reads()), count(store.writes() + keptBlocks));
    }

    private void search(String name, DiskTraversals traversals, long expected) {
        measure(name, store -> digest(traversals.breadthFirst(0, store)), expected);
    }

    private <T> void measure(String name, Function<BlockStore, T> call, T expected) {
        BlockStore store = disk.open(work);
        Timed<T> answer = Timed.of(() -> call.apply(store));
        if (!answer.result().equals(expected)) {
            throw new IllegalStateException(name + " disagrees with the heap.");
        }
        report.row(HEADER, name, answer.time(), count(store.reads()), count(store.writes()));
    }

    private static long budget(Graph graph) {
        return ARC_BYTES * graph.outgoing().arcCount() / 10;
    }

    private static Graph shuffledTorus(int side, Work work) {
        int nodes = side * side;
        List<Integer> ids = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
        Collections.shuffle(ids, new Random(1));
        GraphBuilder builder = new GraphBuilder(work);
        for (int cell = 0; cell < nodes; cell++) {
            builder.addEdge(ids.get(cell), ids.get(cell - cell % side + (cell + 1) % side), 1, false);
            builder.addEdge(ids.get(cell), ids.get((cell + side) % nodes), 1, false);
        }
        return builder.build(nodes);
    }

    private static long digest(Stream<?> rows) {
        return rows.mapToLong(Object::hashCode).reduce(0, Fingerprint::extend);
    }
}
