package org.milepost.internal.analysis.spanner;

import java.util.function.IntToDoubleFunction;
import org.milepost.internal.geometry.Places;

/**
 * Proves with one short search that the greedy rule will join no place of one cell to any of another. When the rule comes to
 * a pair, all shorter pairs are within the stretch. So a path from the first cell's centre that gains on the second cell at
 * much less than the stretch leaves enough slack for both ends. Bouts, ten Brink and Buchin call such a path a bridge.
 */
final class Bridges {
    /** A proof must not hang on rounding. Ties are left to the plain test of single pairs. */
    private static final double MARGIN = 1e-7;

    private final Places places;
    private final double stretch;
    private final GrowingGraph graph;

    Bridges(Places places, double stretch, GrowingGraph graph) {
        this.places = places;
        this.stretch = stretch;
        this.graph = graph;
    }

    /** The first cell's centre must be outside the second's ball. */
    boolean exist(Cell from, Cell to) {
        double distance = places.chord(from.centre, to.centre);
        double nearest = distance - to.radius;
        double sinSpread = to.radius / distance;
        double cosSpread = Math.sqrt(1 - sinSpread * sinSpread);
        double slack = from.radius + places.length(from.radius) + MARGIN * distance;
        GrowingGraph.Goal bridge = (place, travelled) -> {
            double out = places.chord(from.centre, place);
            if (travelled > stretch * (out - slack)) {
                return false;
            }
            // The gain is least for the nearest point at the widest angle that the ball allows.
            double rest = places.chord(place, to.centre);
            double cos = (out * out + distance * distance - rest * rest) / (2 * out * distance);
            double cosWidest = cos * cosSpread - Math.sqrt(Math.max(0, 1 - cos * cos)) * sinSpread;
            double gain =
                    nearest - Math.sqrt(Math.max(0, nearest * nearest + out * out - 2 * nearest * out * cosWidest));
            return cos > 0 && travelled <= stretch * (gain - slack);
        };
        IntToDoubleFunction remaining = place -> places.chord(place, to.centre);
        double limit = stretch * (distance - slack);
        // Heading straight for the cell finds most bridges in a few steps, but not by shortest paths.
        return graph.finds(from.centre, bridge, remaining, stretch, limit)
                || graph.finds(from.centre, bridge, remaining, 1, limit);
    }
}
