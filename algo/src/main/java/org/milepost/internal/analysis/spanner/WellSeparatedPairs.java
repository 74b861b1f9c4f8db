package org.milepost.internal.analysis.spanner;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/**
 * The well-separated pair decomposition of Callahan and Kosaraju (1995), in order of the gaps. It has pairs of cells
 * whose gap is more than s times the diameter of either, and any two sites are parted by exactly one of them. The halves
 * of each cell are paired, and the larger of a pair is split until they are separated. In d dimensions that gives
 * O(s^d n) pairs.
 */
final class WellSeparatedPairs {
    private static final String PURPOSE = "the well-separated pairs, which multiply as the stretch nears 1";

    private final SplitTree tree;
    private final IntArrayList cells = new IntArrayList();
    private final double[] gaps;
    private final int[] byGap;

    /** With an infinite separation, all pairs are of single sites. */
    WellSeparatedPairs(SplitTree tree, double separation, Work work) {
        this.tree = tree;
        Growth growth = new Growth(work, 8, PURPOSE);
        IntArrayList open = new IntArrayList();
        tree.forEachPairOfHalves((lower, upper) -> {
            push(open, lower, upper);
            while (!open.isEmpty()) {
                Cell a = tree.cell(open.popInt());
                Cell b = tree.cell(open.popInt());
                Cell large = b.isSingle() || (!a.isSingle() && a.reach > b.reach) ? a : b;
                Cell small = large.number == a.number ? b : a;
                Places sites = tree.sites;
                if (large.isSingle() || sites.length(a.gap(b)) > separation * sites.length(2 * large.reach)) {
                    work.tick(count());
                    growth.ensure(count() + 1L);
                    push(cells, a.size() <= b.size() ? a : b, a.size() <= b.size() ? b : a);
                } else {
                    push(open, tree.lower(large), small);
                    push(open, tree.upper(large), small);
                }
            }
        });
        work.reserve(16L * count(), PURPOSE);
        gaps = new double[count()];
        Arrays.setAll(gaps, pair -> {
            work.tick(pair);
            return tree.sites.length(cell(2 * pair).gap(cell(2 * pair + 1)));
        });
        byGap = Sorting.indexes(count(), (a, b) -> Double.compare(gaps[a], gaps[b]), work);
    }

    private static void push(IntArrayList list, Cell first, Cell second) {
        list.add(first.number);
        list.add(second.number);
    }

    private Cell cell(int index) {
        return tree.cell(cells.getInt(index));
    }

    int count() {
        return cells.size() / 2;
    }

    /** The cell with fewer sites. */
    Cell fewer(int pair) {
        return cell(2 * byGap[pair]);
    }

    Cell more(int pair) {
        return cell(2 * byGap[pair] + 1);
    }

    /** No two sites that the pair parts are nearer. */
    double gap(int pair) {
        return gaps[byGap[pair]];
    }
}
