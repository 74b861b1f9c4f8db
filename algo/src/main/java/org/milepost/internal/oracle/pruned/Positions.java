package org.milepost.internal.oracle.pruned;

import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * Where each node lies, in half a cache line: the supportive nodes that reach it, and its subtree in two depth-first
 * forests that take the arcs in opposite orders. A node reaches its subtrees, and nothing that finishes after it.
 * Immutable.
 */
final class Positions {
    static final int WORDS = 4;
    static final int SCRATCH_BYTES_PER_NODE = 8;

    private static final int RANGES = 2;

    private final long[] records;

    Positions(RankedDag dag, int[] supports, Work work) {
        records = new long[Descendants.PADDING + WORDS * dag.nodeCount];
        for (int i = 0; i < supports.length; i++) {
            records[at(supports[i]) + i / Long.SIZE] = 1L << i;
        }
        for (int node = dag.nodeCount - 1; node >= 0; node--) {
            work.step(node);
            for (int arc = dag.begin(dag.down, node); arc < dag.end(dag.down, node); arc++) {
                int child = at(dag.neighbor(dag.down, arc));
                records[child] |= records[at(node)];
                records[child + 1] |= records[at(node) + 1];
            }
        }
        number(dag, false, work);
        number(dag, true, work);
    }

    private static int at(int node) {
        return Descendants.PADDING + WORDS * node;
    }

    /** Stores for each node the first finishing time in its subtree and its own, counted from 1. */
    private void number(RankedDag dag, boolean mirrored, Work work) {
        int word = RANGES + (mirrored ? 1 : 0);
        int[] path = new int[dag.nodeCount];
        int[] arcsTaken = new int[dag.nodeCount];
        int finished = 0;
        for (int i = 0; i < dag.nodeCount; i++) {
            int root = mirrored ? i : dag.nodeCount - 1 - i;
            int top = dag.begin(dag.up, root) == dag.end(dag.up, root) ? 0 : -1;
            path[0] = root;
            while (top >= 0) {
                int node = path[top];
                int taken = arcsTaken[node]++;
                if (taken == 0) {
                    records[at(node) + word] = (finished + 1L) << Integer.SIZE;
                }
                int begin = dag.begin(dag.down, node);
                int end = dag.end(dag.down, node);
                if (taken < end - begin) {
                    int child = dag.neighbor(dag.down, mirrored ? end - 1 - taken : begin + taken);
                    if (arcsTaken[child] == 0) {
                        path[++top] = child;
                    }
                } else {
                    work.step(finished++);
                    records[at(node) + word] |= finished;
                    top--;
                }
            }
        }
    }

    /** One of the two words of the supportive nodes that reach a node. */
    long supports(int node, int word) {
        return records[at(node) + word];
    }

    Verdict judge(int source, int target) {
        int from = at(source);
        int to = at(target);
        int finish = (int) records[to + RANGES];
        int mirroredFinish = (int) records[to + RANGES + 1];
        long range = records[from + RANGES];
        long mirroredRange = records[from + RANGES + 1];
        if (finish > (int) range
                || mirroredFinish > (int) mirroredRange
                || ((records[from] & ~records[to]) | (records[from + 1] & ~records[to + 1])) != 0) {
            return Verdict.NO;
        }
        return finish >= range >> Integer.SIZE || mirroredFinish >= mirroredRange >> Integer.SIZE
                ? Verdict.YES
                : Verdict.OPEN;
    }

    long sizeInBytes() {
        return Bytes.of(records);
    }
}
