package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Finds out whether a stop has been cut off, by small searches backwards from each. The potential does not know of
 * obstacles, so A* alone would flood the graph before it gave up. Serves one search.
 */
final class Enclosure {
    private static final int BYTES_PER_PLACE = 24;

    private final Itinerary itinerary;
    private final Prefix prefix;
    private final LongPredicate reachedForwards;
    private final Growth growth;
    private final LongSet seen = new LongOpenHashSet();

    /** The places at which the legs that have not begun can begin. */
    private final LongSet entrances = new LongOpenHashSet();

    /** The frontier of each leg that may yet prove closed. They take turns. */
    private final Queue<LongArrayFIFOQueue> frontiers = new ArrayDeque<>();

    Enclosure(Itinerary itinerary, Prefix prefix, LongPredicate reachedForwards, Work work) {
        this.itinerary = itinerary;
        this.prefix = prefix;
        this.reachedForwards = reachedForwards;
        growth = new Growth(work, BYTES_PER_PLACE, "the search for a route");
        int firstLeg = Itinerary.leg(prefix.end());
        Map<Integer, LongArrayFIFOQueue> byLeg = new TreeMap<>();
        IntSet withoutRoads = new IntOpenHashSet();
        for (int step = -1; ~step < itinerary.pieces().size(); step--) {
            Piece piece = itinerary.piece(step);
            int leg = Itinerary.leg(piece.from());
            if (Itinerary.leg(piece.to()) > firstLeg || !itinerary.isInGraph(prefix.end())) {
                entrances.add(piece.to());
            }
            if (leg >= firstLeg && Itinerary.leg(piece.to()) > leg) {
                LongArrayFIFOQueue frontier = byLeg.computeIfAbsent(leg, unused -> new LongArrayFIFOQueue());
                if (!itinerary.isInGraph(piece.from())) {
                    withoutRoads.add(leg);
                } else if (prefix.allows(piece.from(), step, piece.to()) && seen.add(piece.from())) {
                    frontier.enqueue(piece.from());
                }
            }
        }
        byLeg.keySet().removeAll(withoutRoads);
        frontiers.addAll(byLeg.values());
    }

    /** Takes one more step, and returns whether there can be no route. */
    boolean closes() {
        LongArrayFIFOQueue frontier = frontiers.poll();
        if (frontier == null || frontier.isEmpty()) {
            return frontier != null;
        }
        long place = frontier.dequeueLong();
        if (!reachedForwards.test(place) && !entrances.contains(place)) {
            int leg = Itinerary.leg(place);
            int state = Itinerary.state(place);
            Adjacency arcs = itinerary.graph.arcsAt(state, Direction.INCOMING);
            growth.ensure((long) seen.size() + arcs.degree(state));
            for (int arc = arcs.begin(state); arc < arcs.end(state); arc++) {
                long from = Itinerary.place(leg, arcs.neighbor(arc));
                if (itinerary.mayTake(leg, arcs.edge(arc))
                        && prefix.allows(from, arcs.edge(arc), place)
                        && seen.add(from)) {
                    frontier.enqueue(from);
                }
            }
            frontiers.add(frontier);
        }
        return false;
    }

    void release() {
        growth.release();
    }
}
