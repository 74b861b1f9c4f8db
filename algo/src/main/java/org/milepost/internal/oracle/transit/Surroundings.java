package org.milepost.internal.oracle.transit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Work;

/**
 * The shortest paths from one node, inside the <em>ball</em> of nodes within a radius of hops, up to where they first
 * leave it. Serves one thread.
 */
final class Surroundings {
    static final int BYTES_PER_NODE = Dijkstra.BYTES_PER_NODE + BreadthFirst.BYTES_PER_NODE + 16;

    private final Graph graph;
    private final Dijkstra search;
    private final BreadthFirst ball;
    private final IntArrayList settled = new IntArrayList();
    private final boolean[] marked;

    Surroundings(Graph graph, Skeleton skeleton) {
        this.graph = graph;
        search = new Dijkstra(graph);
        ball = new BreadthFirst(skeleton);
        marked = new boolean[graph.nodeCount()];
    }

    /**
     * A shortest path is also shortest among the paths inside the ball until it first leaves, so the search can stay
     * inside. Its other distances may be too long, but are those of real paths.
     */
    void explore(int origin, int radius, Direction direction, Work work) {
        ball.reset();
        ball.visit(origin, radius, work);
        settled.forEach(node -> marked[node] = false);
        settled.clear();
        search.start(origin, direction);
        while (search.hasNext()) {
            int node = search.poll(work);
            settled.add(node);
            if (isInside(node)) {
                search.expand(node);
            }
        }
    }

    private boolean isInside(int node) {
        return ball.hops(node) != BreadthFirst.UNREACHED;
    }

    private int parent(int node) {
        int edge = search.parentEdge(node);
        return edge == Dijkstra.NO_EDGE ? -1 : graph.otherEnd(edge, node);
    }

    /** Each path that leaves the ball, back to the origin, and then -1. By the locality theorem, these are all to hit. */
    int[] waysOut() {
        IntArrayList paths = new IntArrayList();
        // Nearer exits come first. Hitting a path hits all that extend it, so those are left out.
        settled.forEach(node -> {
            int last = parent(node);
            if (isInside(node) || isBehindMark(last)) {
                return;
            }
            marked[last] = true;
            for (int at = last; at >= 0; at = parent(at)) {
                paths.add(at);
            }
            paths.add(-1);
        });
        return paths.toIntArray();
    }

    private boolean isBehindMark(int node) {
        int at = node;
        while (at >= 0 && !marked[at]) {
            at = parent(at);
        }
        return at >= 0;
    }

    /** The first member on each path, by its index, where {@code nodeToMember} is negative for other nodes. */
    Row access(int[] nodeToMember) {
        IntArrayList members = new IntArrayList();
        DoubleArrayList distances = new DoubleArrayList();
        settled.forEach(node -> {
            marked[node] = parent(node) >= 0 && marked[parent(node)];
            if (!marked[node] && nodeToMember[node] >= 0 && isInside(node)) {
                marked[node] = true;
                members.add(nodeToMember[node]);
                distances.add(search.distance(node));
            }
        });
        return new Row(members.toIntArray(), distances.toDoubleArray());
    }

    /** Every member in the ball, for a set that was chosen by other shortest paths than this search's. */
    Row allMembers(int[] nodeToMember) {
        int[] near = settled.intStream()
                .filter(node -> nodeToMember[node] >= 0 && isInside(node))
                .toArray();
        return new Row(
                Arrays.stream(near).map(node -> nodeToMember[node]).toArray(),
                Arrays.stream(near).mapToDouble(search::distance).toArray());
    }

    /** The true distances to the members within a radius of hops, by ascending index. */
    Row membersNear(int origin, int radius, int[] nodeToMember, Work work) {
        ball.reset();
        ball.visit(origin, radius, work);
        int[] near = Arrays.stream(ball.order(), 0, ball.count())
                .filter(node -> nodeToMember[node] >= 0)
                .sorted()
                .toArray();
        return new Row(Arrays.stream(near).map(node -> nodeToMember[node]).toArray(), distancesTo(origin, near, work));
    }

    double[] distancesTo(int origin, int[] targets, Work work) {
        search.start(origin, Direction.OUTGOING);
        return Arrays.stream(targets)
                .mapToDouble(target -> search.settle(target, work))
                .toArray();
    }
}
