package org.milepost.internal.spanner;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphBuilder;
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
    private final IntArrayList nextArc = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final DoubleArrayList lengths = new DoubleArrayList();

    GrowingGraph(int nodeCount, Work work) {
        this.work = work;
        work.reserve((4L + Dijkstra.BYTES_PER_NODE) * nodeCount, "the spanner");
        growth = new Growth(work, 16, "the spanner");
        search = new Dijkstra(new GraphBuilder(work).build(nodeCount));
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
}
