package org.milepost.internal.route;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A way through an {@link Itinerary}, from its start to its end. */
@SuppressWarnings("ArrayRecordComponent")
record Walk(int[] steps, double length, int hops) {
    static Walk along(Itinerary itinerary, int[] steps) {
        double length = 0;
        int hops = 0;
        for (int step : steps) {
            length += itinerary.weight(step);
            hops += itinerary.hops(step);
        }
        return new Walk(steps, length, hops);
    }

    /** Where each step begins, and where the last one ends. */
    long[] places(Itinerary itinerary) {
        long[] places = new long[steps.length + 1];
        places[0] = itinerary.start();
        for (int i = 0; i < steps.length; i++) {
            places[i + 1] = itinerary.after(places[i], steps[i]);
        }
        return places;
    }

    boolean sameAs(Walk other) {
        return Arrays.equals(steps, other.steps);
    }

    Trip toTrip(Itinerary itinerary) {
        Roads roads = itinerary.roads;
        Stop source = itinerary.stops.get(0);
        IntArrayList edges = new IntArrayList();
        DoubleArrayList shares = new DoubleArrayList();
        List<Stop> waypoints = new ArrayList<>(List.of(source));
        long[] places = places(itinerary);
        for (int i = 0; i < steps.length; i++) {
            Piece piece = steps[i] < 0 ? itinerary.piece(steps[i]) : null;
            if (piece == null || piece.entersEdge()) {
                edges.add(piece == null ? steps[i] : piece.edge());
                shares.add(piece == null ? 1 : piece.share());
            } else if (piece.edge() != Piece.NO_EDGE) {
                shares.add(shares.popDouble() + piece.share());
            }
            if (i > 0 && (piece == null || piece.edge() != Piece.NO_EDGE)) {
                long place = places[i + 1];
                waypoints.add(
                        itinerary.isInGraph(place)
                                ? Stop.at(roads.nodeOf(Itinerary.state(place)))
                                : itinerary.stops.get(Itinerary.leg(place)));
            }
        }
        int firstNode =
                source.isNode() ? source.from() : itinerary.laneAt(places[1]).tail();
        return new Trip(length, firstNode, edges.toIntArray(), shares.toDoubleArray(), waypoints);
    }
}
