package org.milepost.internal.oracle.pruned;

import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.work.Work;

/**
 * Two depth-first searches towards each other, which take an arc in turn and put every node to the index's tests. It
 * ends when they meet, a test says yes, or either runs out of nodes. An instance serves one thread.
 */
final class TwoWaySearch {
    static final int BYTES_PER_NODE = 21;

    private static final byte UNSEEN = 0;
    private static final byte FROM_SOURCE = 1;
    private static final byte FROM_TARGET = 2;

    private final PrunedIndex index;
    private final RankedDag dag;
    private final byte[] seenBy;
    private final int[] seen;
    private final Front downward;
    private final Front upward;
    private int seenCount;

    TwoWaySearch(PrunedIndex index) {
        this.index = index;
        dag = index.dag;
        seenBy = new byte[dag.nodeCount];
        seen = new int[dag.nodeCount];
        downward = new Front(dag.down, FROM_SOURCE);
        upward = new Front(dag.up, FROM_TARGET);
    }

    boolean reaches(int source, int target, Work work) {
        while (seenCount > 0) {
            seenBy[seen[--seenCount]] = UNSEEN;
        }
        downward.start(source, target);
        upward.start(target, source);
        Verdict verdict = Verdict.OPEN;
        for (long step = 0; verdict == Verdict.OPEN; step++) {
            work.tick(step);
            verdict = (step % 2 == 0 ? downward : upward).advance();
        }
        return verdict == Verdict.YES;
    }

    private final class Front {
        private final Adjacency arcs;
        private final byte mark;

        /** For each node on the current path, its next arc and the end of its arcs. */
        private final int[] nextArc = new int[seen.length];

        private final int[] endArc = new int[seen.length];
        private int top;
        private int goal;

        Front(Adjacency arcs, byte mark) {
            this.arcs = arcs;
            this.mark = mark;
        }

        void start(int node, int otherEnd) {
            top = -1;
            goal = otherEnd;
            enter(node);
        }

        private void enter(int node) {
            seenBy[node] = mark;
            seen[seenCount++] = node;
            nextArc[++top] = dag.begin(arcs, node);
            endArc[top] = dag.end(arcs, node);
        }

        Verdict advance() {
            if (nextArc[top] == endArc[top]) {
                return --top < 0 ? Verdict.NO : Verdict.OPEN;
            }
            int node = dag.neighbor(arcs, nextArc[top]++);
            if (seenBy[node] != UNSEEN) {
                return seenBy[node] == mark ? Verdict.OPEN : Verdict.YES;
            }
            int from = mark == FROM_SOURCE ? node : goal;
            int to = mark == FROM_SOURCE ? goal : node;
            Verdict verdict = from > to ? index.judge(from, to) : Verdict.NO;
            if (verdict == Verdict.OPEN) {
                enter(node);
            }
            return verdict == Verdict.YES ? Verdict.YES : Verdict.OPEN;
        }
    }
}
