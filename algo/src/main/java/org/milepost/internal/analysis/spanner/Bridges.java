package org.milepost.internal.analysis.spanner;

import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;

/**
 * Proves that the greedy rule will join no site of one cell to any of another. When the rule comes to a pair, all shorter
 * pairs are within the stretch. So a path from the first cell's centre that gains on the second cell at much less than the
 * stretch leaves enough slack for both ends. Bouts, ten Brink and Buchin (2014) call such a path a bridge.
 *
 * <p>A bridge serves all cells in a wide cone behind its end. So each cell keeps its latest few, and most proofs need no
 * search.
 */
final class Bridges {
    private static final int KEPT = 8;

    private final Places sites;
    private final double stretch;
    private final GrowingGraph graph;

    /** For each cell, where its bridges end, the latest first. */
    private final int[] ends;

    /** By how much each end must be nearer to a site than the cell's centre is. Zero in an empty slot. */
    private final double[] tolls;

    Bridges(GreedyRule rule, Work work) {
        sites = rule.tree.sites;
        stretch = rule.stretch;
        graph = rule.graph;
        work.reserve(12L * KEPT * rule.tree.cellCount(), "the spanner");
        ends = new int[KEPT * rule.tree.cellCount()];
        tolls = new double[ends.length];
    }

    /** Whether a bridge that the first cell has kept will do. */
    boolean isKnown(Cell from, Cell to) {
        int first = KEPT * from.number;
        if (tolls[first] == 0) {
            return false;
        }
        View view = new View(sites, from, to);
        for (int slot = first; slot < first + KEPT && tolls[slot] > 0; slot++) {
            if (view.gains(ends[slot], tolls[slot])) {
                return true;
            }
        }
        return false;
    }

    /** Heads straight for the second cell, which finds most bridges in a few steps, but not by shortest paths. */
    boolean findQuickly(Cell from, Cell to) {
        return find(from, to, (1 + stretch) / 2);
    }

    boolean findByShortestPaths(Cell from, Cell to) {
        return find(from, to, 1);
    }

    private boolean find(Cell from, Cell to, double eagerness) {
        View view = new View(sites, from, to);
        double slack = from.radius + sites.length(from.radius);
        GrowingGraph.Goal bridge = (site, travelled) -> {
            double toll = travelled / stretch + slack;
            boolean found = view.gains(site, toll);
            if (found) {
                keep(from, site, toll);
            }
            return found;
        };
        double limit = stretch * (sites.chord(from.centre, to.centre) - slack);
        return graph.finds(from.centre, bridge, site -> sites.chord(site, to.centre), eagerness, limit);
    }

    private void keep(Cell cell, int end, double toll) {
        int first = KEPT * cell.number;
        System.arraycopy(ends, first, ends, first + 1, KEPT - 1);
        System.arraycopy(tolls, first, tolls, first + 1, KEPT - 1);
        ends[first] = end;
        tolls[first] = toll;
    }

    /** The ball of one cell, as seen from the centre of another: at a distance, in the direction of a unit vector. */
    private static final class View {
        private final Places sites;
        private final int origin;
        private final double radius;
        private final double distance;
        private final double unitX;
        private final double unitY;
        private final double unitZ;
        private final double bulge;

        View(Places sites, Cell from, Cell to) {
            this.sites = sites;
            origin = from.centre;
            radius = to.reach;
            double x = to.middleX() - sites.coordinate(origin, 0);
            double y = to.middleY() - sites.coordinate(origin, 1);
            double z = to.middleZ() - sites.coordinate(origin, 2);
            distance = Earth.norm(x, y, z);
            double inverse = 1 / distance;
            unitX = x * inverse;
            unitY = y * inverse;
            unitZ = z * inverse;
            bulge = radius * inverse * radius / 2;
        }

        /**
         * Whether the site w is nearer than the origin to every point p of the ball, by a toll g. For |w| > g that is
         * w·p - g|p| ≥ (|w|² - g²) / 2. In the ball, |p| is at most u·p + bulge for the unit vector u, and with that
         * the left side is linear in p.
         */
        boolean gains(int site, double toll) {
            double gain = toll + GreedyRule.MARGIN * (distance + radius);
            double x = sites.coordinate(site, 0) - sites.coordinate(origin, 0);
            double y = sites.coordinate(site, 1) - sites.coordinate(origin, 1);
            double z = sites.coordinate(site, 2) - sites.coordinate(origin, 2);
            double ahead = x * unitX + y * unitY + z * unitZ - gain;
            if (!(ahead > 0)) {
                return false;
            }
            double atMiddle = ahead * distance - gain * bulge - (x * x + y * y + z * z - gain * gain) / 2;
            double slope = Earth.norm(x - gain * unitX, y - gain * unitY, z - gain * unitZ);
            return atMiddle > radius * slope && Double.isFinite(atMiddle);
        }
    }
}
