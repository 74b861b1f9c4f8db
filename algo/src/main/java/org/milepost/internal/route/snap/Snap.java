package org.milepost.internal.route.snap;

/**
 * The nearest place on a road.
 *
 * @param from the end with the lower key: a real node, by its number in the state that was asked
 * @param to the other end; a usable road joins the two in at least one direction
 * @param fraction the share of the way from {@code from} to {@code to}; exactly 0 or 1 at an end
 * @param x with {@code y}, the place; at an end, exactly the node's position
 * @param distance from the point to the place; in metres along a great circle if positions are geographic
 */
public record Snap(int from, int to, double fraction, double x, double y, double distance) {}
