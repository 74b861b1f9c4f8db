package org.milepost.internal.graph;

import org.milepost.internal.work.Work;

/**
 * What an index can exploit in a graph's non-negative weights. Symmetry halves its labels, and so do weights that fit
 * an {@code int} once scaled to whole <em>units</em>.
 *
 * @param symmetric one label a node serves both directions
 * @param fitsInt times {@code scale}, every weight is whole and every finite distance is below {@link #INT_INFINITY};
 *     an edge that is on no shortest path may weigh far more
 * @param scale a power of ten; 1 unless {@code fitsInt}
 */
public record WeightProfile(boolean symmetric, boolean fitsInt, double scale) {
    /** Stands for "unreachable" in {@code int} labels. Two of them add up without overflow. */
    public static final int INT_INFINITY = (1 << 30) - 1;

    private static final double MAX_SCALE = 1e9;

    public static WeightProfile of(Graph graph, Work work) {
        boolean symmetric = Symmetry.holds(graph, work);
        for (double scale = 1; scale <= MAX_SCALE; scale *= 10) {
            if (allWhole(graph, scale, work)) {
                boolean fits = DistanceBound.of(graph, work) * scale < INT_INFINITY - 1
                        || (graph.minWeight() >= 0 && DistanceBound.tight(graph, work) * scale < INT_INFINITY - 1);
                return new WeightProfile(symmetric, fits, fits ? scale : 1);
            }
        }
        return new WeightProfile(symmetric, false, 1);
    }

    private static boolean allWhole(Graph graph, double scale, Work work) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            if (!isWhole(graph.weight(edge), scale)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWhole(double weight, double scale) {
        // Scaling a huge weight rounds it, but it is too heavy to be part of a distance that fits.
        return weight == Math.rint(weight) || Math.rint(weight * scale) / scale == weight;
    }

    /** Whether {@link #units} keeps this weight exactly. */
    public boolean represents(double weight) {
        return !fitsInt || isWhole(weight, scale);
    }

    /** As {@link #units}, but rounded up where the profile does not represent the weight. */
    public double unitsAtLeast(double weight) {
        double nearest = units(weight);
        return nearest / scale < weight ? nearest + 1 : nearest;
    }

    /** A weight in the units that an index adds up. Dividing a sum by {@link #scale} gives a distance. */
    public double units(double weight) {
        return fitsInt ? Math.rint(weight * scale) : weight;
    }

    public int directions() {
        return symmetric ? 1 : 2;
    }
}
