package org.milepost.internal.analysis.allpairs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * The distances between all pairs of different nodes, or some of them, as a lazy stream of rows by ascending source.
 *
 * <p>By default each row is one of the {@link Searches}, so only a batch of rows is ever in memory. On dense graphs
 * {@link Phased} or {@link FloydWarshall} is faster, but both take O(n²) space and finish before the first row.
 * {@link Method#AUTO} chooses by density, weights and free memory, and never takes {@link Hagerup}. For scattered
 * pairs, build an oracle instead.
 */
public final class AllPairs {
    /** Rows are computed in parallel batches of about this many cells, which bounds memory and the cost of a LIMIT. */
    private static final int CELLS_PER_BATCH = 1 << 20;

    private static final int MAX_ROWS_PER_BATCH = 256;

    /** From this many arcs a node, the phased method beats searching. See docs/performance.md. */
    private static final int PHASED_DEGREE = 400;

    /** The matrix is faster than both once one pair in this many is an arc. */
    private static final int MATRIX_SPARSITY = 10;

    /** The methods, spelt as users spell them. */
    public enum Method {
        AUTO("auto"),
        DIJKSTRA("dijkstra"),
        PHASED("phased"),
        DAG("dag"),
        JOHNSON("johnson"),
        FLOYD_WARSHALL("floydWarshall"),
        HAGERUP("hagerup");

        private final String spelling;

        Method(String spelling) {
            this.spelling = spelling;
        }

        public boolean needsNonNegativeWeights() {
            return this == DIJKSTRA || this == HAGERUP;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    /** The reachable targets of one source: by index, or nearest first if only the nearest were asked for. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Row(int source, int[] targets, double[] distances) {}

    private AllPairs() {}

    /**
     * Computes the rows.
     *
     * @param among keeps the pairs within these nodes; null for all
     * @param k keeps each source's k nearest; {@link Integer#MAX_VALUE} for all
     * @throws CycleException on a negative cycle, and on any for {@link Method#DAG}, or for {@link Method#PHASED} with
     *     a negative weight
     */
    public static Stream<Row> rows(Graph graph, Method method, @Nullable BitSet among, int k, Work work) {
        int nodeCount = graph.nodeCount();
        int[] sources = (among == null ? IntStream.range(0, nodeCount) : among.stream()).toArray();
        Supplier<RowSource> newSource = prepare(graph, method, among, sources.length, k, work);
        int searchBytes = method == Method.HAGERUP ? Hagerup.BYTES_PER_NODE : Searches.BYTES_PER_NODE;
        ScratchPool<IntFunction<Row>> workers =
                new ScratchPool<>((long) (searchBytes + RowBuilder.BYTES_PER_NODE) * nodeCount, () -> {
                    RowSource rows = newSource.get();
                    RowBuilder builder = new RowBuilder(nodeCount, among, k);
                    return source -> builder.build(source, rows);
                });
        int rowLength = Math.max(1, Math.min(k, sources.length));
        int batch = Math.max(work.concurrency(), Math.min(MAX_ROWS_PER_BATCH, CELLS_PER_BATCH / rowLength));
        work.reserve(24L * batch * rowLength, "the rows of distances");
        return IntStream.iterate(0, first -> first < sources.length, first ->
                        (int) Math.min(sources.length, (long) first + batch))
                .mapToObj(first -> {
                    Row[] rows = new Row[Math.min(batch, sources.length - first)];
                    Parallel.forEach(
                            work,
                            rows.length,
                            i -> rows[i] = workers.with(work, worker -> worker.apply(sources[first + i])));
                    return rows;
                })
                .flatMap(Arrays::stream);
    }

    /** For weights of zero or more. */
    private static Method choose(Graph graph, int sourceCount, int k, Work work) {
        int nodeCount = graph.nodeCount();
        long arcCount = graph.outgoing().arcCount();
        boolean dense = arcCount >= (long) PHASED_DEGREE * nodeCount && sourceCount == nodeCount;
        // With few different weights most edges are shortest paths, and the phased method can drop none.
        boolean varied = dense
                && IntStream.range(0, graph.edgeCount())
                        .limit(10_000)
                        .anyMatch(edge -> graph.weight(edge) > 10 * graph.minWeight());
        if (MATRIX_SPARSITY * arcCount >= (long) nodeCount * nodeCount
                && sourceCount == nodeCount
                && k >= nodeCount
                && 2 * FloydWarshall.bytes(nodeCount) < work.availableBytes()) {
            return Method.FLOYD_WARSHALL;
        }
        return varied && 2 * Phased.bytes(graph, Math.min(k, nodeCount)) < work.availableBytes()
                ? Method.PHASED
                : Method.DIJKSTRA;
    }

    private static Supplier<RowSource> prepare(
            Graph graph, Method method, @Nullable BitSet among, int sourceCount, int k, Work work) {
        if (method.needsNonNegativeWeights() && graph.minWeight() < 0) {
            throw new MilepostException("The method '" + method + "' needs weights of zero or more. Use 'johnson'.");
        }
        return switch (method) {
            case AUTO ->
                graph.minWeight() < 0
                        ? forNegativeWeights(graph, work)
                        : prepare(graph, choose(graph, sourceCount, k, work), among, sourceCount, k, work);
            case DIJKSTRA -> Searches.dijkstra(graph, work);
            case JOHNSON -> Searches.johnson(graph, work);
            case DAG -> Searches.acyclic(graph, TopologicalOrder.of(graph, work), work);
            case FLOYD_WARSHALL -> shared(new FloydWarshall(graph, among == null ? everyNode(graph) : among, work));
            case PHASED -> shared(new Phased(graph, among == null ? k : Integer.MAX_VALUE, work));
            case HAGERUP -> Hagerup.searches(graph, work);
        };
    }

    private static Supplier<RowSource> forNegativeWeights(Graph graph, Work work) {
        int[] order = TopologicalOrder.prefix(graph, work);
        return order.length == graph.nodeCount() ? Searches.acyclic(graph, order, work) : Searches.johnson(graph, work);
    }

    private static Supplier<RowSource> shared(RowSource finished) {
        return () -> finished;
    }

    private static BitSet everyNode(Graph graph) {
        BitSet all = new BitSet();
        all.set(0, graph.nodeCount());
        return all;
    }
}
