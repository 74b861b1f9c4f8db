package org.milepost.internal.graph;

import java.util.Arrays;
import org.milepost.internal.work.Work;

/** Breadth-first search on a skeleton. Searches add up until {@link #reset}. An instance serves one thread. */
public final class BreadthFirst {
    public static final int BYTES_PER_NODE = 8;
    public static final int UNREACHED = -1;

    private final Skeleton graph;
    private final int[] hops;
    private final int[] order;
    private int count;

    public BreadthFirst(Skeleton graph) {
        this.graph = graph;
        hops = new int[graph.nodeCount()];
        order = new int[graph.nodeCount()];
        Arrays.fill(hops, UNREACHED);
    }

    /** Reaches the unreached nodes up to {@code maxHops} from the origin; none if the origin is reached already. */
    public void visit(int origin, int maxHops, Work work) {
        if (hops[origin] != UNREACHED) {
            return;
        }
        hops[origin] = 0;
        order[count] = origin;
        for (int head = count++; head < count && hops[order[head]] < maxHops; head++) {
            work.tick(head);
            int node = order[head];
            for (int arc = graph.begin(node), end = graph.end(node); arc < end; arc++) {
                int neighbor = graph.neighbor(arc);
                if (hops[neighbor] == UNREACHED) {
                    hops[neighbor] = hops[node] + 1;
                    order[count++] = neighbor;
                }
            }
        }
    }

    public void reset() {
        while (count > 0) {
            hops[order[--count]] = UNREACHED;
        }
    }

    public int hops(int node) {
        return hops[node];
    }

    /** All hop counts, by node. Do not change it. */
    public int[] hops() {
        return hops;
    }

    public int count() {
        return count;
    }

    /** The reached nodes, in the order reached, are the first {@link #count} of this array, which must not be changed. */
    public int[] order() {
        return order;
    }
}
