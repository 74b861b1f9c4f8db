package org.milepost.internal.live;

import java.util.Arrays;
import org.milepost.internal.analysis.allpairs.Potentials;
import org.milepost.internal.work.Work;

/**
 * The {@link Potentials} of one state of a graph, and the arithmetic between real and lifted lengths. No height is above
 * zero, and they depend on the state's data alone, so a weight that has been corrected leaves no trace. Immutable.
 */
final class Heights {
    static final Heights FLAT = new Heights(new double[0]);

    /** The share of its terms by which a short sum of decimals may be off. */
    private static final double NOISE = 2e-15;

    private static final double DECIMALS = 1e6;

    /** A sum that is a smaller share of its terms than this has lost too many digits. */
    private static final double CANCELLATION = 0x1p-12;

    /** Nodes beyond the end are at zero. */
    private final double[] nodeToHeight;

    private final double lowest;

    private Heights(double[] nodeToHeight) {
        this.nodeToHeight = nodeToHeight;
        lowest = Arrays.stream(nodeToHeight).min().orElse(0);
    }

    /** Throws a {@link CycleException} on a negative cycle. */
    static Heights of(KeyedGraph state, Work work) {
        if (!state.hasNegativeWeights()) {
            return FLAT;
        }
        double[] heights = Potentials.of(state.view(), work);
        Arrays.setAll(heights, node -> denoised(heights[node], -heights[node]));
        return new Heights(heights);
    }

    double at(int node) {
        return node < nodeToHeight.length ? nodeToHeight[node] : 0;
    }

    double lowest() {
        return lowest;
    }

    /** The lifted weight of an arc. It is negative only by rounding, or if these heights do not suit the arc. */
    double lift(double weight, int tail, int head) {
        double drop = at(tail) - at(head);
        return drop == 0 ? weight : denoised(weight + drop, Math.abs(weight) - at(tail) - at(head));
    }

    /** The real length of a path, from its lifted one. */
    double lower(double lifted, int source, int target) {
        return lifted + (at(target) - at(source));
    }

    /** As {@link #lower}, for fractional weights; NaN if rounding may have spoilt it. */
    double lowerFraction(double lifted, int source, int target) {
        double terms = lifted - at(source) - at(target);
        double length = lower(lifted, source, target);
        return Math.abs(length) < CANCELLATION * terms ? Double.NaN : denoised(length, terms);
    }

    /** Whether an arc of this weight may be what holds its head down. */
    boolean restsOn(double weight, int tail, int head) {
        return at(head) < 0 && lift(weight, tail, head) <= CANCELLATION * CANCELLATION * -at(head);
    }

    /**
     * The short decimal that a sum stands for, if there is one. That keeps ties, and keeps the index of decimal weights
     * in whole units.
     *
     * @param terms the sum of the magnitudes of its terms
     */
    static double denoised(double sum, double terms) {
        double decimal = Math.rint(sum * DECIMALS) / DECIMALS + 0.0;
        return (sum != Math.rint(sum) && Math.abs(decimal - sum) <= NOISE * terms) ? decimal : sum;
    }

    long sizeInBytes() {
        return (long) Double.BYTES * nodeToHeight.length;
    }
}
