package org.milepost.internal.analysis.spanner;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** The arcs chosen so far, and bounded searches along them. An instance serves one thread. */
final class GrowingGraph {
    private static final int END = -1;

    private final int slotsPerNode;
    private final Work work;
    private final Growth growth;
    private final Dijkstra search;
    private final int[] firstArc;
    private final double[] travelled;
    private final IntArrayList nextArc = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final DoubleArrayList lengths = new DoubleArrayList();
    private long searches;
    private long settled;

    interface Goal {
        boolean isMet(int node, double travelled);
    }

    /**
     * Arcs come by length, and so in no order of their tails. With {@code slotsPerNode}, that many of each node lie side
     * by side, which spares searches most of their cache misses.
     */
    GrowingGraph(int nodeCount, int slotsPerNode, Work work) {
        this.work = work;
        this.slotsPerNode = slotsPerNode;
        work.reserve(12L * nodeCount, "the spanner");
        growth = new Growth(work, 16, "the spanner");
        search = Dijkstra.withoutArcs(nodeCount, work);
        travelled = new double[nodeCount];
        firstArc = new int[nodeCount];
        Arrays.fill(firstArc, END);
        int slots = slotsPerNode * nodeCount;
        growth.ensure(slots);
        nextArc.size(slots);
        heads.size(slots);
        lengths.size(slots);
    }

    void addArc(int tail, int head, double length) {
        int arc = firstArc[tail] == END ? slotsPerNode * tail : firstArc[tail] + 1;
        if (arc >= slotsPerNode * (tail + 1)) {
            arc = heads.size();
            growth.ensure(arc + 1L);
            nextArc.add(END);
            heads.add(0);
            lengths.add(0);
        }
        nextArc.set(arc, firstArc[tail]);
        firstArc[tail] = arc;
        heads.set(arc, head);
        lengths.set(arc, length);
    }

    /** Whether some path is no longer than {@code limit}. */
    boolean joins(int source, int target, double limit) {
        start(source);
        while (search.hasNext() && search.distance(target) > limit) {
            step(limit);
        }
        return search.distance(target) <= limit;
    }

    private void step(double limit) {
        int node = poll();
        for (int arc = firstArc[node]; arc != END; arc = nextArc.getInt(arc)) {
            double length = search.distance(node) + lengths.getDouble(arc);
            if (length <= limit) {
                search.offer(heads.getInt(arc), length, arc);
            }
        }
    }

    /**
     * An A* search for a node that meets the goal, through nodes whose {@code remaining} distance keeps them within the limit.
     * With an eagerness above 1 it is quicker, but its paths need not be shortest.
     */
    boolean finds(int source, Goal goal, IntToDoubleFunction remaining, double eagerness, double limit) {
        start(source);
        travelled[source] = 0;
        while (search.hasNext()) {
            int node = poll();
            if (goal.isMet(node, travelled[node])) {
                return true;
            }
            search.close(node);
            for (int arc = firstArc[node]; arc != END; arc = nextArc.getInt(arc)) {
                int head = heads.getInt(arc);
                if (search.distance(head) < 0) {
                    continue;
                }
                double length = travelled[node] + lengths.getDouble(arc);
                double ahead = remaining.applyAsDouble(head);
                if (length + ahead <= limit && search.offer(head, length + eagerness * ahead, arc)) {
                    travelled[head] = length;
                }
            }
        }
        return false;
    }

    private void start(int source) {
        searches++;
        search.start(source, Direction.OUTGOING);
    }

    private int poll() {
        settled++;
        return search.poll(work);
    }

    long searches() {
        return searches;
    }

    /** The nodes that all searches together have settled. */
    long settled() {
        return settled;
    }
}
