package org.milepost.internal.route;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * Which routes are wanted.
 *
 * @param stops the source, the vias in order, and the target
 * @param usable tells the edges that may be taken
 * @param count how many of the shortest routes
 * @param onlyTies whether those must be as short as the first
 * @param alternatives how many markedly different routes besides
 * @param maxHops the most roads that a route may take
 */
public record RouteRequest(
        List<Stop> stops,
        IntPredicate usable,
        long count,
        boolean onlyTies,
        int alternatives,
        double maxDistance,
        int maxHops) {
    public static final int ANY_HOPS = Integer.MAX_VALUE;

    /** The one best route, with no constraint. */
    public static RouteRequest through(Stop... stops) {
        return new RouteRequest(List.of(stops), edge -> true, 1, false, 0, Double.POSITIVE_INFINITY, ANY_HOPS);
    }

    public RouteRequest via(List<Stop> allStops) {
        return new RouteRequest(allStops, usable, count, onlyTies, alternatives, maxDistance, maxHops);
    }

    public RouteRequest using(IntPredicate edges) {
        return new RouteRequest(stops, edges, count, onlyTies, alternatives, maxDistance, maxHops);
    }

    public RouteRequest shortest(long k, boolean ties) {
        return new RouteRequest(stops, usable, k, ties, alternatives, maxDistance, maxHops);
    }

    public RouteRequest withAlternatives(int wanted) {
        return new RouteRequest(stops, usable, count, onlyTies, wanted, maxDistance, maxHops);
    }

    public RouteRequest within(double distance, int hops) {
        return new RouteRequest(stops, usable, count, onlyTies, alternatives, distance, hops);
    }
}
