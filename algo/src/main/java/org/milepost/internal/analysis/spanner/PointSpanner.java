package org.milepost.internal.analysis.spanner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * The greedy spanner of points, without listing all pairs (after Alewijnse, Bouts, ten Brink and Buchin, 2015).
 *
 * <p>The greedy rule takes pairs by length, then by their indexes, and joins a pair only if the edges so far give no
 * path within the stretch. Here pairs of {@link Cell cells} are taken by their gap and split until they are <em>well
 * separated</em>: far apart for their size. Most of those are then dismissed whole by {@link Bridges}. The rest are
 * split down to single pairs, which get the plain test in the plain rule's order.
 *
 * <p>Bridges stand in for the source's search from every point, so its O(n² log² n) time and O(n) space are not
 * guaranteed. The queue stays small where bridges are found; at worst every pair is queued and searched, as in the
 * plain rule. Pairs multiply as the stretch nears 1, so avoid that on large inputs.
 */
public final class PointSpanner {
    public static final int MAX_POINTS = 1_000_000;

    private static final int HALF_BYTES_PER_PAIR = 22;

    private final Places places;
    private final double stretch;
    private final GrowingGraph graph;
    private final Bridges bridges;
    private final PriorityQueue<Pair> queue = new PriorityQueue<>();
    private final List<Places.Link> links = new ArrayList<>();
    private final Growth linkGrowth;

    /** The gap that a bridge needs, in radii of the cell that it starts from. */
    private final double nearSeparation;

    /** The same for the far cell, of which only the angle matters. */
    private final double farSeparation;

    private record Pair(double gap, Cell small, Cell large) implements Comparable<Pair> {
        boolean isSingle() {
            return small.isSingle() && large.isSingle();
        }

        /** Cells come before single pairs, since they may hold one that is as long and has lower indexes. */
        private long tieBreak() {
            return isSingle() ? IntPairs.unordered(small.centre, large.centre) : -1;
        }

        @Override
        public int compareTo(Pair other) {
            return gap != other.gap ? Double.compare(gap, other.gap) : Long.compare(tieBreak(), other.tieBreak());
        }
    }

    private PointSpanner(Places places, double stretch, Work work) {
        this.places = places;
        this.stretch = stretch;
        graph = new GrowingGraph(places.count(), work);
        bridges = new Bridges(places, stretch, graph);
        linkGrowth = new Growth(work, 16, "the spanner");
        // A failed search costs far more than a split, so both are well above the least that can succeed.
        nearSeparation = 6 * stretch / (stretch - 1);
        farSeparation = 4 * Math.sqrt(stretch / (stretch - 1));
    }

    /** The edges by rising length. A repeated place is joined to its first occurrence. {@code stretch} must be above 1. */
    public static List<Places.Link> of(Places places, double stretch, Work work) {
        work.reserve((long) Cell.BYTES_PER_PLACE * places.count(), "the spanner");
        PointSpanner spanner = new PointSpanner(places, stretch, work);
        int[] originals = places.originals(places.sorted(work), work);
        int[] all =
                Buckets.sort(IntStream.range(0, places.count()).toArray(), places.count(), place -> originals[place]);
        Arrays.stream(all)
                .filter(place -> originals[place] != place)
                .forEach(place -> spanner.links.add(places.link(originals[place], place)));
        if (places.count() > 1) {
            spanner.run(
                    Arrays.stream(all)
                            .filter(place -> originals[place] == place)
                            .toArray(),
                    work);
        }
        return spanner.links;
    }

    private void run(int[] sites, Work work) {
        Growth growth = new Growth(
                work, HALF_BYTES_PER_PAIR, "the pairs of the spanner, which multiply as the stretch nears 1");
        growth.ensure(sites.length);
        Cell.tree(places, sites, work)
                .forEach(cell -> enqueue(cell.halves().get(0), cell.halves().get(1)));
        for (long step = 0; !queue.isEmpty(); step++) {
            work.tick(step);
            growth.ensure(queue.size() + 1L);
            settle(queue.remove());
        }
    }

    private void enqueue(Cell a, Cell b) {
        boolean inOrder = a.radius <= b.radius;
        queue.add(new Pair(places.length(a.gap(b)), inOrder ? a : b, inOrder ? b : a));
    }

    private void settle(Pair pair) {
        Cell small = pair.small;
        Cell large = pair.large;
        double gap = places.chord(small.centre, large.centre) - large.radius;
        double forSmall = nearSeparation * small.radius;
        double forLarge = farSeparation * large.radius;
        if (gap > Math.max(forSmall, forLarge) && bridges.exist(small, large)) {
            return;
        }
        if (pair.isSingle()) {
            joinIfNeeded(places.link(small.centre, large.centre));
        } else if (large.isSingle() || forSmall > forLarge) {
            small.halves().forEach(half -> enqueue(half, large));
        } else {
            large.halves().forEach(half -> enqueue(small, half));
        }
    }

    private void joinIfNeeded(Places.Link link) {
        if (!graph.joins(link.source(), link.target(), Math.min(Double.MAX_VALUE, stretch * link.length()))) {
            linkGrowth.ensure(links.size() + 1L);
            links.add(link);
            graph.addArc(link.source(), link.target(), link.length());
            graph.addArc(link.target(), link.source(), link.length());
        }
    }
}
