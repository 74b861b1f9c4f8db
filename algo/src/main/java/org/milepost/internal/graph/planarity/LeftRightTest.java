package org.milepost.internal.graph.planarity;

import static org.milepost.internal.graph.planarity.DfsOrientation.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import org.milepost.internal.work.Work;

/**
 * The second phase of the left-right test: puts every back arc on the left or the right of the tree, or finds that two
 * must be both on the same side and on different ones. A stack holds pairs of intervals of arcs that must lie on opposite
 * sides, and each arc's side is recorded relative to another's.
 */
final class LeftRightTest {
    private final DfsOrientation dfs;
    private final int[] reference;
    private final boolean[] flipped;
    private final int[] lowestArc;
    private final int[] stackBottom;
    private final ArrayList<Conflict> stack = new ArrayList<>();

    /** Back arcs from {@code high} down to {@code low}, linked through {@link #reference}. */
    private static final class Interval {
        int low = NONE;
        int high = NONE;

        boolean isEmpty() {
            return high == NONE;
        }
    }

    private static final class Conflict {
        Interval left = new Interval();
        Interval right = new Interval();

        void swap() {
            Interval old = left;
            left = right;
            right = old;
        }
    }

    LeftRightTest(DfsOrientation dfs) {
        this.dfs = dfs;
        int arcCount = dfs.graph.arcCount();
        reference = new int[arcCount];
        flipped = new boolean[arcCount];
        lowestArc = new int[arcCount];
        stackBottom = new int[arcCount];
        Arrays.fill(reference, NONE);
    }

    boolean passes(Work work) {
        return dfs.walk(
                dfs.sortedBy(2 * dfs.graph.nodeCount(), arc -> dfs.nesting[arc]), this::open, this::close, work);
    }

    /** After {@link #passes}: whether the arc lies on the left. */
    boolean isLeft(int arc, IntArrayList scratch) {
        for (int at = arc; reference[at] != NONE; at = reference[at]) {
            scratch.add(at);
        }
        while (!scratch.isEmpty()) {
            int at = scratch.popInt();
            flipped[at] ^= flipped[reference[at]];
            reference[at] = NONE;
        }
        return flipped[arc];
    }

    private boolean open(int node, int arc, boolean isFirst) {
        stackBottom[arc] = stack.size();
        if (!dfs.isTreeArc(arc)) {
            lowestArc[arc] = arc;
            Conflict alone = new Conflict();
            alone.right.low = arc;
            alone.right.high = arc;
            stack.add(alone);
        }
        return true;
    }

    private boolean close(int node, int arc, boolean isFirst) {
        if (dfs.isTreeArc(arc)) {
            dropArcsEndingAt(node, arc);
        }
        if (dfs.lowest[arc] >= dfs.height[node]) {
            return true;
        }
        if (isFirst) {
            lowestArc[dfs.parentArc[node]] = lowestArc[arc];
            return true;
        }
        Conflict merged = new Conflict();
        if (!mergeOwnReturns(arc, dfs.parentArc[node], merged) || !mergeConflicting(arc, merged)) {
            return false;
        }
        if (!merged.left.isEmpty() || !merged.right.isEmpty()) {
            stack.add(merged);
        }
        return true;
    }

    private boolean mergeOwnReturns(int arc, int above, Conflict merged) {
        while (stack.size() > stackBottom[arc]) {
            Conflict own = pop();
            if (!own.left.isEmpty()) {
                own.swap();
            }
            if (!own.left.isEmpty()) {
                return false;
            }
            if (dfs.lowest[own.right.low] > dfs.lowest[above]) {
                append(merged.right, own.right);
            } else {
                reference[own.right.low] = lowestArc[above];
            }
        }
        return true;
    }

    private boolean mergeConflicting(int arc, Conflict merged) {
        while (!stack.isEmpty() && (conflicts(top().left, arc) || conflicts(top().right, arc))) {
            Conflict earlier = pop();
            if (conflicts(earlier.right, arc)) {
                earlier.swap();
            }
            if (conflicts(earlier.right, arc)) {
                return false;
            }
            append(merged.right, earlier.right);
            append(merged.left, earlier.left);
        }
        return true;
    }

    private void append(Interval upper, Interval lower) {
        if (lower.isEmpty()) {
            return;
        }
        if (upper.isEmpty()) {
            upper.high = lower.high;
        } else {
            reference[upper.low] = lower.high;
        }
        upper.low = lower.low;
    }

    private boolean conflicts(Interval interval, int arc) {
        return !interval.isEmpty() && dfs.lowest[interval.high] > dfs.lowest[arc];
    }

    private void dropArcsEndingAt(int node, int treeArc) {
        while (!stack.isEmpty() && Math.min(lowestOf(top().left), lowestOf(top().right)) == dfs.height[node]) {
            Conflict done = pop();
            if (!done.left.isEmpty()) {
                flipped[done.left.low] = true;
            }
        }
        if (!stack.isEmpty()) {
            trim(top().left, top().right, node);
            trim(top().right, top().left, node);
        }
        if (dfs.lowest[treeArc] < dfs.height[node]) {
            int left = top().left.high;
            int right = top().right.high;
            reference[treeArc] = left != NONE && (right == NONE || dfs.lowest[left] > dfs.lowest[right]) ? left : right;
        }
    }

    private int lowestOf(Interval interval) {
        return interval.isEmpty() ? Integer.MAX_VALUE : dfs.lowest[interval.low];
    }

    private void trim(Interval interval, Interval opposite, int node) {
        while (!interval.isEmpty() && dfs.graph.neighbor(interval.high) == node) {
            interval.high = reference[interval.high];
        }
        if (interval.isEmpty() && interval.low != NONE) {
            reference[interval.low] = opposite.low;
            flipped[interval.low] = true;
            interval.low = NONE;
        }
    }

    private Conflict top() {
        return stack.get(stack.size() - 1);
    }

    private Conflict pop() {
        return stack.remove(stack.size() - 1);
    }
}
