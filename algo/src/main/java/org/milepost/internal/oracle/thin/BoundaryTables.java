package org.milepost.internal.oracle.thin;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * For each region, the distances between its boundary nodes through its interior only.
 *
 * <p>Halving a boundary again and again cuts its table into <em>blocks</em>, each from one half to the other. A block
 * is <em>monotone</em> if it is finite and M[i][j] + M[i+1][j+1] ≥ M[i][j+1] + M[i+1][j] throughout. That is tested and
 * never assumed, so the graph need not be planar. Immutable.
 */
final class BoundaryTables {
    private final ThinRegions regions;
    private final int[] regionToBoundary;
    private final int[] regionToTable;
    /** Nodes until the region's table is filled, and then their slots. */
    private final int[] boundaries;

    private final double[] entries;
    /** Two for each place where a boundary is halved. */
    private final boolean[] monotone;

    BoundaryTables(Graph graph, ThinRegions regions, Skeleton skeleton, Skeleton embedding, Work work) {
        work.reserve(predictBytes(regions), "the boundary tables");
        this.regions = regions;
        regionToBoundary = new int[regions.count() + 1];
        regionToTable = new int[regions.count() + 1];
        boundaries = new int[(int) regions.boundaryTotal()];
        entries = new double[(int) regions.tableEntries()];
        monotone = new boolean[2 * boundaries.length];
        work.withScratch(FaceWalk.bytesFor(embedding), "ordering the boundaries", () -> {
            listBoundaries(new FaceWalk(regions, skeleton, embedding), work);
            return boundaries;
        });
        ScratchPool<Dijkstra> searches = Dijkstra.pool(graph);
        work.phase("searching the regions", entries.length);
        Parallel.forEach(work, regions.count(), region -> {
            searches.with(work, search -> {
                fill(graph, region, search, work);
                return region;
            });
            markBlocks(region, 0, regions.boundarySize(region));
            for (int i = regionToBoundary[region]; i < regionToBoundary[region + 1]; i++) {
                boundaries[i] = regions.slot(boundaries[i]);
            }
        });
    }

    /** Throws if the tables would not fit in arrays. */
    static long predictBytes(ThinRegions regions) {
        long longest = Math.max(regions.tableEntries(), 2 * regions.boundaryTotal());
        if (longest > Growth.MAX_ARRAY_LENGTH) {
            throw new TooLargeException(
                    "It needs " + longest + " entries, and the limit is " + Growth.MAX_ARRAY_LENGTH + ".",
                    "Use method: 'hierarchy'.");
        }
        return 8 * regions.tableEntries() + 6 * regions.boundaryTotal() + 8 * (regions.count() + 1L);
    }

    private void listBoundaries(FaceWalk walk, Work work) {
        work.phase("ordering the boundaries", regions.count());
        for (int region = 0; region < regions.count(); region++) {
            work.step(region);
            int size = regions.boundarySize(region);
            walk.boundary(region, work).getElements(0, boundaries, regionToBoundary[region], size);
            regionToBoundary[region + 1] = regionToBoundary[region] + size;
            regionToTable[region + 1] = regionToTable[region] + size * size;
        }
    }

    private void fill(Graph graph, int region, Dijkstra search, Work work) {
        int size = regions.boundarySize(region);
        int first = regionToBoundary[region];
        IntList entrances = entrances(graph, region, work);
        for (int from = 0; from < size; from++) {
            search.reset(Direction.OUTGOING);
            for (int i = 0; i < entrances.size(); i += 2) {
                int edge = entrances.getInt(i);
                int inner = entrances.getInt(i + 1);
                if (graph.otherEnd(edge, inner) == boundaries[first + from]) {
                    search.offer(inner, graph.weight(edge), edge);
                }
            }
            while (search.hasNext()) {
                int node = search.poll(work);
                if (regions.contains(region, node)) {
                    search.expand(node);
                }
            }
            for (int to = 0; to < size; to++) {
                entries[regionToTable[region] + from * size + to] = search.distance(boundaries[first + to]);
            }
            work.advance(size);
        }
    }

    /**
     * The edges into the region, each with its inner end. They are sought from inside, because a node of high degree may
     * be on the boundary of very many regions.
     */
    private IntList entrances(Graph graph, int region, Work work) {
        IntArrayList entrances = new IntArrayList();
        Adjacency arcs = graph.incoming();
        regions.forEachNode(region, work, node -> {
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                if (!regions.contains(region, arcs.neighbor(arc))) {
                    entrances.add(arcs.edge(arc));
                    entrances.add(node);
                }
            }
        });
        return entrances;
    }

    private void markBlocks(int region, int from, int to) {
        if (to - from > 1) {
            int middle = middle(from, to);
            monotone[block(region, middle, true)] = testBlock(region, from, middle, middle, to);
            monotone[block(region, middle, false)] = testBlock(region, middle, to, from, middle);
            markBlocks(region, from, middle);
            markBlocks(region, middle, to);
        }
    }

    private boolean testBlock(int region, int firstRow, int endRow, int firstColumn, int endColumn) {
        int size = regions.boundarySize(region);
        for (int row = firstRow; row < endRow; row++) {
            for (int column = firstColumn; column < endColumn; column++) {
                int at = regionToTable[region] + row * size + column;
                if (entries[at] == Double.POSITIVE_INFINITY) {
                    return false;
                }
                if (row > firstRow
                        && column > firstColumn
                        && Sums.isLess(entries[at - size - 1], entries[at], entries[at - size], entries[at - 1])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Where the second half of a stretch of boundary starts. */
    static int middle(int from, int to) {
        return (from + to) >>> 1;
    }

    private int block(int region, int middle, boolean fromFirstHalf) {
        return 2 * (regionToBoundary[region] + middle) + (fromFirstHalf ? 0 : 1);
    }

    /** Of one of the two blocks between the halves that meet at {@code middle}. */
    boolean isMonotone(int region, int middle, boolean fromFirstHalf) {
        return monotone[block(region, middle, fromFirstHalf)];
    }

    /** The slot of the node at this index of the region's boundary. */
    int slot(int region, int index) {
        return boundaries[regionToBoundary[region] + index];
    }

    /** Where the region's table starts. It is stored row by row, with a row for each node that paths start from. */
    int firstEntry(int region) {
        return regionToTable[region];
    }

    double entry(int index) {
        return entries[index];
    }

    int entryCount() {
        return entries.length;
    }

    int blockCount() {
        return IntStream.range(0, regions.count())
                .map(region -> 2 * Math.max(0, regions.boundarySize(region) - 1))
                .sum();
    }

    int monotoneBlockCount() {
        return (int)
                IntStream.range(0, monotone.length).filter(i -> monotone[i]).count();
    }
}
