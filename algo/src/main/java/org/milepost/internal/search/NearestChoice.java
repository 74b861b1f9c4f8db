package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Finds the nearest candidates by a search or by an index, whichever is likely to be quicker. An index looks at every
 * candidate, while a search among many candidates stops after a few nodes. Candidates may all be far away, so the search
 * has a budget. Either way the answer is the oracle's own, to the last bit. Thread-safe.
 */
public record NearestChoice(Distances oracle, PlainSearch search) {
    /** Sums of the same weights in another order differ by less than this factor. */
    public static final double ROUNDING_ALLOWANCE = 1 + 1e-11;

    /** The search may take this many times as long as the index would. */
    private static final int PATIENCE = 2;

    /** How many nodes a search settles if the candidates are spread evenly. */
    public long expectedSteps(int candidateCount, int k) {
        return (long) search.graph().nodeCount() * Math.min(k, candidateCount) / Math.max(1, candidateCount);
    }

    /** As {@link Distances#nearest}. {@code asSet} gives the same candidates, and is asked only for a search. */
    public List<Neighbor> nearest(
            int source, int[] candidates, Supplier<IntSet> asSet, int k, Direction direction, Work work) {
        List<Neighbor> found = null;
        long indexSteps = oracle.stepsForOneToMany(candidates.length);
        if (oracle instanceof PlainSearch) {
            found = search.nearestWithin(source, asSet.get(), k, direction, Long.MAX_VALUE, work);
        } else if (k > 0
                && oracle.isExact()
                && search.graph().minWeight() >= 0
                && expectedSteps(candidates.length, k) < indexSteps) {
            try {
                found = bySearch(source, asSet.get(), k, direction, PATIENCE * indexSteps, work);
            } catch (TooLargeException e) {
                // The index needs no working space of the graph's size.
            }
        }
        return found == null ? oracle.nearest(source, candidates, k, direction, work) : found;
    }

    private @Nullable List<Neighbor> bySearch(
            int source, IntSet candidates, int k, Direction direction, long budget, Work work) {
        if (search.graph().hasWholeWeights()) {
            return search.nearestWithin(source, candidates, k, direction, budget, work);
        }
        // Rounding decides ties among fractions, so the search only makes a shortlist, with all that nearly tie.
        for (long spare = 1; ; spare *= 8) {
            int count = (int) Math.min(candidates.size(), k + spare);
            List<Neighbor> found = search.nearestWithin(source, candidates, count, direction, budget, work);
            if (found == null) {
                return null;
            }
            if (found.size() < k + spare
                    || found.get(count - 1).distance() > found.get(k - 1).distance() * ROUNDING_ALLOWANCE) {
                return oracle.nearest(
                        source, found.stream().mapToInt(Neighbor::node).toArray(), k, direction, work);
            }
        }
    }
}
