package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Route;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.SupersededException;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/** Answers a {@link RouteRequest} for one state of a graph. Lengths are exact, with any oracle or none. */
public final class Routes {
    /** Sums of the same fractional weights differ in their last bits. */
    static final double ROUNDING_ALLOWANCE = 1 + 1e-12;

    private final Roads roads;
    private final Answerer answerer;
    private final RouteRequest request;
    private final Work work;
    private boolean indexed;

    private Routes(Roads roads, Answerer answerer, RouteRequest request, Work work) {
        this.roads = roads;
        this.answerer = answerer;
        this.request = request;
        this.work = work;
    }

    /**
     * Shortest first. The best route and the alternatives are found at once, which may end in a {@link
     * SupersededException}. Further routes are found as they are read, whatever becomes of the index.
     */
    public static Stream<Trip> find(Roads roads, Answerer answerer, RouteRequest request, Work work) {
        List<Stop> given = request.stops();
        List<Stop> stops = IntStream.range(0, given.size())
                .filter(i -> i == 0 || !given.get(i).equals(given.get(i - 1)))
                .mapToObj(given::get)
                .toList();
        Routes routes = new Routes(roads, answerer, request, work);
        return stops.size() == 1
                ? routes.stayingAt(stops.get(0))
                : routes.along(new Itinerary(roads, stops, request.usable()));
    }

    private Stream<Trip> stayingAt(Stop stop) {
        if (stop.isNode()) {
            return Stream.of(new Trip(0, stop.from(), new int[0], new double[0], List.of(stop)));
        }
        return Stream.of(stop.from(), stop.to())
                .flatMap(tail -> Arrays.stream(roads.roadsBetween(tail, stop.from() ^ stop.to() ^ tail))
                        .filter(request.usable())
                        .mapToObj(edge -> new Trip(0, tail, new int[] {edge}, new double[1], List.of(stop))))
                .limit(Math.min(1, request.maxHops()));
    }

    private Stream<Trip> along(Itinerary itinerary) {
        double allowance =
                roads.graph().hasWholeWeights() && itinerary.stops.stream().allMatch(Stop::isNode)
                        ? 1
                        : ROUNDING_ALLOWANCE;
        double maxLength = request.maxDistance() * allowance;
        LowerBounds bounds = new LowerBounds(itinerary, target -> towards(target, maxLength), Piece::weight);
        StepSearch search = new StepSearch(itinerary, bounds, request.maxHops(), work);
        Walk ordinary = ordinary(itinerary);
        Walk best = ordinary != null
                ? ordinary
                : search.complete(new Prefix(itinerary), maxLength).walk();
        if (best == null || best.length() > maxLength) {
            return Stream.empty();
        }
        double limit = request.onlyTies() ? Math.min(maxLength, best.length() * allowance) : maxLength;
        Iterator<Walk> shortest = new ShortestWalks(itinerary, search, best, limit, work);
        List<Walk> alternatives = request.alternatives() == 0
                ? List.of()
                : Alternatives.to(best, itinerary, search, answerer, request, maxLength, work);
        return Streams.of(merge(shortest, new ArrayList<>(alternatives))).map(walk -> walk.toTrip(itinerary));
    }

    /** An alternative that is not among the shortest routes is no shorter than the last of them. */
    private Iterator<Walk> merge(Iterator<Walk> shortest, List<Walk> alternatives) {
        return new Iterator<>() {
            private long listed;

            private boolean listsShortest() {
                return listed < request.count() && shortest.hasNext();
            }

            @Override
            public boolean hasNext() {
                return listsShortest() || !alternatives.isEmpty();
            }

            @Override
            public Walk next() {
                if (!listsShortest()) {
                    return alternatives.remove(0);
                }
                listed++;
                Walk next = shortest.next();
                alternatives.removeIf(next::sameAs);
                return next;
            }
        };
    }

    /** The oracle's own path, if the request is for one leg between nodes and allows it. */
    private @Nullable Walk ordinary(Itinerary itinerary) {
        List<Stop> stops = itinerary.stops;
        Route route = indexed && stops.size() == 2 && stops.stream().allMatch(Stop::isNode)
                ? answerer.distances()
                        .route(stops.get(0).from(), roads.arrival(stops.get(1).from()), work)
                : null;
        if (route == null) {
            return null;
        }
        IntArrayList steps = new IntArrayList(itinerary.stepsFrom(itinerary.start()));
        long place = itinerary.after(itinerary.start(), steps.getInt(0));
        for (int edge : route.edges()) {
            if (roads.nodeOf(Itinerary.state(place)) == stops.get(1).from()) {
                break;
            }
            if (!itinerary.mayTake(0, edge)) {
                return null;
            }
            steps.add(edge);
            place = itinerary.after(place, edge);
        }
        steps.addAll(itinerary.stepsFrom(place));
        Walk walk = Walk.along(itinerary, steps.toIntArray());
        return walk.hops() <= request.maxHops() ? walk : null;
    }

    private IntToDoubleFunction towards(int target, double radius) {
        KeyedGraph graph = roads.graph();
        IntToDoubleFunction byIndex = answerer.lowerBoundsTo(target, work);
        indexed = byIndex != null;
        if (byIndex == null) {
            IntToDoubleFunction cost = edge -> graph.isPresent(edge)
                            && (roads.isExit(edge) || request.usable().test(edge))
                    ? graph.weight(edge)
                    : Double.POSITIVE_INFINITY;
            return new ReverseSearch(graph, target, cost, radius, work);
        }
        return new IntToDoubleFunction() {
            private IntToDoubleFunction bounds = byIndex;

            @Override
            public double applyAsDouble(int state) {
                try {
                    return bounds.applyAsDouble(state);
                } catch (SupersededException e) {
                    // It must agree with the potentials that have been handed out, so it too ignores the obstacles.
                    bounds = new ReverseSearch(graph, target, graph::weight, Double.MAX_VALUE, work);
                    return bounds.applyAsDouble(state);
                }
            }
        };
    }
}
