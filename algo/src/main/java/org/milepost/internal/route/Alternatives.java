package org.milepost.internal.route;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.work.Work;

/**
 * Finds routes that are not much longer than the best, and markedly different from it and from each other.
 *
 * <p>It first takes what {@link ViaNodes} proposes. For the rest it uses the penalty method: the roads of the routes found so
 * far become a tenth dearer, and the search is repeated. Both are heuristics, as the problem is NP-hard: every route meets
 * the limits, but one that would may be missed. Serves one thread.
 */
final class Alternatives {
    private static final double MAX_STRETCH = 1.25;
    private static final double MAX_SHARE = 0.8;
    private static final double PENALTY = 1.1;

    /** After this many rounds without a new route, the used roads are twice as dear, and no more will turn up. */
    private static final int MAX_IDLE_ROUNDS = 8;

    /** Penalties blunt the potential. Where via nodes have had their turn, they may settle only so many nodes. */
    private static final int EXPANSIONS_FOR_A_FIRST = 8_000;

    private static final int EXPANSIONS_FOR_MORE = 1_000;

    private final Itinerary itinerary;
    private final RouteRequest request;
    private final Walk best;
    private final double maxLength;
    private final Work work;

    /** The best route first, each with the keys of its roads. */
    private final List<Walk> chosen = new ArrayList<>();

    private final List<LongSet> chosenRoads = new ArrayList<>();

    private Alternatives(Itinerary itinerary, RouteRequest request, Walk best, double maxLength, Work work) {
        this.itinerary = itinerary;
        this.request = request;
        this.best = best;
        this.maxLength = Math.min(maxLength, MAX_STRETCH * best.length());
        this.work = work;
        choose(best);
    }

    /** Shortest first, without the best. */
    static List<Walk> to(
            Walk best,
            Itinerary itinerary,
            StepSearch search,
            Answerer answerer,
            RouteRequest request,
            double maxLength,
            Work work) {
        Alternatives found = new Alternatives(itinerary, request, best, maxLength, work);
        long effort = Long.MAX_VALUE - search.expansions();
        int source = itinerary.stops.get(0).from();
        if (answerer.separatorsAround(source, source, work).length > 0) {
            Iterator<int[]> proposals = new ViaNodes(itinerary, answerer, best, found.maxLength, work)
                    .proposals(MAX_SHARE * best.length())
                    .iterator();
            while (!found.hasEnough() && proposals.hasNext()) {
                found.consider(Walk.along(itinerary, proposals.next()));
            }
            effort = found.chosen.size() == 1 ? EXPANSIONS_FOR_A_FIRST : EXPANSIONS_FOR_MORE;
        }
        found.penalize(search, search.expansions() + effort);
        return found.chosen.stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(Walk::length))
                .toList();
    }

    private boolean hasEnough() {
        return chosen.size() > request.alternatives();
    }

    private void penalize(StepSearch search, long lastExpansion) {
        Long2DoubleMap factors = new Long2DoubleOpenHashMap();
        factors.defaultReturnValue(1);
        Consumer<LongSet> raise = roads -> roads.forEach(road -> factors.put(road, PENALTY * factors.get(road)));
        IntToDoubleFunction cost =
                step -> itinerary.edge(step) == Piece.NO_EDGE ? 0 : itinerary.weight(step) * factors.get(roadOf(step));
        chosenRoads.forEach(raise);
        for (int idle = 0; idle < MAX_IDLE_ROUNDS && !hasEnough(); ) {
            Walk next = search.complete(new Prefix(itinerary), cost, Double.MAX_VALUE, lastExpansion)
                    .walk();
            if (next == null) {
                return;
            }
            idle = consider(next) ? 0 : idle + 1;
            raise.accept(roadsOf(next));
        }
    }

    private boolean consider(Walk walk) {
        boolean admissible = walk.length() <= maxLength
                && walk.hops() <= request.maxHops()
                && chosen.stream().noneMatch(walk::sameAs)
                && chosenRoads.stream().allMatch(roads -> shared(walk, roads) <= MAX_SHARE * best.length())
                && isPossible(walk)
                && Prefix.isDirect(itinerary, walk.steps());
        if (admissible) {
            choose(walk);
        }
        return admissible;
    }

    private boolean isPossible(Walk walk) {
        long[] places = walk.places(itinerary);
        return IntStream.range(0, walk.steps().length)
                .allMatch(i -> itinerary.stepsFrom(places[i]).contains(walk.steps()[i]));
    }

    private void choose(Walk walk) {
        work.reserve(64L * walk.steps().length, "the alternative routes");
        chosen.add(walk);
        chosenRoads.add(roadsOf(walk));
    }

    private double shared(Walk walk, LongSet roads) {
        return onRoads(walk)
                .filter(step -> roads.contains(roadOf(step)))
                .mapToDouble(itinerary::weight)
                .sum();
    }

    private LongSet roadsOf(Walk walk) {
        return LongOpenHashSet.toSet(onRoads(walk).mapToLong(this::roadOf));
    }

    private IntStream onRoads(Walk walk) {
        return Arrays.stream(walk.steps()).filter(step -> itinerary.edge(step) != Piece.NO_EDGE);
    }

    private long roadOf(int step) {
        return itinerary.roads.roadKey(itinerary.edge(step));
    }
}
