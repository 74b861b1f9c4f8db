package org.milepost.internal.analysis.treewidth;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * A graph from which a node of least degree is removed again and again. That uses it up, so an instance gives either
 * the lower bound or the order.
 */
final class ShrinkingGraph {
    private static final int BYTES_PER_NODE = 160;
    private static final int BYTES_PER_ARC = 8;

    /** Past this degree each elimination costs much and gains little, since the rest is nearly a clique. */
    private static final int MAX_ELIMINATED_DEGREE = 512;

    private final IntOpenHashSet[] neighbors;
    private final NodeHeap heap;
    /** The heap's keys, which may be lower than the degrees. */
    private final int[] queuedDegree;

    private final Growth growth;
    private final Work work;
    private long arcCount;

    ShrinkingGraph(Skeleton graph, Work work) {
        this.work = work;
        arcCount = graph.arcCount();
        work.reserve((long) BYTES_PER_NODE * graph.nodeCount(), "the treewidth");
        growth = new Growth(work, BYTES_PER_ARC, "the treewidth");
        growth.ensure(arcCount);
        neighbors = new IntOpenHashSet[graph.nodeCount()];
        heap = new NodeHeap(graph.nodeCount());
        queuedDegree = new int[graph.nodeCount()];
        for (int node = 0; node < neighbors.length; node++) {
            work.tick(node);
            neighbors[node] = new IntOpenHashSet(graph.degree(node));
            for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                neighbors[node].add(graph.neighbor(arc));
            }
            enqueue(node);
        }
    }

    /** Minor-min-width, of Gogate and Dechter. It is at least the degeneracy, and exact on chordal graphs. */
    int lowerBound() {
        int bound = 0;
        while (!heap.isEmpty()) {
            int[] around = remove(pollLeast());
            bound = Math.max(bound, around.length);
            Arrays.stream(around)
                    .reduce((a, b) -> neighbors[b].size() < neighbors[a].size() ? b : a)
                    .ifPresent(absorber -> join(absorber, around));
            refresh(around);
        }
        return bound;
    }

    /** The minimum-degree order. Once the graph has filled up, the rest goes by its degrees at that time. */
    int[] eliminationOrder() {
        long maxArcs = 4 * arcCount + (1 << 22);
        IntArrayList order = new IntArrayList();
        while (!heap.isEmpty()) {
            int node = pollLeast();
            order.add(node);
            if (neighbors[node].size() <= MAX_ELIMINATED_DEGREE && arcCount <= maxArcs) {
                int[] around = remove(node);
                growth.ensure(arcCount + (long) around.length * around.length);
                Arrays.stream(around).forEach(neighbor -> join(neighbor, around));
                refresh(around);
            }
        }
        return order.toIntArray();
    }

    private void enqueue(int node) {
        queuedDegree[node] = neighbors[node].size();
        heap.offer(node, queuedDegree[node]);
    }

    private int pollLeast() {
        work.checkpoint();
        int node = heap.poll();
        while (queuedDegree[node] != neighbors[node].size()) {
            enqueue(node);
            node = heap.poll();
        }
        queuedDegree[node] = -1;
        return node;
    }

    private int[] remove(int node) {
        int[] around = neighbors[node].toIntArray();
        Arrays.stream(around).forEach(neighbor -> neighbors[neighbor].remove(node));
        neighbors[node].clear();
        neighbors[node].trim();
        arcCount -= 2L * around.length;
        return around;
    }

    private void join(int node, int[] others) {
        for (int other : others) {
            if (other != node && neighbors[node].add(other)) {
                neighbors[other].add(node);
                arcCount += 2;
            }
        }
    }

    private void refresh(int[] nodes) {
        Arrays.stream(nodes)
                .filter(node -> neighbors[node].size() < queuedDegree[node])
                .forEach(this::enqueue);
    }
}
