package org.milepost.internal.disk.bfs;

import org.milepost.internal.disk.forest.Boruvka;
import org.milepost.internal.disk.lists.Cursor;
import org.milepost.internal.disk.lists.EulerTours;
import org.milepost.internal.disk.lists.ListRanking;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.TooLargeException;

/**
 * Finds a closed walk over all arcs of each component of a balanced graph (Atallah and Vishkin, 1984).
 *
 * <p>Pairing each node's i-th incoming arc with its i-th outgoing one splits the arcs into closed walks. Call such a
 * pair a <em>visit</em>, numbered as its outgoing arc is. Different walks that meet at a node fuse into one if their
 * visits there pass their outgoing arcs round. A spanning forest of the meetings picks just enough of them to leave one
 * walk in each component. The cost is that forest's, and O(sort(m)) transfers for two rankings.
 */
final class EulerCircuits {
    private EulerCircuits() {}

    /** Returns steps as {@link EulerTours#of} does. */
    static Run of(DiskGraph graph, BlockStore store) {
        if (graph.arcs.size() > Integer.MAX_VALUE) {
            throw new TooLargeException(
                    "The method 'eulerian' takes at most " + Integer.MAX_VALUE + " arcs, and this graph has "
                            + graph.arcs.size() + ".",
                    "Use method: 'auto'.");
        }
        Run visits = visits(graph, store);
        Run walks = ListRanking.rank(links(visits, new Run.Writer(store, 1).finish(), store), store);
        Run exits = rotate(fusingVisits(meetings(graph, walks, store), store), graph, store);
        Run fused = links(visits, exits, store);
        visits.delete(store);
        return steps(graph, ListRanking.rank(fused, store), store);
    }

    /** Node and incoming arc. Where degrees are balanced, the i-th of these leaves by the graph's i-th arc. */
    private static Run visits(DiskGraph graph, BlockStore store) {
        Run.Writer incoming = new Run.Writer(store, 1);
        try (Run.Reader arcs = graph.arcs.read(store)) {
            for (int arc = 0; arcs.next(); arc++) {
                incoming.add(IntPairs.of(arcs.low(DiskGraph.TAIL_AND_HEAD), arc));
            }
        }
        Run visits = ExternalSort.sort(incoming.finish(), store);
        try (Run.Reader visit = visits.read(store)) {
            boolean more = visit.next();
            for (int node = 0; node < graph.nodeCount(); node++) {
                store.work.tick(node);
                long inDegree = 0;
                for (; more && visit.high(0) == node; more = visit.next()) {
                    inDegree++;
                }
                if (inDegree != graph.outDegree(node)) {
                    throw new UnbalancedException(node, inDegree, graph.outDegree(node));
                }
            }
        }
        return visits;
    }

    /** From each arc to the next. {@code otherExits} has the visits that do not leave by their own arc, with the one they take. */
    private static Run links(Run visits, Run otherExits, BlockStore store) {
        Run.Writer links = new Run.Writer(store, ListRanking.WIDTH);
        try (Run.Reader visit = visits.read(store);
                Cursor exit = new Cursor(otherExits, store)) {
            for (int number = 0; visit.next(); number++) {
                int outgoing = number;
                if (exit.more() && exit.reader.high(0) == number) {
                    outgoing = exit.reader.low(0);
                    exit.advance();
                }
                links.add(visit.low(0)).add(outgoing).add(1);
            }
        }
        return links.finish();
    }

    /** An edge from the walk of each node's first visit to each other walk there, numbered as the other's visit. */
    private static Run meetings(DiskGraph graph, Run walks, BlockStore store) {
        Run.Writer meetings = new Run.Writer(store, 3);
        try (Cursor visit = new Cursor(walks, store)) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                store.work.tick(node);
                int firstWalk = (int) visit.get(ListRanking.LIST);
                for (long left = graph.outDegree(node); left > 0; left--, visit.advance()) {
                    int walk = (int) visit.get(ListRanking.LIST);
                    if (walk != firstWalk) {
                        meetings.add(IntPairs.of(firstWalk, walk)).add(0).add(visit.get(ListRanking.ID));
                    }
                }
            }
        }
        return meetings.finish();
    }

    /** The numbers of the visits whose meetings span the walks. All weigh the same, so they come sorted. */
    private static Run fusingVisits(Run meetings, BlockStore store) {
        Run forest = Boruvka.forest(meetings, store);
        meetings.delete(store);
        Run.Writer visits = new Run.Writer(store, 1);
        try (Cursor edge = new Cursor(forest, store)) {
            for (; edge.more(); edge.advance()) {
                visits.add(edge.get(1));
            }
        }
        return visits.finish();
    }

    /** At each node, the first visit and the fusing ones each take the outgoing arc of the next, in a circle. */
    private static Run rotate(Run fusing, DiskGraph graph, BlockStore store) {
        Run.Writer exits = new Run.Writer(store, 1);
        try (Cursor visit = new Cursor(fusing, store)) {
            for (int node = 0; visit.more(); node++) {
                store.work.tick(node);
                int first = (int) graph.firstArc(node);
                int before = first;
                for (; visit.more() && visit.get(0) < graph.firstArc(node + 1); visit.advance()) {
                    exits.add(IntPairs.of(before, (int) visit.get(0)));
                    before = (int) visit.get(0);
                }
                if (before != first) {
                    exits.add(IntPairs.of(before, first));
                }
            }
        }
        return exits.finish();
    }

    private static Run steps(DiskGraph graph, Run ranks, BlockStore store) {
        Run.Writer steps = new Run.Writer(store, EulerTours.WIDTH);
        try (Run.Reader arcs = graph.arcs.read(store);
                Cursor ranked = new Cursor(ranks, store)) {
            for (; arcs.next(); ranked.advance()) {
                steps.add(ranked.get(ListRanking.LIST))
                        .add(ranked.get(ListRanking.RANK))
                        .add(arcs.get(DiskGraph.TAIL_AND_HEAD));
            }
        }
        return ExternalSort.sort(steps.finish(), store);
    }
}
