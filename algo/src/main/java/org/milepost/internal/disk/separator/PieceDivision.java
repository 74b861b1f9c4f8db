package org.milepost.internal.disk.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.separator.Cuts;
import org.milepost.internal.work.Work;

/**
 * The regions of a piece in memory. A part is bisected until it is within the limits, and then for as long as it has
 * more than O(√R) boundary nodes, which is Frederickson's refinement (1987). Small cuts are often lopsided, so in the
 * end neighbours are merged where they fit, those that share most nodes first.
 */
final class PieceDivision {
    private static final int OWN_BYTES_PER_NODE = 20;
    private static final int OWN_BYTES_PER_EDGE = 44;
    static final int BYTES_PER_NODE = OWN_BYTES_PER_NODE + Cuts.BALANCED_BYTES_PER_NODE;
    static final int BYTES_PER_EDGE = OWN_BYTES_PER_EDGE + Cuts.BALANCED_BYTES_PER_EDGE;

    private final int[] ends;
    private final BitSet isShared;
    private final Limits limits;
    private final Work work;
    private final int[] degree;

    /** The edges, region by region. */
    final int[] order;

    /** Where each region starts in {@link #order}, and where the last one ends. */
    final IntArrayList starts = new IntArrayList();

    /**
     * @param isShared the nodes that other pieces have too
     * @param edgeToPart a first division into parts, numbered below the number of edges
     */
    PieceDivision(Subgraph piece, BitSet isShared, IntUnaryOperator edgeToPart, Limits limits, Work work) {
        ends = piece.ends();
        this.isShared = isShared;
        this.limits = limits;
        this.work = work;
        long bytes = (long) OWN_BYTES_PER_NODE * piece.nodes().length + (long) OWN_BYTES_PER_EDGE * piece.edgeCount();
        work.reserve(bytes, "cutting regions");
        degree = new int[piece.nodes().length];
        Arrays.stream(ends).forEach(node -> degree[node]++);
        order = IntStream.range(0, piece.edgeCount()).toArray();
        group(edgeToPart);
        bisectAll();
        group(merged());
        work.release(bytes);
    }

    int regionCount() {
        return starts.size() - 1;
    }

    Subgraph region(int region) {
        return Subgraph.of(ends, order, starts.getInt(region), starts.getInt(region + 1));
    }

    /** The sum over the regions. */
    long boundaryNodes() {
        return IntStream.range(0, regionCount())
                .mapToLong(region -> boundaryNodes(region(region)))
                .sum();
    }

    int boundaryNodes(Subgraph part) {
        int[] inside = new int[part.nodes().length];
        Arrays.stream(part.ends()).forEach(node -> inside[node]++);
        return (int) IntStream.range(0, inside.length)
                .filter(node -> isShared.get(part.nodes()[node]) || inside[node] < degree[part.nodes()[node]])
                .count();
    }

    private void group(IntUnaryOperator edgeToPart) {
        System.arraycopy(Buckets.sort(order, order.length, edgeToPart), 0, order, 0, order.length);
        starts.clear();
        for (int at = 0; at < order.length; at++) {
            if (at == 0 || edgeToPart.applyAsInt(order[at]) != edgeToPart.applyAsInt(order[at - 1])) {
                starts.add(at);
            }
        }
        starts.add(order.length);
    }

    private void bisectAll() {
        IntArrayList pendingEnds = IntArrayList.wrap(IntArrays.reverse(starts.toIntArray()));
        starts.clear();
        starts.add(pendingEnds.popInt());
        while (!pendingEnds.isEmpty()) {
            work.checkpoint();
            int from = starts.topInt();
            BitSet side = bisect(Subgraph.of(ends, order, from, pendingEnds.topInt()));
            if (side == null) {
                starts.add(pendingEnds.popInt());
            } else {
                int middle = from;
                for (int edge = side.nextSetBit(0); edge >= 0; edge = side.nextSetBit(edge + 1)) {
                    IntArrays.swap(order, middle++, from + edge);
                }
                pendingEnds.add(middle);
            }
        }
    }

    private @Nullable BitSet bisect(Subgraph part) {
        if (limits.allow(part.nodes().length, part.edgeCount())) {
            return boundaryNodes(part) > limits.boundary() ? Bisection.bySeparator(part, work) : null;
        }
        BitSet side = Bisection.bySeparator(part, work);
        return side != null ? side : Bisection.byHalves(part, work);
    }

    /** Sorts the values, and returns for each distinct one its frequency, negated, and an index; sorted too. */
    private static long[] byFrequency(long[] values, int count) {
        Arrays.sort(values, 0, count);
        return IntStream.range(0, count)
                .filter(at -> at == 0 || values[at] != values[at - 1])
                .mapToLong(first -> {
                    int end = first;
                    while (end < count && values[end] == values[first]) {
                        end++;
                    }
                    return IntPairs.of(first - end, first);
                })
                .sorted()
                .toArray();
    }

    /** Each edge's region after merging. Sizes are summed less the nodes known to be common, so they err upwards. */
    private IntUnaryOperator merged() {
        int[] nodeCount = new int[regionCount()];
        int[] edgeCount = new int[regionCount()];
        int[] boundary = new int[regionCount()];
        int[] lastRegion = new int[degree.length];
        Arrays.fill(lastRegion, -1);
        long[] contacts = new long[ends.length - degree.length];
        int contactCount = 0;
        for (int region = 0; region < regionCount(); region++) {
            work.checkpoint();
            Subgraph part = region(region);
            nodeCount[region] = part.nodes().length;
            edgeCount[region] = part.edgeCount();
            boundary[region] = boundaryNodes(part);
            for (int node : part.nodes()) {
                if (lastRegion[node] >= 0) {
                    contacts[contactCount++] = IntPairs.of(lastRegion[node], region);
                }
                lastRegion[node] = region;
            }
        }
        DisjointSets sets = new DisjointSets(regionCount());
        for (long ranked : byFrequency(contacts, contactCount)) {
            long pair = contacts[IntPairs.minor(ranked)];
            int common = -IntPairs.major(ranked);
            int a = sets.find(IntPairs.major(pair));
            int b = sets.find(IntPairs.minor(pair));
            int nodes = nodeCount[a] + nodeCount[b] - common;
            int edges = edgeCount[a] + edgeCount[b];
            int rim = boundary[a] + boundary[b] - common;
            if (limits.allow(nodes, edges) && rim <= limits.boundary() && sets.unite(a, b)) {
                nodeCount[sets.find(a)] = nodes;
                edgeCount[sets.find(a)] = edges;
                boundary[sets.find(a)] = rim;
            }
        }
        int[] edgeToRegion = new int[order.length];
        for (int region = 0; region < regionCount(); region++) {
            for (int at = starts.getInt(region); at < starts.getInt(region + 1); at++) {
                edgeToRegion[order[at]] = sets.find(region);
            }
        }
        return edge -> edgeToRegion[edge];
    }
}
