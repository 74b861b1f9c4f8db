package org.milepost.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * The acyclic graph of a graph's strong components, which has the same reachability. Its edges all weigh zero and lead
 * to lower numbers. Two breadth-first trees in each component turn its paths back into paths of the graph. It takes
 * linear time and space. Immutable.
 */
public final class Condensation {
    private static final int NONE = -1;

    private final Graph graph;
    private final StrongComponents components;
    private final Graph dag;
    private final int[] dagEdgeToEdge;
    /** Each node's edge in two breadth-first trees, into the root of its component and out of it. */
    private final int[] edgeTowardsRoot;

    private final int[] edgeFromRoot;

    public Condensation(Graph graph, Work work) {
        work.phase("condensing strong components", 0);
        work.reserve(28L * graph.nodeCount(), "the strong components");
        this.graph = graph;
        components = StrongComponents.of(graph, work);
        Buckets members = Buckets.of(components.count(), graph.nodeCount(), components::componentOf);
        GraphBuilder builder = new GraphBuilder(work);
        Growth growth = new Growth(work, Integer.BYTES, "the strong components");
        IntArrayList originals = new IntArrayList();
        int[] lastSource = new int[components.count()];
        Adjacency arcs = graph.outgoing();
        for (int i = 0; i < graph.nodeCount(); i++) {
            work.tick(i);
            int from = componentOf(members.item(i));
            for (int arc = arcs.begin(members.item(i)); arc < arcs.end(members.item(i)); arc++) {
                int to = componentOf(arcs.neighbor(arc));
                if (to != from && lastSource[to] != from) {
                    lastSource[to] = from;
                    builder.addEdge(from, to, 0, false);
                    growth.ensure(originals.size() + 1L);
                    originals.add(arcs.edge(arc));
                }
            }
        }
        dag = builder.build(components.count());
        dagEdgeToEdge = originals.toIntArray();
        edgeTowardsRoot = trees(graph.incoming(), members, work);
        edgeFromRoot = trees(graph.outgoing(), members, work);
    }

    private int[] trees(Adjacency arcs, Buckets members, Work work) {
        int[] parentEdge = new int[graph.nodeCount()];
        Arrays.fill(parentEdge, NONE);
        IntArrayList queue = new IntArrayList();
        for (int component = 0; component < components.count(); component++) {
            work.tick(component);
            int root = members.item(members.begin(component));
            queue.clear();
            queue.add(root);
            for (int head = 0; head < queue.size(); head++) {
                work.tick(head);
                for (int arc = arcs.begin(queue.getInt(head)); arc < arcs.end(queue.getInt(head)); arc++) {
                    int next = arcs.neighbor(arc);
                    if (next != root && parentEdge[next] == NONE && componentOf(next) == component) {
                        parentEdge[next] = arcs.edge(arc);
                        queue.add(next);
                    }
                }
            }
        }
        return parentEdge;
    }

    public Graph graph() {
        return graph;
    }

    public Graph dag() {
        return dag;
    }

    public int componentOf(int node) {
        return components.componentOf(node);
    }

    /** The simple path between two nodes that follows a path between their components. */
    public Route expand(int source, int target, IntArrayList dagEdges) {
        IntArrayList walk = new IntArrayList();
        int at = source;
        for (int i = 0; i < dagEdges.size(); i++) {
            int edge = dagEdgeToEdge[dagEdges.getInt(i)];
            walkInside(at, graph.source(edge), walk);
            walk.add(edge);
            at = graph.target(edge);
        }
        walkInside(at, target, walk);
        return Route.along(graph, Route.withoutCycles(graph, source, walk));
    }

    private void walkInside(int from, int to, IntArrayList walk) {
        if (from != to) {
            climb(from, edgeTowardsRoot, walk);
            int atRoot = walk.size();
            climb(to, edgeFromRoot, walk);
            IntArrays.reverse(walk.elements(), atRoot, walk.size());
        }
    }

    private void climb(int node, int[] parentEdge, IntArrayList walk) {
        for (int at = node; parentEdge[at] != NONE; at = graph.otherEnd(parentEdge[at], at)) {
            walk.add(parentEdge[at]);
        }
    }

    public long sizeInBytes() {
        return components.sizeInBytes() + dag.sizeInBytes() + Bytes.of(dagEdgeToEdge, edgeTowardsRoot, edgeFromRoot);
    }
}
