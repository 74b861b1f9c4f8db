package org.milepost.api;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.route.RouteRequest;
import org.milepost.internal.route.Stop;

/**
 * Which routes {@link ShortestPaths#routes} should find. All constraints combine. Immutable: each method returns a new query,
 * in which its setting replaces the earlier one.
 */
public final class RouteQuery {
    private final RouteRequest request;
    private final IntSet avoidedNodes;
    private final IntSet avoidedEdges;

    private RouteQuery(RouteRequest request, IntSet avoidedNodes, IntSet avoidedEdges) {
        this.request = request;
        this.avoidedNodes = avoidedNodes;
        this.avoidedEdges = avoidedEdges;
    }

    /** The one shortest route between two nodes, with no constraint. */
    public static RouteQuery between(int source, int target) {
        return new RouteQuery(RouteRequest.through(Stop.at(source), Stop.at(target)), IntSet.of(), IntSet.of());
    }

    /** Passes these nodes in order. No node repeats within a leg, from one stop to the next, but legs may overlap. */
    public RouteQuery via(int... nodes) {
        List<Stop> before = request.stops();
        List<Stop> stops = new ArrayList<>(List.of(before.get(0), before.get(before.size() - 1)));
        stops.addAll(1, Arrays.stream(nodes).mapToObj(Stop::at).toList());
        return with(request.via(stops));
    }

    /** Uses none of these nodes. There is no route if one of them is the source, the target or a via. */
    public RouteQuery avoidNodes(int... nodes) {
        return new RouteQuery(request, new IntOpenHashSet(nodes), avoidedEdges);
    }

    /** Uses none of these edges, which are numbered from 0 in the order that they were added. */
    public RouteQuery avoidEdges(int... edges) {
        return new RouteQuery(request, avoidedNodes, new IntOpenHashSet(edges));
    }

    /** Asks for the {@code k} shortest routes that repeat no node within a leg; 1 by default. */
    public RouteQuery shortest(int k) {
        return with(request.shortest(Calls.atLeast(1, "k", k), false));
    }

    /**
     * Asks for up to this many markedly different routes, after the shortest. Each is at most 25% longer than the best, and
     * shares at most 80% of the best's length with it and with each other alternative. They come from a heuristic, which
     * may miss one.
     */
    public RouteQuery alternatives(int count) {
        return with(request.withAlternatives((int) Calls.atLeast(0, "The number of alternatives", count)));
    }

    /** Allows only routes of at most this length. */
    public RouteQuery maxDistance(double distance) {
        if (!(distance >= 0)) {
            throw new MilepostException("maxDistance is " + distance + ". Use 0 or more.");
        }
        return with(request.within(distance, request.maxHops()));
    }

    /** Allows only routes of at most this many edges. */
    public RouteQuery maxHops(int hops) {
        return with(request.within(request.maxDistance(), (int) Calls.atLeast(0, "maxHops", hops)));
    }

    private RouteQuery with(RouteRequest changed) {
        return new RouteQuery(changed, avoidedNodes, avoidedEdges);
    }

    /** {@code edgesEverAdded} counts the removed ones too, which it does no harm to avoid. */
    RouteRequest on(KeyedGraph graph, int edgesEverAdded) {
        IntStream.concat(stops(), avoidedNodes.intStream()).forEach(node -> Calls.node(node, graph.nodeCount()));
        avoidedEdges.forEach(edge -> Calls.edge(edge, edgesEverAdded));
        IntPredicate avoided = edge -> avoidedNodes.contains(graph.source(edge))
                || avoidedNodes.contains(graph.target(edge))
                || avoidedEdges.contains((int) graph.edges().key(edge));
        return avoidedNodes.isEmpty() && avoidedEdges.isEmpty() ? request : request.using(avoided.negate());
    }

    boolean avoidsAStop() {
        return stops().anyMatch(avoidedNodes::contains);
    }

    private IntStream stops() {
        return request.stops().stream().mapToInt(Stop::from);
    }
}
