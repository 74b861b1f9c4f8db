package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongCollection;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Exact distances from an index that lacks a few arcs, or holds them at too great a weight.
 *
 * <p>A shortest path is the index's own, or it runs through the index to a first {@link Link}, on to a last one, and
 * through the index again. A table holds the best way from each link to each other. With k links, a query asks the
 * index 2k + 1 times and makes k² additions; making the table takes k² questions and k³ steps (Floyd and Warshall). So
 * this serves for some dozens of links, until a fold, the next build of the index, takes them in. Immutable.
 */
final class PendingArcs implements Distances {
    static final int MAX_LINKS = 256;

    /** Sums of the same weights may differ in their last bits. */
    private static final double ROUNDING_ALLOWANCE = 1 + 1e-13;

    private final Distances index;
    private final GraphView graph;
    private final List<Link> links;
    private final int[] tails;
    private final int[] heads;

    /** The shortest way that begins with one link and ends with another, both included; and the transpose. */
    private final double[][] fromFirst;

    private final double[][] fromLast;

    /** The second link of each such way. */
    private final int[][] second;

    private final ScratchPool<Ends> ends;

    /** Asks the index about all links at once. */
    private record Ends(IntFunction<double[]> toTails, IntFunction<double[]> fromHeads) {}

    private PendingArcs(Distances index, GraphView graph, List<Link> links, Work work) {
        this.index = index;
        this.graph = graph;
        this.links = links;
        int count = links.size();
        tails = links.stream().mapToInt(Link::tail).toArray();
        heads = links.stream().mapToInt(Link::head).toArray();
        fromFirst = new double[count][];
        second = new int[count][];
        fillTable(index.oneToMany(tails, Direction.OUTGOING, work), work);
        fromLast = new double[count][count];
        for (int first = 0; first < count; first++) {
            for (int last = 0; last < count; last++) {
                fromFirst[first][last] += links.get(first).length();
                fromLast[last][first] = fromFirst[first][last];
            }
        }
        // They outlive any one query, and each use is too short to need cancelling.
        ends = new ScratchPool<>(
                0,
                () -> new Ends(
                        index.oneToMany(tails, Direction.OUTGOING, Work.unlimited()),
                        index.oneToMany(heads, Direction.INCOMING, Work.unlimited())));
    }

    /** An oracle for a graph, and the number of links that it goes through. */
    record Overlay(Distances distances, int linkCount) {
        long sizeInBytes() {
            return 20L * linkCount * linkCount;
        }
    }

    /**
     * Lays arcs over an index.
     *
     * @param indexedCount the index knows the nodes below this number
     * @param arcs each an edge and the node that it leaves, as {@link IntPairs}; among them all arcs of new nodes
     * @return null if they are too many
     */
    static @Nullable Overlay over(Distances index, int indexedCount, GraphView graph, LongCollection arcs, Work work) {
        List<Link> links = Link.among(arcs, index, indexedCount, graph, MAX_LINKS, work);
        if (links == null) {
            return null;
        }
        Distances indexed = links.isEmpty() ? index : new PendingArcs(index, graph, links, work);
        return new Overlay(
                graph.nodeCount() == indexedCount ? indexed : new NewNodes(indexed, indexedCount, graph), links.size());
    }

    /** Leaves out each way's first link, so that ways can be added. */
    private void fillTable(IntFunction<double[]> toTails, Work work) {
        int count = links.size();
        for (int first = 0; first < count; first++) {
            double[] row = toTails.apply(heads[first]);
            for (int last = 0; last < count; last++) {
                row[last] = last == first ? 0 : row[last] + links.get(last).length();
            }
            fromFirst[first] = row;
            second[first] = IntStream.range(0, count).toArray();
        }
        for (int middle = 0; middle < count; middle++) {
            work.checkpoint();
            double[] onward = fromFirst[middle];
            for (int first = 0; first < count; first++) {
                double[] row = fromFirst[first];
                double toMiddle = row[middle];
                for (int last = 0; last < count; last++) {
                    if (toMiddle + onward[last] < row[last]) {
                        row[last] = toMiddle + onward[last];
                        second[first][last] = second[first][middle];
                    }
                }
            }
        }
    }

    @Override
    public GraphView graph() {
        return graph;
    }

    /** The length of the best path, and its first and last links; -1 if it has none. */
    private record Choice(double length, int first, int last) {}

    private Choice choose(int source, int target, Work work) {
        double direct = index.distance(source, target, work);
        return ends.with(work, all -> {
            Choice best = new Choice(direct, -1, -1);
            double[] toTail = all.toTails.apply(source);
            double[] fromHead = null;
            for (int first = 0; first < toTail.length; first++) {
                double[] ways = fromFirst[first];
                if (toTail[first] + ways[first] >= best.length) {
                    continue;
                }
                fromHead = fromHead == null ? all.fromHeads.apply(target) : fromHead;
                for (int last = 0; last < ways.length; last++) {
                    double length = toTail[first] + ways[last] + fromHead[last];
                    best = length < best.length ? new Choice(length, first, last) : best;
                }
            }
            return best;
        });
    }

    @Override
    public double distance(int source, int target, Work work) {
        return choose(source, target, work).length;
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        Choice best = choose(source, target, work);
        if (best.first < 0) {
            return index.route(source, target, work);
        }
        IntArrayList edges = new IntArrayList();
        int at = source;
        for (int link = best.first; link >= 0; link = link == best.last ? -1 : second[link][best.last]) {
            appendIndexed(at, tails[link], edges, work);
            links.get(link).way().appendForwards(edges);
            at = heads[link];
        }
        appendIndexed(at, target, edges, work);
        return new Route(best.length, Route.withoutCycles(graph, source, edges));
    }

    private void appendIndexed(int from, int to, IntArrayList edges, Work work) {
        edges.addElements(
                edges.size(),
                Objects.requireNonNull(index.route(from, to, work)).edges());
    }

    /** Each of the others is asked about once for each link, and each source likewise. A cell then takes k additions. */
    @Override
    public IntFunction<double[]> oneToMany(int[] others, Direction direction, Work work) {
        boolean outgoing = direction == Direction.OUTGOING;
        work.reserve((long) Double.BYTES * others.length * links.size(), "the targets of the query");
        IntFunction<double[]> direct = index.oneToMany(others, direction, work);
        IntFunction<double[]> toNearEnds = index.oneToMany(outgoing ? tails : heads, direction, work);
        double[][] table = outgoing ? fromLast : fromFirst;
        double[][] onward = new double[links.size()][];
        return source -> {
            double[] distances = direct.apply(source);
            double[] toNearEnd = toNearEnds.apply(source);
            for (int far = 0; far < table.length; far++) {
                double through = Double.POSITIVE_INFINITY;
                for (int near = 0; near < table.length; near++) {
                    through = Math.min(through, toNearEnd[near] + table[far][near]);
                }
                if (onward[far] == null) {
                    onward[far] = direct.apply(outgoing ? heads[far] : tails[far]);
                }
                lower(distances, onward[far], through);
            }
            return distances;
        };
    }

    private static void lower(double[] distances, double[] onward, double through) {
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.min(distances[i], through + onward[i]);
        }
    }

    @Override
    public long stepsForOneToMany(int otherCount) {
        return (1 + links.size()) * index.stepsForOneToMany(otherCount);
    }

    @Override
    public IntToDoubleFunction lowerBoundsTo(int target, Work work) {
        return new LinkedPotential(index, links, target, work);
    }

    @Override
    public int[] separatorsAround(int source, int target, Work work) {
        return index.separatorsAround(source, target, work);
    }

    /** The index's path stands wherever no link shortens it. */
    @Override
    public @Nullable IntFunction<SummedRow> summedRows(int[] targets, IntToDoubleFunction edgeValue, Work work) {
        IntFunction<SummedRow> indexed = index.summedRows(targets, edgeValue, work);
        if (indexed == null) {
            return null;
        }
        IntFunction<double[]> shortest = oneToMany(targets, Direction.OUTGOING, work);
        double allowance = graph.hasWholeWeights() ? 1 : ROUNDING_ALLOWANCE;
        return source -> {
            SummedRow row = indexed.apply(source);
            double[] distances = shortest.apply(source);
            for (int i = 0; i < targets.length; i++) {
                if (distances[i] * allowance < row.distances()[i]) {
                    work.checkpoint();
                    row.set(i, route(source, targets[i], work), edgeValue);
                }
            }
            return new SummedRow(distances, row.sums());
        };
    }
}
