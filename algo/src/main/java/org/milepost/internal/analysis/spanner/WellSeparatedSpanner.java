package org.milepost.internal.analysis.spanner;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.spanner.GreedyRule.Pair;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * The greedy spanner in linear space (Alewijnse, Bouts, ten Brink and Buchin, 2015).
 *
 * <p>For a stretch t, two cells that are {@link WellSeparatedPairs separated} by more than 2t / (t - 1) get at most one
 * edge, since it serves all their later pairs. So a queue needs only one <em>candidate</em> for them: their first pair of
 * sites without a path within the stretch. A search from each site of the smaller cell finds it, once the edges have
 * grown as long as the gap.
 *
 * <p>The authors renew all candidates near a new edge. Here one is renewed only if it has a path when its turn comes.
 * That takes a new edge of about its length nearby, so their constant bound on renewals holds. For a fixed stretch there
 * are O(n log n) searches, in O(n² log² n) time and O(n) space. It suits some thousands of points.
 */
final class WellSeparatedSpanner {
    private final GreedyRule rule;
    private final Places sites;
    private final WellSeparatedPairs pairs;
    private final Work work;
    private final Growth growth;
    private final PriorityQueue<Candidate> queue = new PriorityQueue<>(Comparator.comparing(Candidate::sites));

    /** The sites of the larger cell that the last search reached within the stretch, counted from its first. */
    private final BitSet served = new BitSet();

    private int unserved;
    private int mostRenewals;
    private long steps;

    private record Candidate(Pair sites, int cells, int renewals) {}

    WellSeparatedSpanner(GreedyRule rule, Work work) {
        this.rule = rule;
        this.work = work;
        sites = rule.tree.sites;
        pairs = new WellSeparatedPairs(rule.tree, separation(rule.stretch), work);
        growth = new Growth(work, 40, "the spanner");
    }

    /** A little above 2t / (t - 1), at which a path could tie with its limit. */
    static double separation(double stretch) {
        return 2 / Math.max(0, 1 - 1 / stretch - GreedyRule.MARGIN);
    }

    void run() {
        work.phase("choosing edges", pairs.count());
        int next = 0;
        while (next < pairs.count() || !queue.isEmpty()) {
            if (next < pairs.count()
                    && (queue.isEmpty()
                            || pairs.gap(next) <= queue.element().sites.length())) {
                work.step(next);
                nominate(next++, null);
            } else {
                Candidate first = queue.remove();
                if (!rule.joinIfNeeded(first.sites)) {
                    nominate(first.cells, first);
                }
            }
        }
    }

    /** Queues the candidate of two cells, if they have one after {@code previous}. */
    private void nominate(int cells, @Nullable Candidate previous) {
        int renewals = previous == null ? 0 : previous.renewals + 1;
        mostRenewals = Math.max(mostRenewals, renewals);
        Cell from = pairs.fewer(cells);
        Cell to = pairs.more(cells);
        Pair best = null;
        for (int source = from.from; source < from.to; source++) {
            serve(source, to);
            for (int i = served.nextClearBit(0); i < to.size(); i = served.nextClearBit(i + 1)) {
                work.tick(steps++);
                Pair pair = rule.pair(source, to.from + i);
                if ((previous == null || pair.compareTo(previous.sites) > 0)
                        && (best == null || pair.compareTo(best) < 0)) {
                    best = pair;
                }
            }
        }
        if (best != null) {
            growth.ensure(queue.size() + 1L);
            queue.add(new Candidate(best, cells, renewals));
        }
    }

    /** One A* search for all sites of a cell. A path that all but ties with its limit is left to the rule's own test. */
    private void serve(int source, Cell cell) {
        served.clear();
        unserved = cell.size();
        double stretch = rule.stretch * (1 - GreedyRule.MARGIN);
        GrowingGraph.Goal allServed = (site, travelled) -> {
            if (cell.holds(site) && travelled < stretch * sites.length(sites.chord(source, site))) {
                served.set(site - cell.from);
                unserved--;
            }
            return unserved == 0;
        };
        double limit = rule.stretch * sites.length(cell.offMiddle(sites, source) + cell.reach);
        rule.graph.finds(source, allServed, site -> Math.max(0, cell.offMiddle(sites, site) - cell.reach), 1, limit);
    }

    /** The most times that the candidate of one pair of cells was sought again. */
    int mostRenewals() {
        return mostRenewals;
    }
}
