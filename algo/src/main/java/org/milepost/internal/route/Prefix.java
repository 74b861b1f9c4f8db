package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;

/**
 * The beginning of a route, and what it rules out for the rest: a place is never visited twice. With turns a node has
 * several places, and may be passed again, but only to leave it in a way that was forbidden or dearer the first time.
 */
final class Prefix {
    private final Itinerary itinerary;
    private final LongSet visited = new LongOpenHashSet();

    /** With turns: by the place of a node, the states in which it has been passed. */
    private final Long2ObjectMap<IntList> passages = new Long2ObjectOpenHashMap<>();

    private final IntArrayList steps = new IntArrayList();
    private int[] declined = new int[0];
    private long end;
    private double length;
    private int hops;

    Prefix(Itinerary itinerary) {
        this.itinerary = itinerary;
        end = itinerary.start();
        visited.add(end);
    }

    /** The first {@code count} steps of a walk. */
    static Prefix of(Itinerary itinerary, int[] steps, int count) {
        Prefix prefix = new Prefix(itinerary);
        Arrays.stream(steps, 0, count).forEach(prefix::extend);
        return prefix;
    }

    /** Whether no step is ruled out by those before it. */
    static boolean isDirect(Itinerary itinerary, int[] steps) {
        Prefix prefix = new Prefix(itinerary);
        for (int step : steps) {
            if (!prefix.allowsNext(step)) {
                return false;
            }
            prefix.extend(step);
        }
        return true;
    }

    void extend(int step) {
        steps.add(step);
        end = itinerary.after(end, step);
        length += itinerary.weight(step);
        hops += itinerary.hops(step);
        declined = new int[0];
        visited.add(end);
        if (itinerary.roads.hasTurns() && itinerary.isInGraph(end)) {
            passages.computeIfAbsent(nodePlace(end), place -> new IntArrayList(1))
                    .add(Itinerary.state(end));
        }
    }

    /** Rules out these as the next step. */
    Prefix declining(int[] nextSteps) {
        declined = nextSteps;
        return this;
    }

    boolean allowsNext(int step) {
        return allows(end, step, itinerary.after(end, step));
    }

    boolean allows(long from, int step, long to) {
        return !visited.contains(to)
                && !(from == end && Arrays.stream(declined).anyMatch(other -> other == step))
                && (passages.isEmpty() || !closesNeedlessLoop(from, itinerary.edge(step)));
    }

    private boolean closesNeedlessLoop(long from, int edge) {
        IntList earlier = edge == Piece.NO_EDGE || !itinerary.isInGraph(from) ? null : passages.get(nodePlace(from));
        for (int i = 0; earlier != null && i < earlier.size(); i++) {
            int state = earlier.getInt(i);
            int direct = state == Itinerary.state(from) ? -1 : itinerary.roads.sameRoadFrom(state, edge);
            if (direct >= 0 && itinerary.graph.weight(direct) <= itinerary.graph.weight(edge)) {
                return true;
            }
        }
        return false;
    }

    private long nodePlace(long place) {
        return Itinerary.place(Itinerary.leg(place), itinerary.roads.nodeOf(Itinerary.state(place)));
    }

    long end() {
        return end;
    }

    double length() {
        return length;
    }

    int hops() {
        return hops;
    }

    IntList steps() {
        return steps;
    }
}
