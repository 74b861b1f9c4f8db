package org.milepost.internal.analysis.allpairs;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** The arcs that the phased algorithm has found to be shortest paths, listed by tail and by head. */
final class KeptArcs {
    static final int END = -1;

    final IntArrayList tail = new IntArrayList();
    final IntArrayList head = new IntArrayList();
    final IntArrayList edge = new IntArrayList();
    final DoubleArrayList weight = new DoubleArrayList();
    /** How far the tail has read in the head's list. */
    final IntArrayList cursor = new IntArrayList();

    /** The target at the cursor and its distance through the arc, or {@link #END} at the end of the list. */
    final IntArrayList target = new IntArrayList();

    final DoubleArrayList distance = new DoubleArrayList();

    final IntArrayList nextWithHead = new IntArrayList();
    final int[] firstWithHead;
    private final Growth growth;

    KeptArcs(int nodeCount, Work work) {
        growth = new Growth(work, 40, "the shortest edges");
        firstWithHead = new int[nodeCount];
        Arrays.fill(firstWithHead, END);
    }

    int size() {
        return tail.size();
    }

    void add(int from, int to, int along, double length) {
        growth.ensure(size() + 1L);
        nextWithHead.add(firstWithHead[to]);
        firstWithHead[to] = size();
        tail.add(from);
        head.add(to);
        edge.add(along);
        weight.add(length);
        cursor.add(1);
        target.add(END);
        distance.add(0);
    }
}
