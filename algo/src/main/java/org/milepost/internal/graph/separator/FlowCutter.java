package org.milepost.internal.graph.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * Finds balanced vertex separators, after FlowCutter (Hamann and Strasser, 2016).
 *
 * <p>A maximum flow between two seed sets gives a small cut. The smaller side then <em>pierces</em> its cut, that is,
 * takes over a node of it: for free where it can, and raising the flow where it must. That yields ever more balanced
 * cuts of slowly rising size. The source starts from random pairs of nodes; here the seeds are the surroundings of two
 * far-apart {@link Landmark}s, or the rims of a {@link Corridor}.
 *
 * <p>Each unit of flow costs at most a few searches of the graph, so cuts of up to c nodes take O(cm) time and O(n)
 * space. An instance serves one thread.
 */
final class FlowCutter {
    static final int BYTES_PER_NODE = 2 * FlowSide.BYTES_PER_NODE;

    private final FlowSide source;
    private final FlowSide sink;
    private final BestCut best;
    private int flow;
    private int attempt;

    FlowCutter(Skeleton graph, BestCut best, Work work) {

        source = new FlowSide(graph, work);
        sink = new FlowSide(graph, work);
        this.best = best;
    }

    /** Offers the cuts that part the surroundings of one landmark from those of another. */
    void cutBetween(Landmark from, Landmark to, int attempt) {
        this.attempt = attempt;
        source.reset(from);
        sink.reset(to);
        flow = 0;
        boolean promising = saturate(source, sink);
        while (promising) {
            boolean growSource = source.size() <= sink.size();
            FlowSide side = growSource ? source : sink;
            FlowSide other = growSource ? sink : source;
            IntArrayList cut = side.claimReached();
            best.offer(attempt, cut, side.size());
            if (2 * side.size() + flow >= best.nodeCount() - 1) {
                return;
            }
            if (pierceForFree(cut, side, other)) {
                side.searchAndPush(other);
            } else {
                promising = best.isWorthSeeking(attempt, flow + 1)
                        && pierceHindmost(cut, side, other, growSource ? from : to, growSource ? to : from)
                        && saturate(side, other);
            }
        }
    }

    /** Raises the flow to its maximum and finds both cuts. Returns false if it grows too large to be of use. */
    private boolean saturate(FlowSide side, FlowSide other) {
        for (int pushed = side.searchAndPush(other); pushed > 0; pushed = side.searchAndPush(other)) {
            flow += pushed;
            if (!best.isWorthSeeking(attempt, flow)) {
                return false;
            }
        }
        other.searchAndPush(side);
        return true;
    }

    private static boolean pierceForFree(IntArrayList cut, FlowSide side, FlowSide other) {
        boolean pierced = false;
        for (int i = 0; i < cut.size(); i++) {
            if (!other.reaches(cut.getInt(i))) {
                side.pierce(cut.getInt(i));
                pierced = true;
            }
        }
        return pierced;
    }

    /** Pierces where the cut lags most on the way from one landmark to the other, which keeps it straight. */
    private static boolean pierceHindmost(
            IntArrayList cut, FlowSide side, FlowSide other, Landmark own, Landmark opposite) {
        int hindmost = -1;
        long leastAdvance = Long.MAX_VALUE;
        for (int i = 0; i < cut.size(); i++) {
            int node = cut.getInt(i);
            // In the plane, this difference of squares is a projection onto the line between the landmarks.
            long advance = (long) own.hops[node] * own.hops[node] - (long) opposite.hops[node] * opposite.hops[node];
            if (advance < leastAdvance && !other.holds(node)) {
                leastAdvance = advance;
                hindmost = node;
            }
        }
        if (hindmost >= 0) {
            side.pierce(hindmost);
        }
        return hindmost >= 0;
    }
}
