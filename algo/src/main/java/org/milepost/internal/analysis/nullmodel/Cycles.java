package org.milepost.internal.analysis.nullmodel;

import java.util.Arrays;
import org.milepost.internal.work.Work;

/**
 * Disjoint cyclic sequences of the items 0 to n - 1, some of which are marked. Each cycle is a splay tree (Sleator and
 * Tarjan, 1985), so every operation takes O(log n) amortised time.
 */
final class Cycles {
    static final int BYTES_PER_ITEM = 17;

    /** Stands for a missing parent or child. It holds no marks, and its own links mean nothing. */
    private final int none;

    private final int[] parent;
    private final int[] left;
    private final int[] right;
    private final int[] marksInSubtree;
    private final boolean[] marked;
    private final Work work;
    private long rotations;

    /** Every item starts marked, and as a cycle of its own. */
    Cycles(int count, Work work) {
        none = count;
        parent = filled(count + 1, none);
        left = filled(count + 1, none);
        right = filled(count + 1, none);
        marksInSubtree = filled(count + 1, 1);
        marksInSubtree[none] = 0;
        marked = new boolean[count];
        Arrays.fill(marked, true);
        this.work = work;
    }

    private static int[] filled(int length, int value) {
        int[] array = new int[length];
        Arrays.fill(array, value);
        return array;
    }

    /** Whether two different items are in one cycle. */
    boolean together(int a, int b) {
        splay(a);
        splay(b);
        return parent[a] != none;
    }

    /** Exchanges the successors of items of two cycles, which makes them one. */
    void merge(int a, int b) {
        makeLast(a);
        makeLast(b);
        setRight(a, b);
    }

    /** Exchanges the successors of two items of one cycle, which makes it two. */
    void split(int a, int b) {
        makeLast(a);
        splay(b);
        parent[right[b]] = none;
        setRight(b, none);
    }

    boolean isMarked(int item) {
        return marked[item];
    }

    void mark(int item, boolean mark) {
        splay(item);
        marked[item] = mark;
        recount(item);
    }

    /** How many items of this one's cycle are marked. */
    int marks(int item) {
        splay(item);
        return marksInSubtree[item];
    }

    /** The marked item of this rank in the item's cycle. Ranks hold until the cycle or its marks change. */
    int markedAt(int item, int rank) {
        splay(item);
        int at = item;
        int skip = rank;
        while (!marked[at] || skip != marksInSubtree[left[at]]) {
            if (skip < marksInSubtree[left[at]]) {
                at = left[at];
            } else {
                skip -= marksInSubtree[at] - marksInSubtree[right[at]];
                at = right[at];
            }
        }
        splay(at);
        return at;
    }

    /** Turns the cycle until the item is the root and has nothing to its right. */
    private void makeLast(int item) {
        splay(item);
        int last = right[item];
        if (last == none) {
            return;
        }
        parent[last] = none;
        right[item] = none;
        while (right[last] != none) {
            last = right[last];
        }
        splay(last);
        setRight(last, left[item]);
        setLeft(item, last);
    }

    private void splay(int item) {
        while (parent[item] != none) {
            int above = parent[item];
            if (parent[above] != none) {
                rotateUp((left[above] == item) == (left[parent[above]] == above) ? above : item);
            }
            rotateUp(item);
        }
    }

    private void rotateUp(int item) {
        work.tick(rotations++);
        int above = parent[item];
        int top = parent[above];
        if (left[above] == item) {
            setLeft(above, right[item]);
            setRight(item, above);
        } else {
            setRight(above, left[item]);
            setLeft(item, above);
        }
        parent[item] = top;
        if (top != none) {
            int[] side = left[top] == above ? left : right;
            side[top] = item;
        }
    }

    private void setLeft(int item, int child) {
        left[item] = child;
        parent[child] = item;
        recount(item);
    }

    private void setRight(int item, int child) {
        right[item] = child;
        parent[child] = item;
        recount(item);
    }

    private void recount(int item) {
        marksInSubtree[item] = marksInSubtree[left[item]] + marksInSubtree[right[item]] + (marked[item] ? 1 : 0);
    }
}
