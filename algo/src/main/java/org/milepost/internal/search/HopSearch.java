package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/** Breadth-first search along a graph's arcs, a level at a time. An instance serves one thread. */
public final class HopSearch {
    public static final int BYTES_PER_NODE = 8;
    public static final int NONE = -1;

    private static final int UNREACHED = -2;

    private final Graph graph;
    private final int[] parent;
    private final int[] queue;
    private Adjacency arcs;
    private int levelStart;
    private int count;
    private int depth;

    public HopSearch(Graph graph) {
        this.graph = graph;
        arcs = graph.outgoing();
        parent = new int[graph.nodeCount()];
        queue = new int[graph.nodeCount()];
        Arrays.fill(parent, UNREACHED);
    }

    /** The source is then the current level. */
    public void start(int source, Direction direction) {
        while (count > 0) {
            parent[queue[--count]] = UNREACHED;
        }
        arcs = graph.adjacency(direction);
        parent[source] = NONE;
        queue[count++] = source;
        levelStart = 0;
        depth = 0;
    }

    /** Moves on to the next level of allowed nodes, unless it is empty. */
    public boolean nextLevel(IntPredicate allowed, Work work) {
        int end = count;
        for (int i = levelStart; i < end; i++) {
            work.tick(i);
            for (int arc = arcs.begin(queue[i]), last = arcs.end(queue[i]); arc < last; arc++) {
                int next = arcs.neighbor(arc);
                if (parent[next] == UNREACHED && allowed.test(next)) {
                    parent[next] = queue[i];
                    queue[count++] = next;
                }
            }
        }
        if (count > end) {
            levelStart = end;
            depth++;
        }
        return count > end;
    }

    /** Sorts the current level, after which each node of the next one gets its lowest possible parent. */
    public void sortLevel() {
        Arrays.sort(queue, levelStart, count);
    }

    /** A view that the next search overwrites. */
    public IntList level() {
        return IntArrayList.wrap(queue, count).subList(levelStart, count);
    }

    public int depth() {
        return depth;
    }

    /** {@link #NONE} for the source. */
    public int parent(int node) {
        return parent[node];
    }
}
