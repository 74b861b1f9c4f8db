package org.milepost.internal.analysis.allpairs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/**
 * All distances in a matrix (Floyd, 1962; Warshall, 1962), or those within a subset (the some-pairs algorithm of
 * Grgurovič, 2012).
 *
 * <p>Each node in turn is the <em>pivot</em>: every cell is lowered to the length of the way through it, in blocks that
 * fit the cache. Given a subset, the other nodes are pivots first, which turns each detour through them into one edge
 * within the subset. Cells outside the subset stay unfinished.
 *
 * <p>With s nodes in the subset and x outside, that is (s + x)(s² + x²) steps: from half of n³ to all of it. The matrix
 * takes 8n² bytes either way. On a sparse graph, a search from each source is far cheaper.
 */
final class FloydWarshall implements RowSource {
    private static final int BLOCK = 64;

    /** Rows are relaxed in long strips, because the JIT's vector loops take a while to get going. */
    private static final int STRIP = 1024;

    private final Work work;
    /** The subset first. */
    private final int[] indexToNode;

    private final int[] nodeToIndex;
    private final int subsetSize;
    private final double[][] cells;

    private record Range(int from, int to) {}

    FloydWarshall(Graph graph, BitSet subset, Work work) {
        this.work = work;
        int nodeCount = graph.nodeCount();
        work.reserve(bytes(nodeCount), "the distance matrix");
        if (graph.minWeight() < 0) {
            Potentials.of(graph, work);
        }
        subsetSize = subset.cardinality();
        indexToNode = Buckets.sort(IntStream.range(0, nodeCount).toArray(), 2, node -> subset.get(node) ? 0 : 1);
        nodeToIndex = new int[nodeCount];
        cells = new double[nodeCount][];
        for (int index = 0; index < nodeCount; index++) {
            nodeToIndex[indexToNode[index]] = index;
        }
        Parallel.forEach(work, nodeCount, index -> cells[index] = directEdges(graph, index));
        work.phase("relaxing the matrix", nodeCount);
        Range inside = new Range(0, subsetSize);
        Range outside = new Range(subsetSize, nodeCount);
        close(outside);
        relaxInParallel(outside, inside, outside);
        relaxInParallel(inside, inside, outside);
        close(inside);
    }

    static long bytes(int nodeCount) {
        return (8L * nodeCount + 32) * nodeCount;
    }

    private double[] directEdges(Graph graph, int index) {
        double[] row = new double[cells.length];
        Arrays.fill(row, Double.POSITIVE_INFINITY);
        Adjacency arcs = graph.outgoing();
        for (int arc = arcs.begin(indexToNode[index]); arc < arcs.end(indexToNode[index]); arc++) {
            int column = nodeToIndex[arcs.neighbor(arc)];
            row[column] = Math.min(row[column], graph.weight(arcs.edge(arc)));
        }
        row[index] = 0;
        return row;
    }

    /** All distances within a range, through its own nodes. A block's own rows come first, as the others read them. */
    private void close(Range range) {
        for (int from = range.from; from < range.to; from += BLOCK) {
            Range pivots = new Range(from, Math.min(range.to, from + BLOCK));
            for (int pivot = pivots.from; pivot < pivots.to; pivot++) {
                relax(pivots, range, new Range(pivot, pivot + 1));
            }
            relaxInParallel(new Range(range.from, pivots.from), range, pivots);
            relaxInParallel(new Range(pivots.to, range.to), range, pivots);
            work.advance(pivots.to - pivots.from);
        }
    }

    /** Where rows and pivots overlap, threads would read what others write, so each takes a strip of columns instead. */
    private void relaxInParallel(Range rows, Range columns, Range pivots) {
        boolean byColumns = rows.equals(pivots);
        Range split = byColumns ? columns : rows;
        int size = byColumns ? STRIP / 4 : BLOCK;
        Parallel.forEach(work, (split.to - split.from + size - 1) / size, part -> {
            Range own = new Range(split.from + part * size, Math.min(split.to, split.from + (part + 1) * size));
            relax(byColumns ? rows : own, byColumns ? own : columns, pivots);
        });
    }

    private void relax(Range rows, Range columns, Range pivots) {
        for (int from = columns.from; from < columns.to; from += STRIP) {
            int to = Math.min(columns.to, from + STRIP);
            for (int row = rows.from; row < rows.to; row++) {
                work.checkpoint();
                for (int pivot = pivots.from; pivot < pivots.to; pivot++) {
                    if (cells[row][pivot] < Double.POSITIVE_INFINITY && row != pivot) {
                        lower(cells[row], cells[row][pivot], cells[pivot], from, to);
                    }
                }
            }
        }
    }

    private static void lower(double[] row, double toPivot, double[] fromPivot, int from, int to) {
        for (int column = from; column < to; column++) {
            row[column] = Math.min(row[column], toPivot + fromPivot[column]);
        }
    }

    @Override
    public void fill(int source, RowBuilder row) {
        for (int index = 0; index < subsetSize; index++) {
            row.offer(indexToNode[index], cells[nodeToIndex[source]][index]);
        }
    }
}
