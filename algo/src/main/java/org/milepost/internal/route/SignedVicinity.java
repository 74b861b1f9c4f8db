package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.Reweighting;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * The nodes within a distance of a source where weights may be negative. It is Dijkstra's search in the order of a {@link
 * Reweighting}, which is not that of the real distances. So it goes on until no negative weight could bring a node back
 * within range, and then sorts. That takes O(m log n) time in the part that is reached.
 */
public final class SignedVicinity {
    private static final int BYTES_PER_STATE = 96;

    private final Roads roads;
    private final Answerer answerer;
    private final Reweighting reweighting;
    private final Direction direction;
    private final IntPredicate usable;
    private final Work work;

    /** The real weights on the way to a state, and their magnitudes, which bound the rounding. */
    private record Sum(double length, double terms) {}

    /** The answerer must be {@linkplain Answerer#measuring measuring} a state with negative weights. */
    public SignedVicinity(Roads roads, Answerer answerer, Direction direction, IntPredicate usable, Work work) {
        this.roads = roads;
        this.answerer = answerer;
        this.direction = direction;
        this.usable = usable;
        this.work = work;
        reweighting = answerer.reweighting();
    }

    /** As {@link Catchments#around}. */
    public List<Catchments.Reached> around(int source, double maxDistance) {
        List<Catchments.Reached> found = answerer.search().bySweep(work, sweep -> collect(source, maxDistance, sweep));
        found.sort(Comparator.comparingDouble(Catchments.Reached::distance)
                .thenComparing((a, b) -> roads.graph().compareNodes(a.node(), b.node())));
        return found;
    }

    private List<Catchments.Reached> collect(int source, double maxDistance, Dijkstra sweep) {
        KeyedGraph graph = roads.graph();
        // A distance from an oracle must count as within itself.
        double allowance = graph.hasWholeWeights() ? 0 : Routes.ROUNDING_ALLOWANCE - 1;
        int start = roads.start(source, direction);
        double radius = (maxDistance + reweighting.maxLift(start, direction)) * (1 + 2 * allowance);
        Growth growth = new Growth(work, BYTES_PER_STATE, "the nodes found");
        Int2ObjectMap<Sum> sums = new Int2ObjectOpenHashMap<>();
        List<Catchments.Reached> found = new ArrayList<>();
        sweep.start(start, direction);
        while (sweep.hasNext() && sweep.nextDistance() <= radius) {
            int state = sweep.poll(work);
            int edge = sweep.parentEdge(state);
            Sum sum = new Sum(0, 0);
            if (edge != Catchments.NO_EDGE) {
                Sum before = sums.get(graph.otherEnd(edge, state));
                sum = new Sum(before.length + graph.weight(edge), before.terms + Math.abs(graph.weight(edge)));
            }
            growth.ensure(sums.size() + 1L);
            sums.put(state, sum);
            expand(state, sweep);
            if (roads.standsForNode(state, direction) && sum.length <= maxDistance + allowance * sum.terms) {
                found.add(describe(state, source, Reweighting.denoised(sum.length, sum.terms), sweep));
            }
        }
        return found;
    }

    private void expand(int state, Dijkstra sweep) {
        KeyedGraph graph = roads.graph();
        Adjacency arcs = graph.arcsAt(state, direction);
        for (int arc = arcs.begin(state), end = arcs.end(state); arc < end; arc++) {
            int edge = arcs.edge(arc);
            if (graph.isPresent(edge) && (roads.isExit(edge) || usable.test(edge))) {
                sweep.offer(
                        arcs.neighbor(arc),
                        sweep.distance(state) + reweighting.liftedWeight(edge, state, direction),
                        edge);
            }
        }
    }

    private Catchments.Reached describe(int state, int source, double distance, Dijkstra sweep) {
        int node = roads.nodeOf(state);
        if (node == source && distance >= 0) {
            return new Catchments.Reached(node, source, 0, Catchments.NO_EDGE);
        }
        int edge = sweep.parentEdge(state);
        return new Catchments.Reached(
                node,
                source,
                distance,
                roads.isExit(edge) ? sweep.parentEdge(roads.graph().otherEnd(edge, state)) : edge);
    }
}
