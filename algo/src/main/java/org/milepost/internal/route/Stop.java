package org.milepost.internal.route;

/**
 * A place that a route must pass: a node, or a point on the roads between two nodes. Each place has one spelling.
 *
 * @param fraction the share of the way from {@code from} to {@code to}
 */
public record Stop(int from, int to, double fraction) {
    public static Stop at(int node) {
        return new Stop(node, node, 0);
    }

    /** A point at either end is that node, which may be left by any road. */
    public static Stop between(int from, int to, double fraction) {
        if (from == to || fraction <= 0 || fraction >= 1) {
            return at(fraction >= 1 ? to : from);
        }
        return from < to ? new Stop(from, to, fraction) : new Stop(to, from, 1 - fraction);
    }

    public boolean isNode() {
        return from == to;
    }
}
