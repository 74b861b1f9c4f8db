package org.milepost.internal.analysis.traversal;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.Stream;
import org.milepost.internal.work.Work;

/** Depth-first search in preorder, taking the lowest neighbour first. It keeps 13 bytes a node and no recursion. */
public final class DepthFirst {
    private DepthFirst() {}

    /** A graph's arcs, numbered by tail and then head, wherever they are stored. */
    public interface SortedArcs {
        int nodeCount();

        /** Also for one past the last node. */
        long firstArc(int node);

        int head(long arc);
    }

    public static Stream<Visit> of(SortedArcs arcs, int source, Work work) {
        work.reserve(13L * arcs.nodeCount(), "the depth-first search");
        BitSet visited = new BitSet(arcs.nodeCount());
        int[] path = new int[arcs.nodeCount()];
        long[] nextArc = new long[arcs.nodeCount()];
        return Stream.iterate(new Visit(source, 0, -1), Objects::nonNull, last -> {
            visited.set(last.node());
            path[last.depth()] = last.node();
            nextArc[last.depth()] = arcs.firstArc(last.node());
            for (int depth = last.depth(); depth >= 0; depth--) {
                while (nextArc[depth] < arcs.firstArc(path[depth] + 1)) {
                    work.tick(nextArc[depth]);
                    int head = arcs.head(nextArc[depth]++);
                    if (!visited.get(head)) {
                        return new Visit(head, depth + 1, path[depth]);
                    }
                }
            }
            return null;
        });
    }
}
