package org.milepost.internal.oracle.pruned;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * What lies below each node, in the one cache line that a search reads for it: the supportive nodes that it reaches, a
 * Bloom filter of the nodes that it reaches without passing one, its topological level, and its first children.
 * Immutable.
 */
final class Descendants {
    static final int SUPPORTS = 2 * Long.SIZE;
    static final int WORDS = 8;

    /** A large array starts on a cache line. This many words fill the line that its header begins. */
    static final int PADDING = 6;

    private static final int FILTER = 2;
    private static final int FILTER_BITS_LOG = 8;
    private static final int FIRST_CHILDREN = 6;
    private static final int THIRD_CHILD_AND_LEVEL = 7;
    private static final int LISTED_CHILDREN = 3;
    private static final int NO_CHILD = -1;
    private static final int UNLISTED = -2;

    /** The arcs that a probe may look at. It marks no node, so it must be short. */
    private static final int PROBE_ARCS = 192;

    private static final int FOUND = Integer.MIN_VALUE;

    private final RankedDag dag;
    private final long[] lines;

    Descendants(RankedDag dag, int[] supports, Work work) {
        this.dag = dag;
        lines = new long[PADDING + WORDS * dag.nodeCount];
        for (int i = 0; i < supports.length; i++) {
            lines[at(supports[i]) + i / Long.SIZE] = 1L << i;
        }
        for (int node = 0; node < dag.nodeCount; node++) {
            work.step(node);
            summarize(node);
        }
    }

    private static int at(int node) {
        return PADDING + WORDS * node;
    }

    private void summarize(int node) {
        int at = at(node);
        boolean isSupport = (lines[at] | lines[at + 1]) != 0;
        if (!isSupport) {
            int bit = HashCommon.murmurHash3(node) >>> (Integer.SIZE - FILTER_BITS_LOG);
            lines[at + FILTER + bit / Long.SIZE] = 1L << bit;
        }
        int begin = dag.begin(dag.down, node);
        int degree = dag.end(dag.down, node) - begin;
        int[] listed = {NO_CHILD, NO_CHILD, NO_CHILD};
        int level = 0;
        for (int i = 0; i < degree; i++) {
            int child = dag.neighbor(dag.down, begin + i);
            for (int word = 0; word < (isSupport ? FILTER : FIRST_CHILDREN); word++) {
                lines[at + word] |= lines[at(child) + word];
            }
            level = Math.max(level, level(child) + 1);
            listed[i % LISTED_CHILDREN] = child;
        }
        // The lowest child is the longest stride, and has the emptiest filter.
        Arrays.sort(listed);
        lines[at + FIRST_CHILDREN] = pack(degree > LISTED_CHILDREN ? UNLISTED : listed[0], listed[1]);
        lines[at + THIRD_CHILD_AND_LEVEL] = pack(listed[2], level);
    }

    private static long pack(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }

    private int level(int node) {
        return (int) lines[at(node) + THIRD_CHILD_AND_LEVEL];
    }

    /** One of the two words of the supportive nodes that a node reaches. */
    long supports(int node, int word) {
        return lines[at(node) + word];
    }

    /** False only if there is no path, given that the nodes differ and no supportive node lies between them. */
    boolean mayReach(int node, int target) {
        return objections(node, target) == 0;
    }

    /** It has no branch, so that the lines of several nodes are fetched at once. */
    private long objections(int node, int target) {
        int from = at(node);
        int to = at(target);
        return (lines[to] & ~lines[from])
                | (lines[to + 1] & ~lines[from + 1])
                | (lines[to + 2] & ~lines[from + 2])
                | (lines[to + 3] & ~lines[from + 3])
                | (lines[to + 4] & ~lines[from + 4])
                | (lines[to + 5] & ~lines[from + 5])
                | (level(node) - level(target) - 1) >>> 31;
    }

    /** A short depth-first search that needs no memory but the stack. No supportive node may lie between the two. */
    Verdict probe(int source, int target) {
        int left = descend(source, target, PROBE_ARCS);
        return left == FOUND ? Verdict.YES : left > 0 ? Verdict.NO : Verdict.OPEN;
    }

    /** Returns {@link #FOUND}, or what is left of the allowance of arcs. Unless that is positive, it gave up. */
    private int descend(int node, int target, int allowance) {
        long firstTwo = lines[at(node) + FIRST_CHILDREN];
        int first = (int) (firstTwo >> Integer.SIZE);
        if (first == UNLISTED) {
            return descendByArcs(node, target, allowance);
        }
        int second = (int) firstTwo;
        int third = (int) (lines[at(node) + THIRD_CHILD_AND_LEVEL] >> Integer.SIZE);
        if (first == target || second == target || third == target) {
            return FOUND;
        }
        // The target stands in for a child below it. Its line is at hand, and its level rules it out.
        long againstFirst = objections(Math.max(first, target), target);
        long againstSecond = objections(Math.max(second, target), target);
        long againstThird = objections(Math.max(third, target), target);
        int open = oneIfZero(againstFirst) | oneIfZero(againstSecond) << 1 | oneIfZero(againstThird) << 2;
        int left = allowance - LISTED_CHILDREN;
        for (; open != 0 && left > 0; open &= open - 1) {
            int isFirst = -(open & 1);
            int isSecond = -(open >> 1 & 1) & ~isFirst;
            left = descend((first & isFirst) | (second & isSecond) | (third & ~(isFirst | isSecond)), target, left);
        }
        return left;
    }

    private static int oneIfZero(long word) {
        return Long.numberOfLeadingZeros(word) >>> 6;
    }

    private int descendByArcs(int node, int target, int allowance) {
        int begin = dag.begin(dag.down, node);
        int end = dag.end(dag.down, node);
        int left = allowance - (end - begin);
        for (int arc = begin; arc < Math.min(end, begin + (long) allowance); arc++) {
            if (dag.neighbor(dag.down, arc) == target) {
                return FOUND;
            }
        }
        for (int arc = begin; arc < end && left > 0; arc++) {
            int child = dag.neighbor(dag.down, arc);
            if (child > target && mayReach(child, target)) {
                left = descend(child, target, left);
            }
        }
        return left;
    }

    long sizeInBytes() {
        return Bytes.of(lines);
    }
}
