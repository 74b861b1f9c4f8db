package org.milepost.internal.route;

/**
 * A step of an {@link Itinerary} that is no whole edge: a part of one, or the passage from one leg to the next.
 *
 * @param share of the edge
 * @param entersEdge false if it goes on along the edge of the step before, or has none
 */
record Piece(long from, long to, double weight, int edge, double share, boolean entersEdge) {
    static final int NO_EDGE = -1;

    static Piece passage(long from, long to) {
        return new Piece(from, to, 0, NO_EDGE, 0, false);
    }

    int hops() {
        return entersEdge ? 1 : 0;
    }
}
