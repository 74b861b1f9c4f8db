package org.milepost.internal.graph;

import java.util.Arrays;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * Strongly connected components, by Tarjan's depth-first search (1972), in linear time and without recursion.
 * Components are numbered in reverse topological order: an arc between two components leads to the lower number.
 */
public final class StrongComponents {
    public static final int SCRATCH_BYTES_PER_NODE = 20;

    private static final int UNASSIGNED = -1;

    private final int[] nodeToComponent;
    private int count;

    private StrongComponents(int nodeCount) {
        nodeToComponent = new int[nodeCount];
        Arrays.fill(nodeToComponent, UNASSIGNED);
    }

    /** The caller reserves 4 bytes a node for the result. */
    public static StrongComponents of(Graph graph, Work work) {
        return of(graph.outgoing(), work);
    }

    public static StrongComponents of(Adjacency arcs, Work work) {
        return work.withScratch((long) SCRATCH_BYTES_PER_NODE * arcs.nodeCount(), "finding strong components", () -> {
            StrongComponents components = new StrongComponents(arcs.nodeCount());
            components.search(arcs, work);
            return components;
        });
    }

    private void search(Adjacency arcs, Work work) {
        int nodeCount = nodeToComponent.length;
        int[] visitNumber = new int[nodeCount];
        int[] lowest = new int[nodeCount];
        int[] nextArc = new int[nodeCount];
        int[] path = new int[nodeCount];
        int[] open = new int[nodeCount];
        int visited = 0;
        int openCount = 0;
        for (int root = 0; root < nodeCount; root++) {
            int top = visitNumber[root] == 0 ? 0 : -1;
            path[0] = root;
            while (top >= 0) {
                int node = path[top];
                if (visitNumber[node] == 0) {
                    work.tick(visited);
                    visited++;
                    visitNumber[node] = visited;
                    lowest[node] = visited;
                    nextArc[node] = arcs.begin(node);
                    open[openCount++] = node;
                }
                if (nextArc[node] < arcs.end(node)) {
                    int neighbor = arcs.neighbor(nextArc[node]++);
                    if (visitNumber[neighbor] == 0) {
                        path[++top] = neighbor;
                    } else if (nodeToComponent[neighbor] == UNASSIGNED) {
                        lowest[node] = Math.min(lowest[node], visitNumber[neighbor]);
                    }
                    continue;
                }
                top--;
                if (lowest[node] < visitNumber[node]) {
                    lowest[path[top]] = Math.min(lowest[path[top]], lowest[node]);
                    continue;
                }
                do {
                    nodeToComponent[open[--openCount]] = count;
                } while (open[openCount] != node);
                count++;
            }
        }
    }

    public int count() {
        return count;
    }

    public int componentOf(int node) {
        return nodeToComponent[node];
    }

    public boolean together(int a, int b) {
        return nodeToComponent[a] == nodeToComponent[b];
    }

    public long sizeInBytes() {
        return Bytes.of(nodeToComponent);
    }
}
