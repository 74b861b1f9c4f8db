package org.milepost.internal.analysis.spanner;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * The greedy spanner by {@link Bridges} (after Bouts, ten Brink and Buchin, 2014). Pairs of cells are taken by their gap,
 * and split until they are far apart for their size. Most are then dismissed whole by a bridge. The rest are split down
 * to single pairs, which get the plain test in the plain rule's order.
 *
 * <p>A bridge is a proof whenever it is found, so pairs first wait unsorted in <em>bands</em> of similar gaps, where
 * neighbours in space stay together. Only those without a bridge are put in exact order. They cannot be split to the end
 * at once, since one edge across a void may give all the others their bridge.
 *
 * <p>Time and space are close to linear where bridges are found. That is not guaranteed: at worst every pair is queued
 * and searched, as in the plain rule.
 */
final class BridgedSpanner {
    private static final String PAIRS = "the pairs of the spanner, which multiply as the stretch nears 1";

    /** A band is a double's exponent and its first two bits, so four of them double the gap. */
    private static final int BAND_SHIFT = 50;

    private final GreedyRule rule;
    private final SplitTree tree;
    private final Places sites;
    private final Bridges bridges;
    private final Work work;

    /** The numbers of the two cells of each pair in turn. */
    private final @Nullable IntArrayList[] bands = new IntArrayList[band(Double.POSITIVE_INFINITY) + 1];

    private final PriorityQueue<Unbridged> unbridged = new PriorityQueue<>();
    private final Growth bandGrowth;
    private final Growth queueGrowth;

    /** The gap that is worth a search for a bridge, in radii of the cell that it starts from. */
    private final double nearSeparation;

    /** The same for the far cell, of which only the angle matters. */
    private final double farSeparation;

    private int currentBand;
    private long waiting;
    private long steps;

    /** Cells come before single pairs, since they may hold one that is as long and has lower indexes. */
    private record Unbridged(double gap, long tieBreak, Cell small, Cell large) implements Comparable<Unbridged> {
        @Override
        public int compareTo(Unbridged other) {
            return gap != other.gap ? Double.compare(gap, other.gap) : Long.compare(tieBreak, other.tieBreak);
        }
    }

    BridgedSpanner(GreedyRule rule, Work work) {
        this.rule = rule;
        this.work = work;
        tree = rule.tree;
        sites = tree.sites;
        bridges = new Bridges(rule, work);
        bandGrowth = new Growth(work, 8, PAIRS);
        queueGrowth = new Growth(work, 26, PAIRS);
        // A failed search costs far more than a split, so both are well above the least that can succeed.
        double ratio = rule.stretch / (rule.stretch - 1);
        nearSeparation = 11 * ratio;
        farSeparation = 3 * Math.sqrt(ratio);
    }

    private static int band(double chord) {
        return (int) (Double.doubleToRawLongBits(chord) >>> BAND_SHIFT);
    }

    void run() {
        tree.forEachPairOfHalves((a, b) -> postpone(a, b, band(a.gap(b))));
        for (; currentBand < bands.length; currentBand++) {
            sift();
            // Rounding may give the next band's first chord the same length as one of this band.
            double nextGap = sites.length(Double.longBitsToDouble((currentBand + 1L) << BAND_SHIFT));
            boolean isLast = currentBand == bands.length - 1;
            while (!unbridged.isEmpty() && (isLast || unbridged.element().gap < nextGap)) {
                settle(unbridged.remove());
            }
        }
    }

    /** Empties the current band. The halves of a pair come straight after it, while its sites are in the cache. */
    private void sift() {
        IntArrayList pairs = bands[currentBand];
        while (pairs != null && !pairs.isEmpty()) {
            work.tick(steps++);
            waiting--;
            Cell large = tree.cell(pairs.popInt());
            Cell small = tree.cell(pairs.popInt());
            if (isKnown(small, large)) {
                continue;
            }
            if (!isSeparated(small, large)) {
                split(small, large, false);
            } else if (!bridges.findQuickly(small, large)) {
                enqueue(small, large);
            }
        }
        bands[currentBand] = null;
    }

    private void settle(Unbridged pair) {
        work.tick(steps++);
        Cell small = pair.small;
        Cell large = pair.large;
        if (isKnown(small, large) || (isSeparated(small, large) && bridges.findByShortestPaths(small, large))) {
            return;
        }
        if (small.isSingle() && large.isSingle()) {
            rule.joinIfNeeded(rule.pair(small.centre, large.centre));
        } else {
            split(small, large, true);
        }
    }

    private boolean isKnown(Cell small, Cell large) {
        return bridges.isKnown(small, large) || bridges.isKnown(large, small);
    }

    private boolean isSeparated(Cell small, Cell large) {
        return (small.isSingle() && large.isSingle())
                || large.offMiddle(sites, small.centre) - large.reach
                        > Math.max(nearSeparation * small.radius, farSeparation * large.reach);
    }

    private void split(Cell small, Cell large, boolean inExactOrder) {
        boolean splitsSmall = large.isSingle() || nearSeparation * small.radius > farSeparation * large.reach;
        Cell divided = splitsSmall ? small : large;
        Cell whole = splitsSmall ? large : small;
        add(tree.lower(divided), whole, inExactOrder);
        add(tree.upper(divided), whole, inExactOrder);
    }

    private void add(Cell a, Cell b, boolean inExactOrder) {
        Cell small = a.radius <= b.radius ? a : b;
        Cell large = a.radius <= b.radius ? b : a;
        int band = band(a.gap(b));
        if (band > currentBand) {
            if (!isKnown(small, large)) {
                postpone(small, large, band);
            }
        } else if (inExactOrder) {
            enqueue(small, large);
        } else {
            postpone(small, large, currentBand);
        }
    }

    private void postpone(Cell a, Cell b, int band) {
        bandGrowth.ensure(++waiting);
        IntArrayList pairs = bands[band];
        if (pairs == null) {
            pairs = new IntArrayList();
            bands[band] = pairs;
        }
        pairs.add(a.radius <= b.radius ? a.number : b.number);
        pairs.add(a.radius <= b.radius ? b.number : a.number);
    }

    private void enqueue(Cell small, Cell large) {
        queueGrowth.ensure(unbridged.size() + 1L);
        long tieBreak = small.isSingle() && large.isSingle()
                ? rule.pair(small.centre, large.centre).places()
                : -1;
        unbridged.add(new Unbridged(sites.length(small.gap(large)), tieBreak, small, large));
    }

    long pairsTaken() {
        return steps;
    }
}
