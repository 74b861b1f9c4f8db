package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.Work;

/**
 * Proposes alternatives that are the shortest way through some via node (Abraham, Delling, Goldberg and Werneck, 2013).
 *
 * <p>Every route between two nodes crosses the separators above them in the elimination tree, so those few nodes are the
 * candidates. Each is priced with two queries, and a few more tell how much of the best route it would share. Only those
 * that pass are unpacked, and must be locally shortest round the via node, so that no stretch is a pointless detour.
 */
final class ViaNodes {
    /** A route must be a shortest path for this share of the best one's length on either side of its via node. */
    private static final double LOCAL_SHARE = 0.1;

    private final Itinerary itinerary;
    private final Distances oracle;
    private final Walk best;
    private final Work work;
    private final long[] places;

    /** The length of the best route up to each place. */
    private final double[] walked;

    private final List<Candidate> candidates = new ArrayList<>();

    /** The places of the routes seen so far. A via node among them would mostly give the same route again. */
    private final LongSet covered;

    /** A via node for the steps from {@code first} up to {@code end}, which are one leg's edges. */
    private record Candidate(int first, int end, int node, double there, double onward, double length) {}

    ViaNodes(Itinerary itinerary, Answerer answerer, Walk best, double maxLength, Work work) {
        this.itinerary = itinerary;
        this.best = best;
        this.work = work;
        oracle = answerer.distances();
        places = best.places(itinerary);
        covered = new LongOpenHashSet(places);
        walked = new double[places.length];
        int[] steps = best.steps();
        for (int i = 0; i < steps.length; i++) {
            walked[i + 1] = walked[i] + itinerary.weight(steps[i]);
        }
        for (int first = 0, end = 0; first < steps.length; first = ++end) {
            while (steps[end] >= 0) {
                end++;
            }
            if (end > first) {
                price(first, end, answerer.separatorsAround(stateAt(first), stateAt(end), work), maxLength);
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::length));
    }

    private int stateAt(int position) {
        return Itinerary.state(places[position]);
    }

    private void price(int first, int end, int[] nodes, double maxLength) {
        double rest = best.length() - (walked[end] - walked[first]);
        for (int node : nodes) {
            double there = oracle.distance(stateAt(first), node, work);
            double onward = oracle.distance(node, stateAt(end), work);
            if (rest + there + onward <= maxLength) {
                candidates.add(new Candidate(first, end, node, there, onward, rest + there + onward));
            }
        }
    }

    /** Shortest first. They may break any constraint. */
    Stream<int[]> proposals(double maxShared) {
        return candidates.stream()
                .filter(via -> !covered.contains(Itinerary.place(Itinerary.leg(places[via.first]), via.node)))
                .filter(via -> sharedWithBest(via) <= maxShared)
                .map(this::unpack)
                .filter(Objects::nonNull);
    }

    private double sharedWithBest(Candidate via) {
        int parts = farthest(
                via.first,
                via.end,
                at -> walked[at] - walked[via.first] + oracle.distance(stateAt(at), via.node, work)
                        <= via.there * Routes.ROUNDING_ALLOWANCE);
        int rejoins = farthest(
                via.end,
                parts,
                at -> oracle.distance(via.node, stateAt(at), work) + walked[via.end] - walked[at]
                        <= via.onward * Routes.ROUNDING_ALLOWANCE);
        return best.length() - (walked[rejoins] - walked[parts]);
    }

    /** By bisection: the last position, on the way from one to another, for which a test still holds. */
    private static int farthest(int from, int to, IntPredicate holds) {
        int direction = Integer.signum(to - from);
        int low = 0;
        for (int high = Math.abs(to - from); low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (holds.test(from + direction * middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return from + direction * low;
    }

    private int @Nullable [] unpack(Candidate via) {
        work.checkpoint();
        int[] there = Objects.requireNonNull(oracle.route(stateAt(via.first), via.node, work))
                .edges();
        int[] onward = Objects.requireNonNull(oracle.route(via.node, stateAt(via.end), work))
                .edges();
        if (!isLocallyShortest(via.node, there, onward)) {
            return null;
        }
        IntArrayList steps = new IntArrayList(best.steps(), 0, via.first);
        steps.addElements(steps.size(), there);
        steps.addElements(steps.size(), onward);
        long place = places[via.first];
        for (int i = via.first; i < steps.size(); i++) {
            place = itinerary.after(place, steps.getInt(i));
            covered.add(place);
        }
        steps.addElements(steps.size(), best.steps(), via.end, best.steps().length - via.end);
        return steps.toIntArray();
    }

    private boolean isLocallyShortest(int node, int[] there, int[] onward) {
        double reach = LOCAL_SHARE * best.length();
        int before = node;
        double behind = 0;
        for (int i = there.length - 1; i >= 0 && behind < reach; i--) {
            before = itinerary.graph.otherEnd(there[i], before);
            behind += itinerary.graph.weight(there[i]);
        }
        int after = node;
        double ahead = 0;
        for (int i = 0; i < onward.length && ahead < reach; i++) {
            after = itinerary.graph.otherEnd(onward[i], after);
            ahead += itinerary.graph.weight(onward[i]);
        }
        return behind + ahead <= oracle.distance(before, after, work) * Routes.ROUNDING_ALLOWANCE;
    }
}
