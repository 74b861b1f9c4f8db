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

    private final Work work;
    private final Growth growth;
    private final Dijkstra search;
    private final int[] firstArc;
    private final double[] travelled;
    private final IntArrayList nextArc = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final DoubleArrayList lengths = new DoubleArrayList();

    interface Goal {
        boolean isMet(int node, double travelled);
    }

    GrowingGraph(int nodeCount, Work work) {
        this.work = work;
        work.reserve(12L * nodeCount, "the spanner");
        growth = new Growth(work, 16, "the spanner");
        search = Dijkstra.withoutArcs(nodeCount, work);
        travelled = new double[nodeCount];
        firstArc = new int[nodeCount];
        Arrays.fill(firstArc, END);
    }

    void addArc(int tail, int head, double length) {
        growth.ensure(heads.size() + 1L);
        nextArc.add(firstArc[tail]);
        firstArc[tail] = heads.size();
        heads.add(head);
        lengths.add(length);
    }

    /** Whether some path is no longer than {@code limit}. */
    boolean joins(int source, int target, double limit) {
        search.start(source, Direction.OUTGOING);
        while (search.hasNext() && search.distance(target) > limit) {
            step(limit);
        }
        return search.distance(target) <= limit;
    }

    private void step(double limit) {
        int node = search.poll(work);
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
        search.start(source, Direction.OUTGOING);
        travelled[source] = 0;
        while (search.hasNext()) {
            int node = search.poll(work);
            if (goal.isMet(node, travelled[node])) {
                return true;
            }
            search.close(node);
            for (int arc = firstArc[node]; arc != END; arc = nextArc.getInt(arc)) {
                int head = heads.getInt(arc);
                double length = travelled[node] + lengths.getDouble(arc);
                double ahead = remaining.applyAsDouble(head);
                if (length + ahead <= limit && search.offer(head, length + eagerness * ahead, arc)) {
                    travelled[head] = length;
                }
            }
        }
        return false;
    }
}
