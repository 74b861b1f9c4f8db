package org.milepost.internal.disk.distances;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.allpairs.AllPairs;
import org.milepost.internal.disk.allpairs.ConcurrentSearches;
import org.milepost.internal.disk.bfs.ClusteredAllPairs;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.regions.RegionIndex.Pair;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** What {@link AllPairs} does, for one call on a graph on disk. Weights must not be negative. */
public final class DiskAllPairs {
    /** An index costs about 30 searches to build, and its rows less than half of one, so it pays from this many. */
    private static final int SOURCES_FOR_AN_INDEX = 50;

    private static final int BYTES_PER_KEPT_PAIR = 72;
    private static final Comparator<Pair> NEAREST_FIRST =
            Comparator.comparingDouble(Pair::distance).thenComparingInt(Pair::target);

    private final DiskGraph graph;
    private final @Nullable RegionIndex index;
    private final BitSet among;
    private final int count;
    private final int k;
    private final Work work;

    /** The methods, spelt as users spell them. */
    public enum Method {
        AUTO,
        DIJKSTRA,
        REGIONS,
        CLUSTERED,
        CONCURRENT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Prepares the call.
     *
     * @param index null if the graph has none
     * @param among keeps the pairs within these nodes; null for all
     * @param k keeps each source's k nearest; {@link Integer#MAX_VALUE} for all
     */
    public DiskAllPairs(DiskGraph graph, @Nullable RegionIndex index, @Nullable BitSet among, int k, Work work) {
        work.reserve(graph.nodeCount() / Byte.SIZE, "the sources");
        this.graph = graph;
        this.index = index;
        this.among = among == null ? new BitSet() : among;
        this.k = k;
        this.work = work;
        if (among == null) {
            this.among.set(0, graph.nodeCount());
        }
        count = this.among.cardinality();
    }

    /** The first edge whose weight is not 1. {@link Method#CLUSTERED} counts hops, so its caller must refuse one. */
    public OptionalInt weightedEdge() {
        try (Work job = work.child(() -> {});
                Run.Reader arcs = graph.arcs.read(graph.open(job))) {
            while (arcs.next()) {
                if (Records.weight(arcs.get(DiskGraph.WEIGHT)) != 1) {
                    return OptionalInt.of(arcs.low(DiskGraph.EDGE));
                }
            }
            return OptionalInt.empty();
        }
    }

    /** The reachable pairs of different nodes, lazily. Those of one source come together, nearest first if there is a k. */
    public Stream<Pair> pairs(Method method) {
        return switch (method) {
            case AUTO -> chosen();
            case DIJKSTRA -> bySearches();
            case REGIONS -> byRegions(DiskDistances.indexOf(graph, index, work));
            case CLUSTERED ->
                new ClusteredAllPairs(graph, graph.open(work))
                        .pairs(among, k)
                        .map(pair -> new Pair(pair.source(), pair.target(), pair.hops()));
            case CONCURRENT ->
                selected(new ConcurrentSearches(graph, among.stream().toArray(), graph.open(work))
                        .pairs()
                        .map(pair -> new Pair(pair.source(), pair.target(), pair.distance())));
        };
    }

    /** Searches win where they can stop early, or are too few to pay for an index. */
    private Stream<Pair> chosen() {
        boolean stopEarly = k < count - 1 && count == graph.nodeCount();
        if (stopEarly || (index == null && count < SOURCES_FOR_AN_INDEX)) {
            return bySearches();
        }
        try {
            return pairs(Method.REGIONS);
        } catch (TooLargeException e) {
            return bySearches();
        }
    }

    private Stream<Pair> bySearches() {
        DiskDistances searches = new DiskDistances(graph, null, work);
        work.reserve((long) BYTES_PER_KEPT_PAIR * Math.min(k, count), "a row of distances");
        return Streams.flatten(
                among.stream().boxed(),
                source -> searches
                        .firstReached(
                                source,
                                node -> node != source && among.get(node),
                                Math.min(k, count - 1),
                                Direction.OUTGOING)
                        .stream()
                        .map(near -> new Pair(source, near.node(), near.distance()))
                        .iterator());
    }

    private Stream<Pair> byRegions(RegionIndex regions) {
        if (count == graph.nodeCount()) {
            return selected(regions.allPairs(among.stream(), work));
        }
        int[] nodes = among.stream().toArray();
        IntFunction<double[]> rows = regions.oneToMany(nodes, Direction.OUTGOING, work);
        return selected(Streams.flatten(Arrays.stream(nodes).boxed(), source -> {
            double[] row = rows.apply(source);
            return IntStream.range(0, nodes.length)
                    .filter(i -> row[i] < Double.POSITIVE_INFINITY)
                    .mapToObj(i -> new Pair(source, nodes[i], row[i]))
                    .iterator();
        }));
    }

    private Stream<Pair> selected(Stream<Pair> all) {
        Stream<Pair> wanted = all.filter(pair -> pair.source() != pair.target() && among.get(pair.target()));
        if (k == Integer.MAX_VALUE) {
            return wanted;
        }
        work.reserve((long) BYTES_PER_KEPT_PAIR * Math.min(k, count), "the nearest nodes");
        Iterator<Pair> rest = wanted.iterator();
        Queue<Pair> ahead = new ArrayDeque<>();
        return Streams.concat(
                () -> {
                    TreeSet<Pair> nearest = new TreeSet<>(NEAREST_FIRST);
                    while ((!ahead.isEmpty() || (rest.hasNext() && ahead.add(rest.next())))
                            && (nearest.isEmpty()
                                    || nearest.first().source()
                                            == ahead.element().source())) {
                        nearest.add(ahead.remove());
                        if (nearest.size() > k) {
                            nearest.pollLast();
                        }
                    }
                    return nearest.iterator();
                },
                () -> !ahead.isEmpty());
    }
}
