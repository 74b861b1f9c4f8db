package org.milepost.internal.disk;

import java.util.Arrays;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Triangle;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/**
 * Lists triangles with bounded memory, by the MGT algorithm (Hu, Tao and Chung, 2014).
 *
 * <p>Every edge is pointed at its end of higher degree, and a triangle's <em>pivot</em> is the edge between its two
 * higher corners. Load as many edges as the budget holds, scan the graph once for the triangles that have one of them
 * as pivot, and repeat.
 *
 * <p>O(sort(m) + m²/(MB)) transfers, so a budget far below the size of the edges is slow. A mark for each node stands
 * in for the source's hash sets, so a list of any length may be split between loads and high degrees need no special
 * case. That makes it semi-external: 8 bytes a node to list, and 16 to count.
 */
public record DiskTriangles(DiskGraph graph) implements Triangles {
    @Override
    public Stream<Triangle> list(Work work) {
        return list(graph.open(work));
    }

    Stream<Triangle> list(BlockStore store) {
        Scan scan = new Scan(graph, store);
        return Stream.iterate(scan.next(), more -> more, more -> scan.next())
                .map(more -> Triangle.of(scan.lowest, scan.middle, scan.highest));
    }

    @Override
    public Counts count(Work work) {
        work.reserve(8L * graph.nodeCount(), "counting triangles");
        long[] counts = new long[graph.nodeCount()];
        Scan scan = new Scan(graph, graph.open(work));
        while (scan.next()) {
            counts[scan.lowest]++;
            counts[scan.middle]++;
            counts[scan.highest]++;
        }
        return new Counts(counts, scan.degrees);
    }

    private static final class Scan {
        final int[] degrees;
        int lowest = -1;
        int middle;
        int highest;

        private final Work work;
        private final Run oriented;
        private final Run.Reader loader;
        private final Run.Reader scanner;
        private final Run.Reader marker;
        /** One more than the latest scanned node that points to each. An old mark is still a true edge. */
        private final int[] markedBy;

        private final long[] pivots;
        private int pivotCount;
        private int nextPivot;
        private long scanned;
        private long steps;

        Scan(DiskGraph graph, BlockStore store) {
            work = store.work;
            work.reserve(8L * graph.nodeCount(), "finding triangles");
            degrees = new int[graph.nodeCount()];
            markedBy = new int[graph.nodeCount()];
            oriented = orient(simpleEdges(graph, store), store);
            loader = oriented.read(store);
            scanner = oriented.read(store);
            marker = oriented.read(store);
            pivots = store.borrow((int) Math.min(store.spareBlocks(), oriented.size() / store.blockLongs + 1));
            scanned = oriented.size();
        }

        /** Each pair of neighbours once. Counts the degrees. */
        private Run simpleEdges(DiskGraph graph, BlockStore store) {
            Run.Writer pairs = new Run.Writer(store, 1);
            try (Run.Reader arcs = graph.arcs.read(store)) {
                while (arcs.next()) {
                    int tail = arcs.high(DiskGraph.TAIL_AND_HEAD);
                    int head = arcs.low(DiskGraph.TAIL_AND_HEAD);
                    if (tail != head) {
                        pairs.add(IntPairs.unordered(tail, head));
                    }
                }
            }
            Run sorted = ExternalSort.sort(pairs.finish(), store);
            Run.Writer distinct = new Run.Writer(store, 1);
            try (Run.Reader edges = sorted.read(store)) {
                for (long last = -1; edges.next(); last = edges.get(0)) {
                    if (edges.get(0) != last) {
                        distinct.copy(edges);
                        degrees[edges.high(0)]++;
                        degrees[edges.low(0)]++;
                    }
                }
            }
            sorted.delete(store);
            return distinct.finish();
        }

        private Run orient(Run simple, BlockStore store) {
            Run.Writer arcs = new Run.Writer(store, 1);
            try (Run.Reader edges = simple.read(store)) {
                while (edges.next()) {
                    int a = edges.high(0);
                    int b = edges.low(0);
                    arcs.add(Triangles.pointsTo(a, b, degrees) ? edges.get(0) : IntPairs.of(b, a));
                }
            }
            simple.delete(store);
            return ExternalSort.sort(arcs.finish(), store);
        }

        /** Moves to the next triangle, if there is one. */
        boolean next() {
            do {
                while (nextPivot < pivotCount && (int) (pivots[nextPivot] >> 32) == middle) {
                    work.tick(steps++);
                    highest = (int) pivots[nextPivot++];
                    if (markedBy[highest] == lowest + 1) {
                        return true;
                    }
                }
            } while (nextArc());
            return false;
        }

        private boolean nextArc() {
            if (scanned == oriented.size() && !load()) {
                return false;
            }
            scanner.seek(scanned).next();
            if (scanner.high(0) != lowest) {
                lowest = scanner.high(0);
                for (marker.seek(scanned); marker.next() && marker.high(0) == lowest; ) {
                    markedBy[marker.low(0)] = lowest + 1;
                }
            }
            scanned++;
            middle = scanner.low(0);
            int found = Arrays.binarySearch(pivots, 0, pivotCount, IntPairs.of(middle, 0));
            nextPivot = found < 0 ? -found - 1 : found;
            return true;
        }

        private boolean load() {
            for (pivotCount = 0; pivotCount < pivots.length && loader.next(); ) {
                pivots[pivotCount++] = loader.get(0);
            }
            lowest = -1;
            scanned = pivotCount > 0 ? 0 : scanned;
            return pivotCount > 0;
        }
    }
}
